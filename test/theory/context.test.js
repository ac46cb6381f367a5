import test from "ava";
import { BOOL, EQ_MP, HolError, IND, REFL, mkConst, mkType } from "../../src/kernel/index.ts";
import { TRUTH, newDefinition, postulate } from "../../src/proof/rules/index.ts";
import { SourceError } from "../../src/syntax/diagnostic.ts";
import { Interrupt, withExn } from "../../src/theory/interrupt.ts";
import { Segment, StoredTheorem } from "../../src/theory/segment.ts";
import { PRIMING } from "../../src/theory/settings.ts";
import { boolContext, standardContext } from "../support/contexts.js";

const refuses = (t, attempt, message) => t.throws(attempt, { instanceOf: HolError, message });
const define = (context, name, text) => newDefinition(context, name, context.term(text));
const fail = () => {
  throw new HolError("test", "failed");
};

test("theorems are stored by name, and a second use replaces the first", (t) => {
  const context = boolContext();
  context.save("fact", REFL(context.term("T")), { attributes: ["simp"] });
  const second = context.save("fact", TRUTH(context));
  context.save("other", second, { attributes: ["simp"] });
  t.is(context.theorem("-", "fact"), second);
  t.deepEqual(
    context.theories.withAttribute("simp").map(({ name }) => name),
    ["other"],
  );
  t.deepEqual(
    ["T_DEF", "ETA_AX", "fact"].map((name) => context.theories.findNewest(name).theoremClass),
    ["Def", "Axm", "Thm"],
  );
  refuses(t, () => context.theorem("bool", "NOPE"), /bool has no theorem NOPE/);
  refuses(t, () => context.theorem("list", "HD"), /list is not loaded/);
  refuses(t, () => context.save("forged", { ...second }), /not a theorem/);
});

test("a parent's theorem is decoded once, when it is asked for", (t) => {
  const context = boolContext();
  let decoded = 0;
  const segment = new Segment("extra", ["bool"]);
  segment.theorems.set(
    "lazy",
    new StoredTheorem("extra", "lazy", "Thm", [], () => (decoded++, TRUTH(context))),
  );
  context.theories.addParent(segment);
  t.deepEqual(context.theories.current.parents, ["extra"]);
  t.is(decoded, 0);
  t.is(context.theorem("extra", "lazy"), context.theorem("extra", "lazy"));
  t.is(decoded, 1);
  refuses(t, () => context.theories.begin("bool"), /already/);
});

test("redefining or deleting puts theorems out of date", (t) => {
  const context = boolContext();
  const old = define(context, "old_def", "c = T");
  const axiom = postulate(context, "AX", context.term("c"));
  define(context, "new_def", "c = F");
  t.is(context.findTheorem("-", "old_def"), undefined);
  t.is(context.term("c"), context.theorem("-", "new_def").concl.rator.rand);
  refuses(t, () => context.save("again", old), /out of date/);
  refuses(t, () => context.save("resting", EQ_MP(old, axiom)), /out of date/);

  const ofNewType = REFL(mkConst(context.newConstant("d", mkType(context.newType("ty", 0)))));
  context.deleteType("ty");
  t.is(context.term("d").kind, "var");
  refuses(t, () => context.save("again", ofNewType), /out of date/);
  refuses(t, () => context.deleteConstant("T"), /has no constant T/);
});

test("two contexts do not see each other", (t) => {
  const [first, second] = [boolContext(), boolContext()];
  first.newConstant("c", BOOL);
  first.settings.setTrace("meson", 2);
  t.is(second.term("c").kind, "var");
  t.is(second.settings.traceLevel("meson"), 1);
  refuses(t, () => second.save("carried", TRUTH(first)), /out of date/);
});

test("a failed change is undone in full", (t) => {
  const context = boolContext();
  const kept = define(context, "c_def", "c = T");
  const { environment } = context;
  const recorded = [...context.theories.current.scopeChanges];
  const usesD = (within) => within.term("d");
  const attempt = () => {
    define(context, "c_def", "c = F");
    context.atomically(() => context.newConstant("d", IND));
    context.newType("ty", 1);
    context.memo(usesD);
    context.theories.begin("next");
    fail();
  };
  refuses(t, () => context.atomically(attempt), "test: failed");
  t.is(context.theory, "scratch");
  t.is(context.environment, environment);
  t.is(context.theorem("-", "c_def"), kept);
  t.is(context.term("c"), kept.concl.rator.rand);
  t.is(context.signature.constant("scratch", "d"), undefined);
  t.is(context.signature.typeOperator("scratch", "ty"), undefined);
  t.is(context.memo(usesD).kind, "var");
  t.deepEqual(context.theories.current.scopeChanges, recorded);
});

test("datatype facts are looked up by name", (t) => {
  const context = standardContext(["hol"]);
  const inOption = (name) => ({ theory: "option", name });
  const induction = context.save("induction", REFL(context.term("T")));
  context.typeBase.register({
    type: inOption("option"),
    constructors: ["NONE", "SOME"].map(inOption),
    caseConstant: inOption("option_CASE"),
    facts: { induction: { theory: "scratch", name: "induction" } },
  });
  const type = context.type("num option");
  const facts = context.typeBase.of(type);
  t.is(facts.constructorsAt(type)[1], context.term("SOME : num -> num option"));
  t.is(facts.theorem("induction"), induction);
  t.is(context.typeBase.madeBy(context.term("SOME").constant).operator, type.operator);
  t.is(context.typeBase.madeBy(context.term("OPTION_MAP").constant), undefined);
  t.is(context.typeBase.of(IND), undefined);
  refuses(t, () => facts.theorem("distinct"), /option has no distinct theorem/);
});

test("flags and traces are restored however a call ends", (t) => {
  const { settings } = boolContext();
  t.is(
    settings.withFlag(PRIMING, "_", () => settings.get(PRIMING)),
    "_",
  );
  t.is(
    settings.withTrace("meson", 2, () => settings.traceLevel("meson")),
    2,
  );
  refuses(t, () => settings.withTrace("meson", 0, fail), "test: failed");
  t.deepEqual([settings.get(PRIMING), settings.traceLevel("meson")], [undefined, 1]);
  refuses(t, () => settings.withTrace("nope", 0, fail), /no trace called "nope"/);
  refuses(t, () => settings.setTrace("meson", 3), /from 0 to 2/);

  settings.registerTrace({ name: "mine", initial: 1, max: 5 });
  settings.setTrace("mine", 4);
  t.like(
    settings.traces().find(({ name }) => name === "mine"),
    { level: 4, initial: 1 },
  );
  settings.resetTraces();
  t.is(settings.traceLevel("mine"), 1);
});

test("an interrupt stops long work, and passes through withExn", (t) => {
  const context = boolContext({ interrupted: () => true });
  const replacement = new Error("replaced");
  const spin = () => {
    for (;;) context.tick();
  };
  t.throws(() => withExn(spin, replacement), { instanceOf: Interrupt });
  t.throws(() => withExn(fail, replacement), { is: replacement });
});

test("a bad quotation is refused with its place", (t) => {
  const context = boolContext();
  t.is(t.throws(() => context.term("T /\\ )"), { instanceOf: SourceError }).diagnostic.start, 5);
  t.throws(() => context.term("T", { expected: IND }), { instanceOf: SourceError });
  t.not(context.genvar(BOOL), context.genvar(BOOL));
});

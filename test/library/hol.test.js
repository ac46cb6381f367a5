import { cpSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import test from "ava";
import { Hol, HolError, Interrupt, TextError } from "../../src/index.ts";
import { runProgram, scratchFolder } from "../support/cli.js";

const hol = new Hol();
const { term, type, print, tactic } = hol;

test("two Hols do not see each other", (t) => {
  const other = new Hol();
  const { c_def } = other.run`
    val _ = set_fixity "plus" (Infixl 500)
    Definition c_def: c = 1
    End
  `;
  other.setTrace("meson", 2);
  other.setFlag("priming", "_");
  t.deepEqual([other.term`c`.kind, term`c`.kind], ["const", "var"]);
  t.deepEqual(
    [other.term`a plus b`.rator.rand.name, term`a plus b`.rator.rand.name],
    ["a", "plus"],
  );
  t.deepEqual([hol.currentTrace("meson"), hol.flag("priming")], [1, undefined]);
  t.throws(() => hol.saveThm("c_def", c_def), { instanceOf: HolError });
});

test("a value in a template is never read as text", (t) => {
  const odd = hol.mkVar("x) + (y", type`num`);
  t.is(term`SUC${odd}`.rand, odd);
  t.true(hol.aconv(term(print(term`${odd}+${odd}`)), hol.mkBinary("+", odd, odd)));
  t.is(type`${odd.type}list`, type`num list`);
  t.throws(() => term`1 + ${"2"}`, { instanceOf: HolError, message: /not a value of type string/ });
  t.throws(() => term`1 + ${hol.theorem`TRUTH`}`, { message: /only a term or a type/ });
  t.throws(() => term("^(new_theory)"), { instanceOf: TextError, message: /is not known/ });
});

test("values stand in ML, in its quotations and in the bodies of blocks", (t) => {
  const own = new Hol();
  const [two, finish] = [own.term`2`, own.tactic`simp []`];
  const proof = own.tactic`qexists_tac ‘${two} + 1’ >> ${finish}`;
  const stored = own.run`
    Theorem big: ?n. ${two} < n
    Proof ${proof}
    QED
    Theorem again = REWRITE_RULE ${[own.theorem`TRUTH`]} big
  `;
  t.deepEqual(Object.values(stored).map(own.thmToString), ["⊢ ∃n. 2 < n", "⊢ ∃n. 2 < n"]);
});

test("each shape is made, recognised and taken apart", (t) => {
  const examples = {
    Var: "x",
    Comb: "SUC 0",
    Abs: "\\x. x",
    Eq: "a = b",
    Imp: "p ==> q",
    Conj: "p /\\ q",
    Disj: "p \\/ q",
    Neg: "~p",
    Forall: "!x. x",
    Exists: "?x. x",
    Cond: "if p then 1 else 2",
    Pair: "(1, T)",
    List: "[1; 2]",
    Numeral: "123456789012345678901234567890",
  };
  for (const [shape, text] of Object.entries(examples)) {
    const parts = [hol[`dest${shape}`](term(text))].flat();
    t.true(hol.aconv(hol[`mk${shape}`](...parts), term(text)), shape);
    t.deepEqual([term(text), term`T`].map(hol[`is${shape}`]), [true, false], shape);
    t.throws(() => hol[`dest${shape}`](term`T`), { message: /^dest_\w+: not an? .*\n {2}T$/ });
  }
});

test("a fault in a text has its place", (t) => {
  const error = t.throws(() => term("p /\\\n  SOME T = 42"), { instanceOf: HolError });
  t.like(error, { origin: "term", line: 2, column: 12 });
  t.true(error.stack.includes(" 2 |   SOME T = 42\n"));
  t.throws(() => tactic`rw [] >> strip_tak`, {
    message: /^tactic: 1:10: .*did you mean strip_tac/,
  });
  t.throws(() => tactic`TRUTH`, { instanceOf: TextError, message: /needs a value of type tactic/ });
});

test("a failed proof shows the tactic and the goals", (t) => {
  t.throws(() => hol.prove("p ==> q", "strip_tac >> conj_tac"), {
    instanceOf: TextError,
    message: /^prove: 1:14: CONJ_TAC: .*the goal is.*\bq\b/s,
  });
  t.throws(() => hol.prove("p ==> q", "strip_tac"), { message: /leaves a goal unproved.*\bq\b/s });
  t.throws(() => hol.prove("T", {}), { instanceOf: HolError, message: /takes a tactic/ });
});

test("a text that fails to run changes nothing", (t) => {
  const own = new Hol();
  const text = "val x = TRUTH\nDefinition c_def: c = 1\nEnd\nTheorem no: F\nProof ALL_TAC\nQED";
  t.is(t.throws(() => own.run(text), { instanceOf: TextError }).line, 5);
  t.deepEqual([own.DB.thy("-"), own.term`c`.kind], [[], "var"]);
  t.throws(() => own.theorem`x`, { message: /unknown name x/ });
  t.throws(() => own.parents("string"));
});

test("a text is run on its ancestors", (t) => {
  const folder = scratchFolder(t, { "base.hol": "Theory base\nDefinition c_def: c = 1\nEnd\n" });
  const own = new Hol({ folder });
  const { one } = own.run("Theory top\nAncestors base\nTheorem one: c = 1\nProof rw [c_def]\nQED");
  t.deepEqual([own.currentTheory(), own.isProved(one)], ["top", true]);
  t.throws(() => own.run("Theory other\n"), { message: /start that with newTheory/ });
  t.throws(() => new Hol({ ancestors: ["nowhere"] }), { instanceOf: HolError, message: /nowhere/ });
});

test("what only looks like a term or a theorem is refused", (t) => {
  const calls = [() => hol.destComb("f x"), () => hol.findPath(hol.isVar, "x"), () => hol.ppTerm()];
  for (const call of calls) t.throws(call, { instanceOf: HolError, message: /is not a term/ });
  t.false(hol.isProved({ hyps: [], concl: term`F`, restsOn: [] }));
  t.throws(() => new Hol({ ancestors: "words" }), { instanceOf: HolError, message: /arrays/ });
});

test("text in the place of a term, a type or a theorem is refused", (t) => {
  const x = term`x:num`;
  const calls = [
    [() => hol.subst([], "x"), "subst: argument 2 is not a term"],
    [() => hol.subst([["x", x]], x), "subst: a side of a pair is not a term"],
    [() => hol.aconv("x", x), "aconv: argument 1 is not a term"],
    [() => hol.matchType(x.type, ":num"), "matchType: argument 2 is not a type"],
    [() => hol.mkList("[x]", x.type), "mkList: argument 1 is not an array"],
    [() => hol.ppThm("TRUTH"), "ppThm: argument 1 is not a theorem"],
    [() => hol.conversion`BETA_CONV`("x"), "conversion: what it converts is not a term"],
    [() => hol.defineMutualFunctions({ name: "f", recAxiom: "ax" }), /recAxiom is not a theorem/],
  ];
  for (const [call, message] of calls) t.throws(call, { instanceOf: HolError, message });
});

test("a number that is not exact is refused", (t) => {
  for (const value of [1.5, 2 ** 53])
    t.throws(() => hol.mkNumeral(value), { instanceOf: HolError });
  t.throws(() => hol.evaluate("1 + 1", { steps: NaN }), { message: /steps is a whole number/ });
});

test("a stack overflow is a HolError", (t) => {
  const endless = () => endless();
  t.throws(() => hol.findPath(endless, term`T`), {
    message: "findPath: the input is nested too deeply",
  });
});

test("long work can be interrupted", (t) => {
  const own = new Hol({ interrupted: () => true });
  t.throws(() => own.evaluate("FACT 200"), { instanceOf: Interrupt });
});

test("format and check take options, tables and scripts", (t) => {
  const options = { width: 14, symbols: "unicode", parens: "minimal" };
  t.is(hol.format("(aaaa /\\ bbbb) ==> cccc\n", options).text, "aaaa ∧ bbbb ⇒\ncccc\n");
  t.throws(() => hol.format("x", { width: 0 }), { message: /^format: a width/ });
  t.like(hol.format("1 +\n"), { text: "1 +\n", remarks: [{ severity: "error", line: 1 }] });

  const changes = [{ kind: "infix", name: "<+>", level: 500, assoc: "left" }];
  const own = new Hol({ grammar: { format: 1, changes } });
  t.is(own.format("(a<+>b)<+>c\n", { parens: "minimal" }).text, "a <+> b <+> c\n");
  t.throws(() => new Hol({ grammar: '{"format":1}' }), { message: /changes is missing/ });

  const text = "Theory a\nTheorem no: F\nProof cheat\nQED\n";
  const verdicts = [{}, { typesOnly: true }, { path: "aScript.sml" }];
  t.deepEqual(
    verdicts.map((each) => hol.check(text, each).ok),
    [false, true, true],
  );
});

test("the declarations stand by themselves under --strict", async (t) => {
  const root = fileURLToPath(new URL("../..", import.meta.url));
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const folder = scratchFolder(t, {
    "use.mts": readFileSync(join(root, "fixtures/library/use.mts"), "utf8"),
  });
  const installed = join(folder, "node_modules/holterm");
  cpSync(join(root, "package.json"), join(installed, "package.json"));
  const run = (...args) => runProgram(process.execPath, [tsc, ...args], { cwd: folder });
  await run("-p", join(root, "scripts/build"), "--outDir", join(installed, "dist/types"));
  t.like(await run("--strict", "--noEmit", "--module", "nodenext", "--lib", "es2022", "use.mts"), {
    stdout: "",
    status: 0,
  });
});

// HOL4's functions, on the examples that the REPL's transcripts also run.
import { existsSync } from "node:fs";
import { join } from "node:path";
import test from "ava";
import { Hol, HolError, Interrupt } from "../../src/index.ts";
import { scratchFolder } from "../support/cli.js";

function open(options) {
  const said = [];
  const say = (text) => said.push(text);
  const hol = new Hol({ print: say, warn: say, ...options });
  hol.setFlag("symbols", "ascii");
  return { ...hol, show: hol.termToString, said };
}

const failure = (message) => ({ instanceOf: HolError, message });

test("variant", (t) => {
  const { term, type, variant, primVariant, genvar, mkVar, withFlag } = open();
  const [x, T] = [term`x:bool`, mkVar("T", type`bool`)];
  t.is(variant([term`y:bool`, term`z:bool`], x), x);
  t.is(variant([x, term`x':num`, term`x'':num`], x).name, "x'''");
  t.is(variant([], T).name, "T'");
  t.is(primVariant([], T), T);
  t.is(withFlag("priming", "_", () => variant([x], x)).name, "x_1");
  t.is(variant([x], x).name, "x'");
  t.not(genvar(x.type), genvar(x.type));
  t.throws(() => variant([term`1`], x), failure(/^variant: .*not a variable/));
});

test("mkConst and mkThyConst", (t) => {
  const { type, show, said, mkConst, mkThyConst, newConstant } = open();
  t.is(show(mkConst("=", type`:num -> num -> bool`)), "$=");
  t.is(show(mkConst("=", type`bool -> bool -> bool`)), "$<=>");
  t.throws(() => mkConst("test", type`bool`), failure("mk_const: test not found"));
  t.throws(() => mkConst("T", type`num`), failure(/not an instance/));
  newConstant("T", type`bool`);
  t.is(mkConst("T", type`bool`).constant.theory, "scratch");
  t.is(said.length, 1);
  t.is(mkThyConst({ theory: "bool", name: "T", type: type`bool` }).constant.theory, "bool");
});

test("mkBinary", (t) => {
  const { term, show, mkBinary, destBinary, isBinary, mkBinop } = open();
  const [one, two] = [term`1`, term`2`];
  const sum = mkBinary("+", one, two);
  t.is(show(sum), "1 + 2");
  t.is(show(mkBinary("=", term`a:'a`, term`b:'a`)), "a = b");
  t.throws(() => mkBinary("=", one, two), failure(/^mk_binary: /));
  t.deepEqual(destBinary("+", sum).map(show), ["1", "2"]);
  t.throws(() => destBinary("*", sum), failure(/^dest_binary: /));
  t.deepEqual([isBinary("+", sum), isBinary("*", sum)], [true, false]);
  t.is(show(mkBinop(term`$*`, one, two)), "1 * 2");
});

test("findPath, followPath and pathConv", (t) => {
  const { term, show, findPath, followPath, pathConv, conversion, isList, isAbs } = open();
  const subject = term`!x. ~(x = []) ==> CONS (HD x) (TL x) = x`;
  t.is(findPath(isList, subject), "rblrrr");
  t.is(show(followPath("rblrrr", subject)), "[]");
  t.throws(() => findPath(isAbs, term`1`), failure(/^find_path: /));
  const onOperand = pathConv("r", conversion`BETA_CONV`);
  t.is(show(onOperand(term`SUC ((\x. x) 1)`).concl), "SUC ((\\x. x) 1) = SUC 1");
  t.throws(() => onOperand(term`SUC 1`), { instanceOf: HolError });
});

test("genFindTerm and its like", (t) => {
  const hol = open();
  const { term, type, show, genFindTerm, isVar, isNumeral, total, matchTerm } = hol;
  t.deepEqual(
    genFindTerm((bound, found) => [bound, show(found)], term`SUC x`),
    [[], "SUC x"],
  );
  const subject = term`(\y. y) k + 5`;
  const { terms, types } = genFindTerm(
    (bound, found) =>
      bound.length === 0 && (isVar(found) || isNumeral(found))
        ? total(() => matchTerm(term`x:num`, found))
        : undefined,
    subject,
  );
  t.deepEqual([Array.from(terms, (pair) => pair.map(show)), types.size], [[["x", "k"]], 0]);
  const mine = new Error("mine");
  t.throws(
    () =>
      genFindTerm(() => {
        throw mine;
      }, subject),
    { is: mine },
  );
  t.deepEqual(
    hol.genFindTerms((bound, found) => (isVar(found) ? bound.length : undefined), subject),
    [0, 1],
  );
  t.is(
    hol.bvkFindTerm(() => true, hol.destNumeral, subject),
    5n,
  );
  t.is(show(hol.findTerm(hol.isAbs, subject)), "\\y. y");
  t.deepEqual(hol.findTerms(isVar, subject).map(show), ["k", "y"]);
  t.is(hol.matchType(type`'a list`, type`num list`).get(type`'a`), type`num`);
});

test("backends", (t) => {
  const { term, ppTerm, rawtermPp, termToString, setFlag, withFlag } = open();
  const subject = term`\y. x < y`;
  setFlag("currentBackend", "vt100");
  t.true(ppTerm(subject).includes("\x1b[0;1;34mx\x1b[0m"));
  t.is(
    rawtermPp(() => ppTerm(subject)),
    "\\y. x < y",
  );
  t.is(termToString(subject), "\\y. x < y");
  t.regex(
    withFlag("currentBackend", "html", () => ppTerm(subject)),
    /"hol-symbol">&lt;</,
  );
  t.throws(() => setFlag("currentBackend", "tex"), failure(/raw, vt100, html/));
});

test("trace", (t) => {
  const hol = open();
  const { concl } = hol.theorem`SKOLEM_THM`;
  const proved = hol.trace("meson", 2, () => hol.prove(concl, "MESON_TAC []"));
  t.true(hol.aconv(proved.concl, concl));
  t.regex(hol.said.join("\n"), /inferences/);
  t.like(
    hol.traces().find(({ name }) => name === "meson"),
    { level: 1, default: 1 },
  );
  t.throws(() => hol.trace("meson", 2, () => hol.destAbs(concl)), { instanceOf: HolError });
  t.is(hol.currentTrace("meson"), 1);
  t.throws(() => hol.trace("nothing", 1, () => 0), failure(/^trace: no trace/));
  t.throws(() => hol.trace("meson", 9, () => 0), failure(/from 0 to 2/));
  hol.registerTrace("mine", 1, 3);
  hol.setTrace("mine", 3);
  hol.setTrace("Rewrite", 1);
  hol.resetTrace("mine");
  t.deepEqual(["mine", "Rewrite"].map(hol.currentTrace), [1, 1]);
  hol.resetTraces();
  t.is(hol.currentTrace("Rewrite"), 0);
});

test("withExn", (t) => {
  const { term, withExn, destComb } = open();
  const mine = new Error("not a call");
  t.is(
    withExn(() => 1, mine),
    1,
  );
  t.throws(() => withExn(() => destComb(term`\x. x`), mine), { is: mine });
  t.throws(
    () =>
      withExn(() => {
        throw new Interrupt();
      }, mine),
    { instanceOf: Interrupt },
  );
});

test("saveThm refuses what is out of date, and exportTheory a bad name", (t) => {
  const folder = scratchFolder(t);
  const hol = open({ folder });
  hol.newTheory("draft");
  const [first, second] = [hol.newDefinition("c_def", "c = 1"), hol.theorem`TRUTH`];
  t.is(hol.saveThm("one", first), first);
  hol.saveThm("one", second);
  t.deepEqual(
    hol.currentTheorems().map(({ theorem }) => theorem),
    [second],
  );
  t.deepEqual(
    hol.currentDefinitions().map(({ name }) => name),
    ["c_def"],
  );
  hol.deleteConst("c");
  t.false(hol.uptodateThm(first));
  t.throws(() => hol.saveThm("stale", first), failure(/^save_thm: /));
  hol.saveThm("no good", second);
  t.throws(hol.exportTheory, failure(/no good/));
  t.false(existsSync(join(folder, "draft.holthy")));
});

test("an exported theory is loaded with its theorems and notation", (t) => {
  const folder = scratchFolder(t);
  const first = open({ folder });
  first.newTheory("plus");
  first.run('val _ = set_fixity "<+>" (Infixl 500)');
  first.newDefinition("plus_def", "a <+> b = a + b + 1");
  first.storeThm("plus_pos", "0 < a <+> b", "rw [plus_def]");
  first.exportTheory();
  const second = open({ folder });
  second.load("plusTheory");
  t.is(second.show(second.theorem`plusTheory.plus_pos`.concl), "0 < a <+> b");
  t.true(second.parents("-").includes("plus"));
});

test("the principles of definition", (t) => {
  const hol = open();
  const some = hol.prove("?n. 1 < n", "qexists_tac `2` >> simp []");
  t.is(hol.show(hol.newSpecification("big_def", ["big"], some).concl), "1 < big");
  hol.newTypeDefinition("unit2", hol.prove("?b. I b", "qexists_tac `T` >> simp []"));
  t.is(hol.type`unit2`.operator.theory, "scratch");
  t.false(hol.isProved(hol.newAxiom("absurd", "F")));
  t.is(hol.DB.thy("-").find(({ name }) => name === "absurd").theoremClass, "Axm");
});

test("DB", (t) => {
  const { DB, theorem } = open();
  const classes = Object.fromEntries(DB.thy("PAIR").map((each) => [each.name, each.theoremClass]));
  t.like(classes, { ABS_PAIR_THM: "Thm", ABS_REP_prod: "Def", CLOSED_PAIR_EQ: "Thm" });
  t.deepEqual([DB.thy("nothing"), DB.thy("-")], [[], []]);
  t.is(DB.fetch("list", "HD"), theorem`listTheory.HD`);
  const has = (found, wanted) => found.some(({ name }) => name === wanted);
  t.false(has(DB.theorems("pair"), "ABS_REP_prod"));
  t.true(has(DB.find("add_comm"), "ADD_COMM"));
  t.true(has(DB.match(["arithmetic"], "a + b = b + a"), "ADD_COMM"));
  t.true(has(DB.listDB(), "ABS_REP_prod"));
});

test("parents", (t) => {
  const { parents, ancestors, loadLibrary } = open();
  t.throws(() => parents("string"), failure(/^parents: string is neither/));
  loadLibrary("string");
  t.true(parents("-").includes("string"));
  t.false(parents("string").includes("min"));
  t.true(ancestors("string").includes("min"));
});

test("the goal stack", (t) => {
  const hol = open();
  const shown = (goals) => goals.map(({ conclusion }) => hol.show(conclusion));
  const initial = shown(hol.setGoal(hol.term`(HD [1;2;3] = 1) /\ (TL [1;2;3] = [2;3])`));
  const both = ["HD [1; 2; 3] = 1", "TL [1; 2; 3] = [2; 3]"];
  t.deepEqual(shown(hol.expand("CONJ_TAC")), both);
  t.regex(hol.p(), /^2 subgoals/);
  t.deepEqual(shown(hol.backup()), initial);
  t.throws(hol.backup, failure(/^backup: /));
  t.deepEqual(shown(hol.redo()), both);
  hol.save();
  t.deepEqual(shown(hol.rotate(1)), both.toReversed());
  t.deepEqual(shown(hol.restore()), both);
  t.deepEqual(shown(hol.restart()), initial);
  t.throws(() => hol.expand("fn g => ([], fn _ => TRUTH)"), failure(/invalid/));
  t.deepEqual(hol.expand("REWRITE_TAC [listTheory.HD, listTheory.TL]"), []);
  t.regex(hol.p(), /^Initial goal proved\./);
  t.deepEqual([hol.show(hol.topThm().concl)], initial);
  t.deepEqual(shown(hol.backup()), initial);
  hol.setBackup(0);
  hol.expandf("CONJ_TAC");
  t.throws(hol.backup, failure(/^backup: /));
  t.is(hol.show(hol.topGoal().conclusion), both[0]);
  hol.drop();
  t.throws(hol.topGoal, failure(/no goal/));
});

test("defineMutualFunctions", (t) => {
  const hol = open();
  hol.run("Datatype: tree = Tip | Fork num forest ; forest = None | Some tree forest\nEnd");
  const recAxiom = hol.theorem`TypeBase.axiom_of ${hol.type`:tree`}`;
  const define = (def, more) =>
    hol.defineMutualFunctions({ name: "sum_def", recAxiom, def, ...more });
  t.throws(() => define("tsum Tip = 0"), failure(/Fork/));
  t.throws(
    () => define("tsum (allelse : tree) = 0", { fixities: [] }),
    failure(/number of fixities/),
  );
  t.is(hol.term`tsum`.kind, "var");

  const defined = define(hol.quotation`tsum (Fork n f) = n + fsum f /\ tsum allelse = 0 /\
                                       fsum (Some t f) = tsum t + fsum f /\ fsum allelse = 0`);
  t.is(
    hol.print(defined, { symbols: "ascii" }),
    "|- (!n f. tsum (Fork n f) = n + fsum f) /\\ tsum Tip = 0 /\\ " +
      "(!t f. fsum (Some t f) = tsum t + fsum f) /\\ fsum None = 0",
  );
  t.true(hol.isProved(defined));

  const fixities = [{ kind: "infix", level: 500, assoc: "left" }];
  define("plus Tip k = k /\\ plus (Fork n f) k = n + k", { name: "plus_def", fixities });
  t.is(hol.show(hol.evaluate("Fork 1 None plus 2").concl), "Fork 1 None plus 2 = 3");
});

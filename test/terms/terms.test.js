import test from "ava";
import fc from "fast-check";
import {
  BOOL,
  HolError,
  aconv,
  inst,
  mkConst,
  mkFunType,
  mkVar,
  subst,
} from "../../src/kernel/index.ts";
import * as T from "../../src/terms/index.ts";
import { standardContext } from "../support/contexts.js";
import { smallTerms, smallTypes, smallVariables } from "../support/small-terms.js";

const context = standardContext(["hol", "string"]);
const { signature } = context;
const term = (text) => context.term(text);
const num = T.numType(signature);
const holds = (t, ...property) =>
  t.notThrows(() => fc.assert(fc.property(...property), { seed: 1, numRuns: 300 }));
const same = (t, actual, text) => t.true(aconv(actual, term(text)), text);
const refuses = (t, attempt, message) => t.throws(attempt, { instanceOf: HolError, message });

test("connectives, quantifiers and conditionals are made and taken apart", (t) => {
  const [p, q, r] = ["p", "q", "r"].map((name) => mkVar(name, BOOL));
  same(t, T.listMkConj(signature, [p, q, r]), "p /\\ q /\\ r");
  same(t, T.listMkForall(signature, [p, q], T.mkNeg(signature, p)), "!p (q:bool). ~p");
  same(t, T.mkCond(signature, p, term("1"), term("2")), "if p then 1 else 2");
  t.deepEqual(T.disjuncts(term("(p \\/ q) \\/ r")), [p, q, r]);
  t.deepEqual(
    T.stripExists(term("?p q. r"))
      .flat()
      .map(({ name }) => name),
    ["p", "q", "r"],
  );
  t.deepEqual(T.stripImp(term("p ==> q ==> r")), [[p, q], r]);
  t.deepEqual(T.destSelect(T.mkSelect(p, q)), [p, q]);
  t.is(T.destConj(term("p \\/ q")), undefined);
  t.is(T.destForall(term("$! P")), undefined);
  refuses(t, () => T.listMkConj(signature, []), "list_mk_conj: the list is empty");
  refuses(t, () => T.lhs(p), "lhs: not an equation");
});

test("tuples and paired abstractions", (t) => {
  const abstraction = term("\\((a, b), c). a + b + c");
  const [pattern, body] = T.destPairedAbs(signature, abstraction);
  t.deepEqual(
    T.stripPair(pattern).map(({ name }) => name),
    ["a", "b", "c"],
  );
  same(t, body, "a + b + c");
});

test("numerals have HOL4's digits, and read back", (t) => {
  same(t, T.mkNumeral(signature, 6n), "NUMERAL (BIT2 (BIT2 ZERO))");
  same(t, T.mkNumeral(signature, 7n), "NUMERAL (BIT1 (BIT1 (BIT1 ZERO)))");
  t.is(T.mkNumeral(signature, 0n), T.constantAt(signature, "num", "0"));
  t.is(T.destNumeral(term("NUMERAL (BIT1 n)")), undefined);
  refuses(t, () => T.mkNumeral(signature, -1n), /negative/);
  holds(t, fc.bigInt(0n, 2n ** 200n), (n) => T.destNumeral(T.mkNumeral(signature, n)) === n);
});

test("strings are lists of bytes", (t) => {
  same(t, T.mkString(signature, "ab"), "[CHR 97; CHR 98]");
  t.is(T.destString(T.mkString(signature, "\0\xff")), "\0\xff");
  t.is(T.destString(T.mkString(signature, "")), "");
  for (const text of ["[] : num list", "[CHR 256]", "[c : char]", "CHR 97 :: rest"]) {
    t.is(T.destString(term(text)), undefined, text);
  }
  refuses(t, () => T.mkString(signature, "∀"), /above 255/);
});

test("the wire form goes both ways, and what is malformed is refused", (t) => {
  const variable = ["var", "x", ["list$list", "'a"]];
  t.deepEqual(T.termToWire(term("\\x : 'a list. x")), ["abs", variable, variable]);
  holds(t, smallTerms(BOOL, 4), (original) =>
    aconv(T.termFromWire(signature, JSON.parse(JSON.stringify(T.termToWire(original)))), original),
  );
  const T_ = ["const", "bool$T", ["min$bool"]];
  for (const wire of [
    null,
    [],
    ["var", 1, "'a"],
    ["var", "x", [3]],
    ["const", "T", "'a"],
    ["const", "no$T", "'a"],
    ["abs", T_, T_],
    ["app", T_, T_],
    ["let", T_, T_],
  ]) {
    t.throws(() => T.termFromWire(signature, wire), { instanceOf: HolError }, JSON.stringify(wire));
  }
});

test("a list of 100,000 items is made, sent, searched and matched", (t) => {
  const [x, one] = [mkVar("x", num), term("1")];
  const list = T.mkList(signature, [...Array(100_000).fill(one), x], num);
  t.is(T.destList(T.termFromWire(signature, T.termToWire(list))).length, 100_001);
  t.is(
    T.followPath(
      T.findPath((part) => part === x, list),
      list,
    ),
    x,
  );
  t.is(T.matchTerm(list, subst([[x, one]], list)).terms.get(x), one);
});

test("variant avoids variables of any type, and constants", (t) => {
  const name = (avoid, text, priming) =>
    T.variant(signature, avoid.map(term), term(text), priming).name;
  t.is(name(["y:bool", "z:bool"], "x:bool"), "x");
  t.is(name(["x:bool", "x':num", "x'':num"], "x:bool"), "x'''");
  t.is(name(["x:bool"], "x:bool", "_"), "x_1");
  t.is(name(["x:bool", "x_1:num"], "x:bool", "_"), "x_2");
  t.is(T.variant(signature, [], mkVar("T", BOOL)).name, "T'");
  t.is(T.primVariant([], mkVar("T", BOOL)).name, "T");
  t.deepEqual(
    T.variants(signature, [term("x")], [term("x"), term("x")]).map((v) => v.name),
    ["x'", "x''"],
  );
  refuses(t, () => name(["1"], "x"), "variant: not a variable");
  refuses(t, () => name([], "1"), "variant: not a variable");
});

test("constants are found by bare name, and mkBinary never instantiates", (t) => {
  const named = (name) => T.constantNamed(signature, name, t.fail);
  same(t, mkConst(named("="), mkFunType(num, mkFunType(num, BOOL))), "$= : num -> num -> bool");
  refuses(t, () => named("test"), "mk_const: test not found");
  same(t, T.mkBinary(named("+"), term("1"), term("2")), "1 + 2");
  same(t, T.mkBinary(named("="), term("a:'a"), term("b:'a")), "a:'a = b");
  refuses(t, () => T.mkBinary(named("="), term("1"), term("2")), /^mk_binary/);
  t.deepEqual(T.destBinary("+", term("a + b")), [mkVar("a", num), mkVar("b", num)]);

  const other = standardContext(["hol"]);
  const newer = other.newConstant("HD", BOOL);
  t.is(
    T.constantNamed(other.signature, "HD", (warning) => t.regex(warning, /scratch, list/)),
    newer,
  );
});

test("findPath tries the operand first, and genFindTerm the operator", (t) => {
  const formula = term("!x. ~(x = []) ==> CONS (HD x) (TL x) = x");
  t.is(T.findPath(T.isList, formula), "rblrrr");
  refuses(t, () => T.findPath(T.isPair, formula), /^find_path/);
  refuses(t, () => T.followPath("b", formula), /leads nowhere/);

  const isOpenLeaf = (bound, part) =>
    bound.length === 0 && (part.kind === "var" || T.isNumeral(part));
  const match = T.bvkFindTerm(
    isOpenLeaf,
    (part) => T.matchTerm(term("x:num"), part),
    term("(\\y. y) k + 5"),
  );
  t.deepEqual([...match.terms], [[term("x:num"), term("k:num")]]);
  const scopes = T.genFindTerms(
    (bound) => bound.map(({ name }) => name).join(""),
    term("\\a b. c"),
  );
  t.deepEqual(scopes, ["ba", "a", ""]);
  t.is(T.findTerms(T.isNumeral, term("1 + 2 + 1")).length, 3);
});

test("replaceTerms replaces only free occurrences, and captures nothing", (t) => {
  const replaced = (from, to, text) => T.replaceTerms([[term(from), term(to)]], term(text));
  same(t, replaced("SUC n", "m:num", "SUC n = 0 /\\ !n. SUC n = 0"), "m = 0 /\\ !n. SUC n = 0");
  same(t, replaced("1", "m:num", "\\m. m + 1"), "\\k. k + m");
  refuses(t, () => replaced("1", "T", "1"), /differ in type/);
  t.true(T.occursFree(term("SUC n"), term("\\m. SUC n + m")));
  t.false(T.occursFree(term("SUC n"), term("\\n. SUC n")));
});

test("every instance of a pattern is matched", (t) => {
  const replacements = smallVariables.chain((v) => fc.tuple(fc.constant(v), smallTerms(v.type, 2)));
  holds(t, smallTerms(BOOL, 3), smallTypes, fc.array(replacements), (pattern, type, terms) => {
    const instance = subst(terms, inst([[context.type("'a"), type]], pattern));
    return aconv(T.instantiate(T.matchTerm(pattern, instance), pattern), instance);
  });
});

test("what is no instance is not matched", (t) => {
  for (const [pattern, target] of [
    ["x + x", "1 + 2"],
    ["\\x:num. y:num", "\\x:num. x"],
    ["\\x:num. x", "\\x:num. y:num"],
    ["\\(x:num) (y:num). x", "\\(z:num) (z:num). z"],
    ["(x:'a, y:'a)", "(1, T)"],
    ["!x:num. P x", "!x. x = 0"],
  ]) {
    t.is(T.matchTerm(term(pattern), term(target)), undefined, pattern);
  }
  const merging = T.mkPair(signature, term("x:'a"), term("x:'b"));
  t.is(T.matchTerm(merging, term("(1, 2)")), undefined);
  t.is(T.matchTerm(term("x:num"), term("1"), { variables: new Set([term("x:num")]) }), undefined);
  t.is(T.matchType(context.type("'a -> 'a"), context.type("num -> bool")), undefined);
});

test("higher-order matching abstracts over arguments that are known", (t) => {
  const image = (pattern, target) => {
    const match = T.matchHigherOrder(term(pattern), term(target));
    return match && [...match.terms].find(([{ name }]) => name === "P")[1];
  };
  same(t, image("!x. P x", "!n. n < SUC n"), "\\n. n < SUC n");
  same(t, image("!x. P x", "!n. EVEN n"), "EVEN");
  same(t, image("!x y. P y x", "!a b. a < b"), "\\b a. a < b");
  same(t, image("!x y. P x y", "!(n:num) n. n < 1"), "\\(m:num) n. n < 1");
  same(t, image("P x /\\ x = y", "1 < 2 /\\ 1 = 3"), "\\k. k < 2");
  same(t, image("P 0 ==> !n. P n", "0 <= 0 + 1 ==> !k. 0 <= k + 1"), "\\k. 0 <= k + 1");
  same(t, image("P x : bool", "1 < 2"), "$< 1");
  t.is(image("!x y. P x", "!a b. a < b"), undefined);
  t.is(image("!x. P x /\\ P x", "!n. EVEN n /\\ ODD n"), undefined);
});

test("a signature declares on demand, once, and keeps min as it is", (t) => {
  const signature = new T.Signature();
  signature.declareOnDemand("t", {
    arityOf: (name) => (name === "list" ? 1 : undefined),
    typeOf: (name) => (name === "c" ? BOOL : undefined),
  });
  t.deepEqual(signature.declaredBy("t"), { types: [], constants: [] });
  t.is(signature.constant("t", "c").type, BOOL);
  t.is(signature.constant("t", "c"), signature.constant("t", "c"));
  t.is(signature.typeOperator("t", "list").arity, 1);
  t.is(signature.constant("t", "d"), undefined);
  t.throws(() => signature.declareConstant("min", "=", BOOL), { message: /cannot be changed/ });
});

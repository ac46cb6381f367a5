import test from "ava";
import {
  ASSUME,
  BOOL,
  HolError,
  REFL,
  aconv,
  markedTheorem,
  mkApp,
  mkConst,
  mkVar,
  subst,
} from "../../src/kernel/index.ts";
import * as R from "../../src/proof/rules/index.ts";
import { lhs, rhs } from "../../src/terms/index.ts";
import { boolContext } from "../support/contexts.js";

const c = boolContext();
const variables = Object.entries({
  "p q r": "bool",
  "a b x y": "'a",
  "f g": "'a -> 'a",
  "P Q": "'a -> bool",
  R: "'a -> 'a -> bool",
  i: "ind",
}).flatMap(([names, type]) => names.split(" ").map((name) => mkVar(name, c.type(type))));
const term = (text) => c.term(text, { context: variables });
const assume = (text) => ASSUME(term(text));
const given = (text, ...hyps) => markedTheorem("given", hyps.map(term), term(text));
const [p, q, a, b, x, y] = ["p", "q", "a", "b", "x", "y"].map(term);

function proves(t, theorem, concl, ...hyps) {
  t.true(aconv(theorem.concl, term(concl)), concl);
  t.is(theorem.hyps.length, hyps.length, concl);
  t.true(
    hyps.every((hyp) => theorem.hyps.some((other) => aconv(term(hyp), other))),
    concl,
  );
}

function converts(t, conv, from, to) {
  const theorem = conv(term(from));
  if (to === undefined) return t.is(theorem, undefined, from);
  t.true(aconv(lhs(theorem.concl), term(from)) && aconv(rhs(theorem.concl), term(to)), from);
}

const refuses = (t, attempt, message) => t.throws(attempt, { instanceOf: HolError, message });
const rewrite = (text) => R.PART_MATCH(c, lhs, given(text));

test("equality and implication", (t) => {
  proves(t, R.SYM(assume("a = b")), "b = a", "a = b");
  proves(t, R.AP_THM(given("f = g"), a), "f a = g a");
  proves(t, R.PROVE_HYP(given("p", "r"), given("q", "p")), "q", "r");
  proves(t, R.PROVE_HYP(given("p", "r"), given("q")), "q");
  proves(t, R.ADD_ASSUM(p, given("q")), "q", "p");
  proves(t, R.IMP_TRANS(given("p ==> q"), given("q ==> r")), "p ==> r");
  proves(t, R.IMP_ANTISYM_RULE(...R.EQ_IMP_RULE(given("p = q"))), "p = q");
  proves(t, R.UNDISCH_ALL(R.DISCH_ALL(given("r", "p", "q"))), "r", "p", "q");
  refuses(t, () => R.SYM(given("p")), "SYM: not an equation");
  refuses(t, () => R.IMP_ANTISYM_RULE(given("p ==> q"), given("p ==> q")), /not converse/);
});

test("the connectives", (t) => {
  proves(t, R.EQT_ELIM(c, R.EQT_INTRO(c, assume("p"))), "p", "p");
  proves(t, R.CONJ(c, assume("q"), assume("p")), "q /\\ p", "p", "q");
  t.deepEqual(
    R.CONJUNCTS(c, given("(q /\\ p) /\\ q")).map(({ concl }) => concl),
    [q, p, q],
  );
  proves(t, R.BODY_CONJUNCTS(c, given("p /\\ !x. q /\\ !y. R x y"))[2], "R x y");
  const swapped = R.DISJ_CASES(
    c,
    assume("p \\/ q"),
    R.DISJ2(c, q, ASSUME(p)),
    R.DISJ1(c, ASSUME(q), p),
  );
  proves(t, swapped, "q \\/ p", "p \\/ q");
  proves(t, R.CONTR(c, q, assume("F")), "q", "F");
  proves(t, R.NOT_INTRO(c, R.NOT_ELIM(c, given("~q"))), "~q");
  proves(t, R.EQF_ELIM(c, R.EQF_INTRO(c, given("~q"))), "~q");
  proves(t, R.NOT_EQ_SYM(c, given("~(a = b)")), "~(b = a)");
  proves(t, R.CONTRAPOS(c, given("p ==> q")), "~q ==> ~p");
  proves(t, R.CCONTR(c, q, given("F", "~q", "p")), "q", "p");
  refuses(t, () => R.CONJUNCT1(c, given("p \\/ q")), /not a conjunction/);
  refuses(
    t,
    () => R.DISJ_CASES(c, given("p \\/ q"), given("p"), given("q")),
    /different conclusions/,
  );
  refuses(t, () => R.CCONTR(c, p, given("q")), /not F/);
});

test("only classical rules rest on an axiom", (t) => {
  const axioms = (theorem) => theorem.restsOn.map(({ name }) => name);
  t.deepEqual(axioms(R.GEN(c, x, R.CONJ(c, R.TRUTH(c), R.DISJ1(c, REFL(x), p)))), []);
  t.deepEqual(axioms(R.CASES(c, p)), ["BOOL_CASES_AX"]);
});

test("the quantifiers", (t) => {
  proves(t, R.GEN_ALL(c, given("R a b", "P a")), "!R (b:'a). R a b", "P a");
  proves(t, R.SPEC(c, y, given("!x y. R x y")), "!x. R y x");
  proves(t, R.SPECL(c, [y, x], given("!x y. R x y")), "R y x");
  proves(t, R.SPECL(c, [y, x], given("!x y. R x y", "P x")), "R y x", "P x");
  proves(t, R.SPECL(c, [a, b], given("!(x:'a) x. P x")), "P b");
  proves(t, R.SPEC_ALL(c, given("!x. P x", "Q x")), "P x'", "Q x");
  proves(t, R.ISPEC(c, term("i"), given("!x:'a. x = x")), "i = i");
  proves(t, R.EXISTS(c, term("?x. R x a"), a, given("R a a")), "?x. R x a");
  proves(t, R.SELECT_RULE(c, given("?x. P x")), "P (@x. P x)");
  proves(t, R.CHOOSE(c, a, assume("?x. P x"), given("p", "P a", "q")), "p", "?x. P x", "q");
  proves(t, R.EXT(c, given("!x. f x = g x")), "f = g");
  proves(t, R.EXISTS_EQ(c, x, given("P x = Q x")), "(?x. P x) = ?x. Q x");
  refuses(t, () => R.GEN(c, x, assume("P x")), "GEN: x is free in a hypothesis");
  refuses(t, () => R.SPEC(c, p, given("!x. P x")), /does not have the type/);
  refuses(t, () => R.SPECL(c, [a, b], given("!x. P x")), /not universally quantified/);
  refuses(t, () => R.EXISTS(c, term("?x. P x"), a, given("P b")), /for this witness/);
  refuses(t, () => R.CHOOSE(c, a, given("?x. P x"), assume("P a")), /free in a conclusion/);
  refuses(
    t,
    () => R.CHOOSE(c, a, given("?x. P x"), given("p", "Q a")),
    /free in another hypothesis/,
  );
  refuses(t, () => R.EXT(c, given("!x. R x x = P x")), /^EXT/);
});

test("conversions give undefined where they do not apply", (t) => {
  const notNot = rewrite("(~~p) = p");
  converts(t, R.LIST_BETA_CONV, "(\\x y. R y x) a b", "R b a");
  converts(t, R.ETA_CONV(c), "\\x. R a x", "R a");
  converts(t, R.ETA_CONV(c), "\\x. R x x");
  converts(t, R.THENC(notNot, R.ALL_CONV, R.BETA_CONV), "~~(\\x. P x) a", "P a");
  converts(t, R.THENC(notNot, R.BETA_CONV), "~~p");
  converts(t, R.ORELSEC(R.BETA_CONV, R.SYM_CONV), "a = b", "b = a");
  converts(t, R.REPEATC(c, notNot), "~~~~~p", "~p");
  converts(t, R.CHANGED_CONV(R.TRY_CONV(notNot)), "p");
  converts(t, R.BINOP_CONV(notNot), "~~p /\\ ~~q", "p /\\ q");
  converts(t, R.BINOP_CONV(notNot), "~~p /\\ q");
  converts(t, R.STRIP_QUANT_CONV(notNot), "!x y. ~~R x y", "!x y. R x y");
  converts(t, R.PATH_CONV("rblr", notNot), "!x. ~~P x /\\ ~~q", "!x. P x /\\ ~~q");
  converts(t, R.ALPHA_CONV(a), "!x. R x a");
  t.is(rhs(R.ALPHA_CONV(b)(term("!x. R x a")).concl).rand.bound, b);
});

test("each depth conversion has its own reach", (t) => {
  const redexes = "(\\x. (\\h. h x) (\\y. P y)) a";
  converts(t, R.ONCE_DEPTH_CONV(c, R.BETA_CONV), redexes, "(\\h. h a) (\\y. P y)");
  const buried = "(\\h. ~h a) (\\x. P x)";
  converts(t, R.DEPTH_CONV(c, R.BETA_CONV), buried, "~(\\x. P x) a");
  converts(t, R.REDEPTH_CONV(c, R.BETA_CONV), buried, "~P a");
  converts(t, R.TOP_SWEEP_CONV(c, R.BETA_CONV), "(\\x y. R x y) a b", "(\\y. R a y) b");
  converts(t, R.TOP_DEPTH_CONV(c, R.BETA_CONV), "(\\x y. R x y) a b", "R a b");
  proves(t, R.GSYM(c, given("!x. P x ==> (x = a) = q")), "!x. P x ==> q = (x = a)");
});

test("a bound variable is not mistaken for one in a hypothesis", (t) => {
  const conv = R.ONCE_DEPTH_CONV(c, R.PART_MATCH(c, lhs, assume("a = x")));
  proves(t, conv(term("!x. R x a")), "(!x. R x a) = !y. R y x", "a = x");
});

test("a depth conversion reaches the end of a long chain", (t) => {
  const f = term("f");
  const nested = (end) =>
    Array.from({ length: 30_000 }).reduce((rest) => mkApp(f, rest), term(end));
  t.true(aconv(rhs(R.TOP_DEPTH_CONV(c, R.BETA_CONV)(nested("(\\x. x) a")).concl), nested("a")));
});

test("MATCH_MP keeps general what the premise does not determine", (t) => {
  proves(t, R.MATCH_MP(c, given("!x y. P x ==> R x y"), given("P y")), "!x. R y x");
  proves(t, R.MATCH_MP(c, given("!x y:'a. x = x ==> x = y"), given("i = i")), "!j. i = j");
  proves(t, R.MATCH_MP(c, given("!x. ~P x"), given("P a")), "F");
  t.is(R.tryMatchMp(c, given("P a ==> q", "Q a"), given("P b")), undefined);
  refuses(t, () => R.MATCH_MP(c, given("p /\\ q ==> p"), given("p \\/ q")), /does not match/);
});

test("higher-order rules contract their own redexes only, and keep the user's names", (t) => {
  const pushNot = R.HO_PART_MATCH(c, lhs, given("!P. ~(!x:'a. P x) = ?x. ~P x"));
  converts(t, pushNot, "~!y. (\\x. R x y) a /\\ P y", "?y. ~((\\x. R x y) a /\\ P y)");
  t.is(rhs(pushNot(term("~!y. R y x")).concl).rand.bound, y);
  t.is(rhs(pushNot(term("~!y. Q y")).concl).rand.bound, y);
  converts(t, pushNot, "~!y. (\\x. R x x) y", "?y. ~(\\x. R x x) y");
  const choice = given("!P. (!x:'a. ?y:'b. P x y) ==> ?h. !x. P x (h x)");
  proves(t, R.HO_MATCH_MP(c, choice, given("!a. ?b. R b a")), "?f. !a. R (f a) a");
});

test("a specification gives each variable its own constant", (t) => {
  const specifies = (names, existence, text) => {
    const { constants, theorem } = R.specifyConstants(c, names, given(existence));
    const witnesses = constants.map((each) => [mkVar(each.name, each.type), mkConst(each)]);
    t.true(aconv(theorem.concl, subst(witnesses, term(text))), existence);
    t.deepEqual([theorem.hyps, theorem.restsOn.map(({ name }) => name)], [[], ["given"]]);
  };
  specifies(["q", "p"], "?p q. p ==> q", "q ==> p");
  specifies(["r"], "?p q. p ==> q", "?q. r ==> q");
  specifies(["q", "r"], "?p:bool. ?p. ~p", "~r");
  specifies(["f"], "?g. !x:'a. g x = x", "!x. f x = x");
});

test("a specification is held to its side conditions", (t) => {
  const refused = (names, existence, reason) =>
    refuses(t, () => R.specifyConstants(c, names, existence), `new_specification: ${reason}`);
  const hidden = "the type variable 'a is not in the new type";
  const tooMany = "there are more names than existential quantifiers";
  refused(["c"], assume("?p. p"), "the theorem has a hypothesis");
  refused(["c"], given("?p. p = q"), "the variable q is free");
  refused(["c"], given("?p. p = !x y:'a. x = y"), hidden);
  refused(["c", "d"], given("?(x:'a) p. p = !y. x = y"), hidden);
  refused(["c", "d"], given("?p. p"), tooMany);
  refused(["c"], given("!p. p"), tooMany);
});

test("definitions enter their constants, or change nothing", (t) => {
  const context = boolContext();
  const states = (theorem, text) => t.true(aconv(theorem.concl, context.term(text)), text);
  const define = (text) => R.newDefinition(context, "def", context.term(text));
  states(define("!y. K (x:'a) (y:'b) = x"), "!(y:'b) (x:'a). K x y = x");
  refuses(t, () => define("h x x = T"), /distinct variables/);
  refuses(t, () => define("h x = y"), /y is free/);
  t.is(context.term("h").kind, "var");

  const truth = R.TRUTH(context);
  const existence = R.EXISTS(context, context.term("?p. p"), truth.concl, truth);
  states(R.newSpecification(context, "spec", ["yes"], existence), "yes");
  t.is(context.term("yes").type, BOOL);

  const inhabited = R.EXISTS(context, context.term("?p. $= T p"), truth.concl, REFL(truth.concl));
  const typeAxiom = R.newTypeDefinition(context, "unit", inhabited);
  states(context.theorem("-", "unit_TY_DEF"), "?rep : unit -> bool. TYPE_DEFINITION ($= T) rep");
  const bijections = R.defineNewTypeBijections(
    context,
    { name: "iso", abs: "mk", rep: "dest" },
    typeAxiom,
  );
  states(bijections, "(!a. mk (dest a) = a) /\\ !r. (T = r) = (dest (mk r) = r)");
  t.deepEqual(
    bijections.restsOn.map(({ name }) => name),
    ["SELECT_AX"],
  );
  refuses(t, () => R.newTypeDefinition(context, "bad", existence), /not of the form/);
});

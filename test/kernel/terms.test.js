import test from "ava";
import fc from "fast-check";
import * as K from "../../src/kernel/index.ts";
import { smallTerms, smallTypes, smallVariables } from "../support/small-terms.js";

const { ALPHA_TYPE: A, BOOL, IND, mkAbs, mkApp, mkEq, mkFunType, mkImp, mkVar } = K;
const { aconv, inst, subst } = K;
const B = K.mkVartype("'b");
const [p, q] = ["p", "q"].map((name) => mkVar(name, BOOL));
const holds = (...property) => fc.assert(fc.property(...property), { seed: 1, numRuns: 600 });

// The reference: bound variables become indices, so nothing can be captured.

function showType(type, types) {
  if (type.kind === "variable") return types?.has(type) ? showType(types.get(type)) : type.name;
  return `${type.operator.name}(${type.args.map((arg) => showType(arg, types))})`;
}

function nameless(term, { terms, types } = {}, binders = []) {
  const part = (inner, bound = []) => nameless(inner, { terms, types }, [...bound, ...binders]);
  if (term.kind === "app") return `(${part(term.rator)} ${part(term.rand)})`;
  if (term.kind === "abs")
    return `(λ${showType(term.bound.type, types)}. ${part(term.body, [term.bound])})`;
  if (binders.includes(term)) return `#${binders.indexOf(term)}`;
  if (terms?.has(term)) return nameless(terms.get(term));
  return `[${term.name ?? term.constant.name}:${showType(term.type, types)}]`;
}

const substitutions = fc
  .array(
    smallVariables.chain((v) => fc.tuple(fc.constant(v), smallTerms(v.type, 2))),
    { minLength: 1 },
  )
  .map((pairs) => new Map(pairs));

/** `term`, many times over, so that it is too large to be done by recursion. */
const enlarged = (term) => Array.from({ length: 60 }).reduce((rest) => mkImp(term, rest), term);
const formulas = fc.oneof(
  { weight: 30, arbitrary: smallTerms(BOOL, 4) },
  {
    weight: 1,
    arbitrary: fc.tuple(smallVariables, smallTerms(BOOL, 3)).map(([v, t]) => mkAbs(v, enlarged(t))),
  },
);

test("substitution keeps types and captures nothing", (t) => {
  let renamed = 0;
  holds(formulas, substitutions, (term, terms) => {
    const result = subst(terms, term);
    K.walk(result, ({ name }) => (renamed += name === "x''" ? 1 : 0) >= 0);
    return result.type === term.type && nameless(result) === nameless(term, { terms });
  });
  t.true(renamed > 0, "the cases include some that need a new name");
});

test("instantiation captures nothing", (t) => {
  t.notThrows(() =>
    holds(formulas, smallTypes, smallTypes, (term, a, b) => {
      const types = new Map([
        [A, a],
        [B, b],
      ]);
      return nameless(inst(types, term)) === nameless(term, { types });
    }),
  );
  const [xa, xb] = [mkVar("x", A), mkVar("x", BOOL)];
  t.is(inst([[A, BOOL]], mkAbs(xa, xb)).bound.name, "x'");
  t.is(inst([[A, BOOL]], mkAbs(xb, xa)).bound.name, "x'");
});

test("alpha-equivalence and free variables agree with the reference", (t) => {
  let equivalent = 0;
  const closures = fc
    .tuple(smallVariables, smallVariables, smallTerms(BOOL, 1))
    .map(([u, v, body]) => mkAbs(u, mkAbs(v, body)));
  holds(fc.array(closures, { minLength: 12, maxLength: 12 }), ([a, ...others]) =>
    others.every((b) => {
      const same = nameless(a) === nameless(b);
      if (same && a.bound !== b.bound) equivalent++;
      return aconv(a, b) === same && (!same || a.hash === b.hash);
    }),
  );
  t.true(equivalent > 0);
  holds(formulas, smallVariables, (term, v) => {
    const isFree = nameless(term).includes(nameless(v));
    return K.isFreeIn(v, term) === isFree && K.freeVariables([term]).has(v) === isFree;
  });
});

test("a shared subterm is not equal to itself under different binders", (t) => {
  const body = enlarged(mkImp(p, q));
  t.false(aconv(mkAbs(p, mkAbs(q, body)), mkAbs(q, mkAbs(p, body))));
  t.deepEqual([...K.freeVariables([mkEq(mkApp(mkAbs(p, body), q), body)])], [q, p]);
});

test("types, variables and constants are interned", (t) => {
  t.is(mkFunType(A, BOOL), mkFunType(K.mkVartype("'a"), BOOL));
  t.is(mkVar("p", BOOL), p);
  t.is(mkEq(p, q).rator.rator, K.mkConst(K.EQUALS, mkFunType(BOOL, mkFunType(BOOL, BOOL))));
});

test("what does not change is kept, and what is shared stays shared", (t) => {
  const untouched = mkImp(q, q);
  t.is(subst([[p, q]], mkImp(p, untouched)).rand, untouched);
  t.is(inst([[A, IND]], untouched), untouched);

  const tower = (leaf) => Array.from({ length: 80 }).reduce((term) => mkImp(term, term), leaf);
  const x = mkVar("x", A);
  const result = subst([[p, q]], tower(p));
  t.is(result.rand, result.rator.rand);
  t.true(aconv(result, tower(q)));
  t.deepEqual([...K.freeVariables([inst([[A, IND]], tower(mkEq(x, x)))])], [mkVar("x", IND)]);
});

test("chains of 100,000 items do not overflow the stack", (t) => {
  const items = Array.from({ length: 100_000 }, (_, i) => mkVar(`x${i}`, A));
  const f = mkVar("f", mkFunType(A, mkFunType(A, A)));
  const curried = mkVar(
    "g",
    items.reduce((type) => mkFunType(A, type), A),
  );
  const chains = [
    () => items.reduceRight((rest, item) => mkApp(mkApp(f, item), rest)),
    () => items.reduce((rest, item) => mkApp(mkApp(f, rest), item)),
    () => items.reduce((head, item) => mkApp(head, item), curried),
  ];
  for (const chain of chains) {
    const term = chain();
    t.true(aconv(term, chain()));
    t.is(K.freeVariables([subst([[items[0], items[1]]], term)]).size, items.length);
    t.is(inst([[A, IND]], term).type, IND);
  }
});

test("ill-formed types and terms are refused", (t) => {
  const refuses = (make, message) => t.throws(make, { instanceOf: K.HolError, message });
  refuses(() => K.mkType(K.FUN, [BOOL]), "mk_type: fun has arity 2, not 1");
  refuses(() => K.newTypeOperator("t", "n", -1), /not an arity/);
  refuses(() => mkApp(p, q), /not a function/);
  refuses(() => mkImp(p, mkVar("x", IND)), /takes another type/);
  refuses(() => mkAbs(mkImp(p, q), p), /not a variable/);
  refuses(() => K.mkConst(K.EQUALS, mkFunType(BOOL, mkFunType(IND, BOOL))), /not an instance/);
  refuses(() => mkVar({ toString: () => "x" }, BOOL), /must be a string/);
});

/** Small steps that the proofs behind definitions share. */
import { ASSUME, DISCH, MK_COMB, MP, REFL } from "../kernel/index.ts";
import type { Term, Theorem, Type, Var } from "../kernel/index.ts";
import {
  AP_THM,
  CHOOSEL,
  DISJ1,
  DISJ2,
  DISJ_CASES,
  IMP_TRANS,
  PROVE_HYP,
  RATOR_CONV,
  SIMPLE_EXISTS,
} from "../proof/rules/index.ts";
import type { Conv } from "../proof/rules/index.ts";
import { destDisj, stripExists, stripRight } from "../terms/index.ts";
import type { Context } from "../theory/context.ts";

/** ⊢ a₁ = b₁, …, ⊢ aₙ = bₙ  ⟹  ⊢ f a₁ … aₙ = f b₁ … bₙ */
export function congruence(f: Term, equations: readonly Theorem[]): Theorem {
  return equations.reduce((result, equation) => MK_COMB(result, equation), REFL(f));
}

/** ⊢ f = g  ⟹  ⊢ f x₁ … xₙ = g x₁ … xₙ */
export function appliedTo(equation: Theorem, args: readonly Term[]): Theorem {
  return args.reduce((result, arg) => AP_THM(result, arg), equation);
}

/** The substitution of `terms` for `variables`. */
export function zip(variables: readonly Var[], terms: readonly Term[]): [Var, Term][] {
  return variables
    .map((variable, i): [Var, Term] => [variable, terms[i]])
    .filter(([from, to]) => from !== to);
}

/** For a key that the construction has put there itself. */
export function lookUp<K, V>(map: ReadonlyMap<K, V>, key: K): V {
  const value = map.get(key);
  if (value === undefined) throw new Error("a construction has lost one of its parts");
  return value;
}

/** ⊢ p  ⟹  ⊢ ∃xs. p */
export function witnessed(context: Context, variables: readonly Var[], theorem: Theorem): Theorem {
  return variables.reduceRight(
    (result, variable) => SIMPLE_EXISTS(context, variable, result),
    theorem,
  );
}

/** The rule that takes i and ⊢ pᵢ to ⊢ p₀ ∨ … ∨ pₙ, in constant time. */
export function disjunctionRule(
  context: Context,
  whole: Term,
): (index: number, theorem: Theorem) => Theorem {
  const implications: Theorem[] = [];
  let rest = whole;
  let fromRest = DISCH(whole, ASSUME(whole));
  for (let parts = destDisj(rest); parts; parts = destDisj(rest)) {
    const [left, right] = parts;
    implications.push(IMP_TRANS(DISCH(left, DISJ1(context, ASSUME(left), right)), fromRest));
    fromRest = IMP_TRANS(DISCH(right, DISJ2(context, left, ASSUME(right))), fromRest);
    rest = right;
  }
  implications.push(fromRest);
  return (index, theorem) => MP(implications[index], theorem);
}

/** ⊢ (∃xs. p₀) ∨ … ∨ (∃xs. pₙ),  and pᵢ ⊢ q for each i  ⟹  ⊢ q */
export function byCases(
  context: Context,
  cases: Theorem,
  prove: (index: number, assumption: Theorem, variables: readonly Var[]) => Theorem,
): Theorem {
  const proveCase = (disjunct: Term, index: number): Theorem => {
    context.tick();
    const [variables, body] = stripExists(disjunct);
    return CHOOSEL(context, variables, body, prove(index, ASSUME(body), variables));
  };
  const [steps, last] = stripRight((term): [[Term, Term], Term] | undefined => {
    const parts = destDisj(term);
    return parts && [[term, parts[0]], parts[1]];
  }, cases.concl);
  const proof = steps.reduceRight(
    (ifRest, [either, first], i) =>
      DISJ_CASES(context, ASSUME(either), proveCase(first, i), ifRest),
    proveCase(last, steps.length),
  );
  return PROVE_HYP(cases, proof);
}

/** As `stripApp`, but takes off no more than `count` arguments, however many there are. */
export function stripAtMost(count: number, term: Term): [operator: Term, args: Term[]] {
  const args: Term[] = [];
  let operator = term;
  for (; operator.kind === "app" && args.length < count; operator = operator.rator) {
    args.push(operator.rand);
  }
  return [operator, args.reverse()];
}

/** Applies `conv` to the term, or else to its operator, and so on. */
export function atHead(conv: Conv): Conv {
  return (term) => conv(term) ?? RATOR_CONV(atHead(conv))(term);
}

export function firstRepeated<T>(items: readonly T[]): T | undefined {
  const seen = new Set<T>();
  return items.find((item) => seen.has(item) || !seen.add(item));
}

export function typesOf(terms: readonly Term[]): Type[] {
  return terms.map(({ type }) => type);
}

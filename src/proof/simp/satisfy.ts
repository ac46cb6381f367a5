import { freeVariables, typeVariablesIn, type Term, type Theorem } from "../../kernel/index.ts";
import { conjuncts, instantiate, stripExists } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { fromConjuncts, matchPremises } from "../rewrite/implication.ts";
import { CONJUNCTS, EQT_INTRO, EXISTSL, PROVE_HYP } from "../rules/index.ts";

/** ⊢ (∃xs. p₁ ∧ … ∧ pₙ) ⇔ T,  if some values of the xs make each pᵢ one of the facts */
export function satisfy(
  context: Context,
  term: Term,
  facts: () => readonly Theorem[],
): Theorem | undefined {
  const [unknowns, body] = stripExists(term);
  if (unknowns.length === 0) return undefined;
  const known = facts().flatMap((fact) => CONJUNCTS(context, fact));
  const fixed = { variables: freeVariables([term]), types: typeVariablesIn(term) };
  for (const [match] of matchPremises(
    context,
    conjuncts(body),
    known.map(({ concl }) => concl),
    fixed,
  )) {
    const instance = known.reduce(
      (proof, fact) => PROVE_HYP(fact, proof),
      fromConjuncts(context, instantiate(match, body)),
    );
    return EQT_INTRO(
      context,
      EXISTSL(
        context,
        term,
        unknowns.map((unknown) => instantiate(match, unknown)),
        instance,
      ),
    );
  }
  return undefined;
}

import { freeVariables, typeVariablesIn, type Term, type Theorem } from "../../kernel/index.ts";
import { conjuncts, instantiate, stripExists } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { CONJUNCTS, EQT_INTRO, EXISTSL } from "../rules/index.ts";
import { PROVE_HYPS, fromConjuncts, matchPremises } from "../rules/index.ts";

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
  const formulas = known.map(({ concl }) => concl);
  const [found] = matchPremises(context, conjuncts(body), formulas, fixed);
  if (!found) return undefined;
  const [match] = found;
  const instance = PROVE_HYPS(known, fromConjuncts(context, instantiate(match, body)));
  const witnesses = unknowns.map((unknown) => instantiate(match, unknown));
  return EQT_INTRO(context, EXISTSL(context, term, witnesses, instance));
}

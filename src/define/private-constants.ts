/** Constants that only serve a proof. They are never entered in the signature. */
import { defineConstant, freeVariables, specifyConstants } from "../kernel/index.ts";
import type { Constant, Term, Theorem, Var } from "../kernel/index.ts";
import { unfold } from "../proof/rules/index.ts";
import { listMkAbs } from "../terms/index.ts";
import type { Context } from "../theory/context.ts";

/**
 * ⊢ c x₁ … xₙ = term,  by default over its free variables. Substitution and the checks on hypotheses take
 * time for each node, so a large term that every case of a proof mentions goes by such a name.
 */
export function abbreviation(
  context: Context,
  term: Term,
  variables: readonly Var[] = [...freeVariables([term])],
): Theorem {
  const { theorem } = defineConstant(context.theory, "abbreviation", listMkAbs(variables, term));
  return unfold(theorem, variables);
}

/** ⊢ ∃x₁ … xₙ. p  ⟹  ⊢ p[c₁/x₁ … cₙ/xₙ] */
export function specified(
  context: Context,
  names: readonly string[],
  existence: Theorem,
): { constants: Constant[]; theorem: Theorem } {
  return specifyConstants(context.theory, names, existence, context.theorem("bool", "EXISTS_DEF"));
}

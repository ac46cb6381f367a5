import { defineConstant, freeVariables } from "../kernel/index.ts";
import type { Term, Theorem, Var } from "../kernel/index.ts";
import { unfold } from "../proof/rules/index.ts";
import { listMkAbs } from "../terms/index.ts";
import type { Context } from "../theory/context.ts";

/**
 * ⊢ c x₁ … xₙ = term,  by default over its free variables, for a constant that is never entered in
 * the signature. Substitution and the checks on hypotheses take time for each node, so a large
 * term that every case of a proof mentions goes by such a name.
 */
export function abbreviation(
  context: Context,
  term: Term,
  variables: readonly Var[] = [...freeVariables([term])],
): Theorem {
  const { theorem } = defineConstant(context.theory, "abbreviation", listMkAbs(variables, term));
  return unfold(theorem, variables);
}

/** Picking a part of a theorem from under its quantifiers and antecedents. */
import { DISCH, HolError, isFreeIn, type Theorem } from "../../kernel/index.ts";
import { destImp, isConj, isForall } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { CONJUNCTS } from "./connectives.ts";
import { EQ_IMP_RULE, UNDISCH } from "./equality.ts";
import { GENL, openForall } from "./quantifiers.ts";

/** ⊢ ∀xs. c ⇒ (p ⇔ q)  ⟹  ⊢ ∀xs. c ⇒ p ⇒ q */
export function iffLR(context: Context, theorem: Theorem): Theorem {
  return inConclusion(context, (body) => EQ_IMP_RULE(body)[0], theorem);
}

/** ⊢ ∀xs. c ⇒ (p ⇔ q)  ⟹  ⊢ ∀xs. c ⇒ q ⇒ p */
export function iffRL(context: Context, theorem: Theorem): Theorem {
  return inConclusion(context, (body) => EQ_IMP_RULE(body)[1], theorem);
}

/** ⊢ ∀xs. c ⇒ p₁ ∧ … ∧ pₙ  ⟹  ⊢ ∀xs. c ⇒ pᵢ,  counting from 1 */
export function cj(context: Context, position: number, theorem: Theorem): Theorem {
  return inConclusion(
    context,
    (body) => {
      const conjunct = isConj(body.concl) ? CONJUNCTS(context, body)[position - 1] : undefined;
      if (!conjunct)
        throw new HolError("cj", `there is no conjunct number ${position}`, body.concl);
      return conjunct;
    },
    theorem,
  );
}

function inConclusion(
  context: Context,
  rule: (body: Theorem) => Theorem,
  theorem: Theorem,
): Theorem {
  if (isForall(theorem.concl)) {
    const [variables, body] = openForall(context, theorem);
    const result = inConclusion(context, rule, body);
    return GENL(
      context,
      variables.filter((variable) => isFreeIn(variable, result.concl)),
      result,
    );
  }
  const antecedent = destImp(theorem.concl)?.[0];
  return antecedent
    ? DISCH(antecedent, inConclusion(context, rule, UNDISCH(theorem)))
    : rule(theorem);
}

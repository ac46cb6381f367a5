import { BOOL, DEDUCT_ANTISYM, EQ_MP, HolError, REFL, mkAbs, mkVar } from "../../kernel/index.ts";
import type { Theorem } from "../../kernel/index.ts";
import { isTrue } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { SYM, sidesOf } from "./equality.ts";
import { lemma } from "./lemma.ts";

/** ⊢ T */
export const TRUTH = lemma((context) => {
  const x = mkVar("x", BOOL);
  return EQ_MP(SYM(context.theorem("bool", "T_DEF")), REFL(mkAbs(x, x)));
});

/** ⊢ p  ⟹  ⊢ p ⇔ T */
export function EQT_INTRO(context: Context, theorem: Theorem): Theorem {
  return DEDUCT_ANTISYM(theorem, TRUTH(context));
}

/** ⊢ p ⇔ T  ⟹  ⊢ p */
export function EQT_ELIM(context: Context, theorem: Theorem): Theorem {
  const [, right] = sidesOf("EQT_ELIM", theorem);
  if (!isTrue(right)) throw new HolError("EQT_ELIM", "the right side is not T", right);
  return EQ_MP(SYM(theorem), TRUTH(context));
}

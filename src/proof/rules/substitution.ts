/** Putting equals for equals, with no matching. */
import { BETA, REFL, TRANS, isFreeIn, mkAbs, mkApp } from "../../kernel/index.ts";
import type { Term, Theorem, Var } from "../../kernel/index.ts";
import { destEq, destNeg, occursFree, replaceTerms } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { EQF_INTRO } from "./connectives.ts";
import { AP_TERM, SYM, sidesOf } from "./equality.ts";
import { EQT_INTRO } from "./truth.ts";

/** ⊢ a = b  ⟹  ⊢ t[a] = t[b],  for all free occurrences of just that term `a` */
export function SUBS_CONV(context: Context, equation: Theorem): (term: Term) => Theorem {
  const [from, to] = sidesOf("SUBST1_TAC", equation);
  return (term) => {
    if (!occursFree(from, term)) return REFL(term);
    const hole = from.kind === "var" ? from : context.genvar(from.type);
    const template = mkAbs(hole, hole === from ? term : replaceTerms([[from, hole]], term));
    return TRANS(
      TRANS(SYM(BETA(mkApp(template, from))), AP_TERM(template, equation)),
      BETA(mkApp(template, to)),
    );
  };
}

/**
 * `theorem` as `⊢ v = t`, if it gives a variable a value that does not contain it. A boolean
 * variable or its negation does that too. With `wanted`, no other variable will do.
 */
export function asDefinition(
  context: Context,
  theorem: Theorem,
  wanted?: Var,
): Theorem | undefined {
  const isDefined = (term: Term | undefined, value?: Term): boolean =>
    term?.kind === "var" && term === (wanted ?? term) && !(value && isFreeIn(term, value));
  if (isDefined(theorem.concl)) return EQT_INTRO(context, theorem);
  if (isDefined(destNeg(theorem.concl))) return EQF_INTRO(context, theorem);
  const [left, right] = destEq(theorem.concl) ?? [];
  if (isDefined(left, right)) return theorem;
  return isDefined(right, left) ? SYM(theorem) : undefined;
}

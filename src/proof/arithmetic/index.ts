/** Arithmetic on numerals, and the decision procedure for linear arithmetic. */
import { BOOL, type Term, type Theorem } from "../../kernel/index.ts";
import { mkNeg } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { DEPTH_CONV, EQF_INTRO, EQT_INTRO, type Conv } from "../rules/index.ts";
import { outright, type Tactic } from "../tactics/tactic.ts";
import { decide, proveByArithmetic } from "./decide.ts";
import { RED_CONV } from "./reduce.ts";

export { ARITH_ss, REDUCE_ss } from "./fragments.ts";
export { RED_CONV, reducibleArity } from "./reduce.ts";

/** Does all the arithmetic on numerals in a term. */
export function REDUCE_CONV(context: Context): (term: Term) => Theorem {
  return DEPTH_CONV(context, RED_CONV(context));
}

export function DECIDE(context: Context, formula: Term): Theorem {
  return proveByArithmetic("DECIDE", context, [], formula);
}

/** Uses the goal's assumptions. */
export const DECIDE_TAC: Tactic = outright((goal, context) =>
  proveByArithmetic("DECIDE_TAC", context, goal.assumptions, goal.conclusion),
);

/** ⊢ p ⇔ T  or  ⊢ p ⇔ F,  where linear arithmetic proves p or its negation */
export function ARITH_CONV(context: Context): Conv {
  return (formula) => {
    if (formula.type !== BOOL) return undefined;
    const proof = decide("ARITH_CONV", context, [], formula).theorem;
    if (proof) return EQT_INTRO(context, proof);
    const refutation = decide("ARITH_CONV", context, [], mkNeg(context.signature, formula)).theorem;
    return refutation && EQF_INTRO(context, refutation);
  };
}

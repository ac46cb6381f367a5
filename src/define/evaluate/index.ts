/** Evaluation, by definitions and by the theorems marked `[compute]`. */
import type { Term, Theorem } from "../../kernel/index.ts";
import { CONV_RULE } from "../../proof/rules/index.ts";
import { CONV_TAC, type Tactic } from "../../proof/tactics/index.ts";
import type { Context } from "../../theory/context.ts";
import { Evaluator } from "./evaluator.ts";

/** ⊢ t = v */
export function EVAL(context: Context, term: Term, stepLimit?: number): Theorem {
  return new Evaluator(context, stepLimit).evaluate(term);
}

export function EVAL_RULE(context: Context, theorem: Theorem): Theorem {
  return CONV_RULE((term) => EVAL(context, term), theorem);
}

export const EVAL_TAC: Tactic = (goal, context) =>
  CONV_TAC((term) => EVAL(context, term))(goal, context);

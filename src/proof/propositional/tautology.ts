import type { Term, Theorem } from "../../kernel/index.ts";
import { mkNeg, requireFormula } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { refusalShowing } from "../limits.ts";
import { CCONTR } from "../rules/index.ts";
import { outright, type Tactic } from "../tactics/tactic.ts";
import { refute, solverBudget } from "./solver.ts";

export function TAUT(context: Context, formula: Term): Theorem {
  return tautology("TAUT", context, [], formula);
}

export const TAUT_TAC: Tactic = outright((goal, context) =>
  tautology("TAUT_TAC", context, goal.assumptions, goal.conclusion),
);

/** Proves `goal` from some of `assumptions`, by the truth tables of the connectives alone. */
function tautology(
  origin: string,
  context: Context,
  assumptions: readonly Term[],
  goal: Term,
): Theorem {
  requireFormula(origin, goal);
  const outcome = refute(solverBudget(origin, context), [
    mkNeg(context.signature, goal),
    ...assumptions,
  ]);
  if (outcome.absurdity) return CCONTR(context, goal, outcome.absurdity);
  throw refusalShowing(origin, "not a tautology; it is false when all these hold", outcome.model);
}

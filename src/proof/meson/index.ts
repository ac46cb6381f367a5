/** First-order proof search and the tautology prover, as rules and as tactics. */
import { HolError, type Term, type Theorem } from "../../kernel/index.ts";
import type { Context } from "../../theory/context.ts";
import { TacticError, solved, type Goal, type Tactic } from "../tactics/tactic.ts";
import { meson } from "./meson.ts";
import { tautology } from "./tautology.ts";

/** The tactic that proves its goal outright, and shows the goal if it cannot. */
export function provingTactic(prove: (goal: Goal, context: Context) => Theorem): Tactic {
  return (goal, context) => {
    try {
      return solved(prove(goal, context));
    } catch (error) {
      if (!(error instanceof HolError)) throw error;
      throw new TacticError(error.origin, error.reason, goal, ...error.culprits);
    }
  };
}

/** Takes no notice of the goal's assumptions. */
export function MESON_TAC(lemmas: readonly Theorem[]): Tactic {
  return provingTactic(({ conclusion }, context) =>
    meson("MESON_TAC", context, lemmas, [], conclusion),
  );
}

/** Also goes by the names `metis_tac`, `METIS_TAC` and `PROVE_TAC`, which `origin` may give. */
export function ASM_MESON_TAC(lemmas: readonly Theorem[], origin = "ASM_MESON_TAC"): Tactic {
  return provingTactic((goal, context) =>
    meson(origin, context, lemmas, goal.assumptions, goal.conclusion),
  );
}

export function METIS_PROVE(context: Context, lemmas: readonly Theorem[], formula: Term): Theorem {
  return meson("METIS_PROVE", context, lemmas, [], formula);
}

export function TAUT(context: Context, formula: Term): Theorem {
  return tautology("TAUT", context, [], formula);
}

export const TAUT_TAC: Tactic = provingTactic((goal, context) =>
  tautology("TAUT_TAC", context, goal.assumptions, goal.conclusion),
);

/** Running a tactic to the end, and holding it to what it was asked. */
import { BOOL, HolError, aconv, markedTheorem } from "../../kernel/index.ts";
import type { Term, Theorem } from "../../kernel/index.ts";
import { TermMap } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { restated } from "../rules/index.ts";
import { TacticError, apply, solved, type Goal, type Tactic } from "./tactic.ts";

export function prove(context: Context, statement: Term, tactic: Tactic): Theorem {
  return TAC_PROOF(context, { assumptions: [], conclusion: statement }, tactic);
}

export function TAC_PROOF(context: Context, goal: Goal, tactic: Tactic): Theorem {
  checkGoal("prove", goal);
  const { subgoals, justify } = apply(tactic, goal, context);
  if (subgoals.length > 0) {
    const left = subgoals.length === 1 ? "a goal" : `${subgoals.length} goals`;
    throw new TacticError("prove", `the tactic leaves ${left} unproved`, subgoals);
  }
  return achieving("prove", goal, justify([]));
}

/** Fails unless the subgoals really imply the goal, which is tried on stand-ins for their proofs. */
export function VALID(tactic: Tactic): Tactic {
  return (goal, context) => {
    const reduction = apply(tactic, goal, context);
    achieving(
      "VALID",
      goal,
      reduction.justify(reduction.subgoals.map((subgoal) => pretend("unproved", subgoal))),
    );
    return reduction;
  };
}

/** Proves any goal. The theorem, and all that use it, bear the mark `cheat`. */
export const cheat: Tactic = (goal) => solved(pretend("cheat", goal));

export function checkGoal(origin: string, { assumptions, conclusion }: Goal): void {
  const misfit = [conclusion, ...assumptions].find(({ type }) => type !== BOOL);
  if (misfit) throw new HolError(origin, "a goal must have type bool", misfit, misfit.type);
}

/** `theorem`, worded as `goal` is, if it proves that from no more than its assumptions. */
export function achieving(origin: string, goal: Goal, theorem: Theorem): Theorem {
  if (!aconv(theorem.concl, goal.conclusion)) {
    throw new TacticError(
      origin,
      "the tactic is invalid: it proves something else",
      goal,
      theorem.concl,
    );
  }
  const assumed = new TermMap(goal.assumptions.map((assumption) => [assumption, true]));
  const stray = theorem.hyps.find((hyp) => !assumed.has(hyp));
  if (stray) {
    throw new TacticError(
      origin,
      "the tactic is invalid: it relies on a hypothesis that the goal does not assume",
      goal,
      stray,
    );
  }
  return restated(goal.conclusion, theorem);
}

function pretend(mark: string, { assumptions, conclusion }: Goal): Theorem {
  return markedTheorem(mark, assumptions, conclusion);
}

import { HolError, freeVariables } from "../../kernel/index.ts";
import type { Term, Theorem, Type, Var } from "../../kernel/index.ts";
import type { Context } from "../../theory/context.ts";

export interface Goal {
  /** Newest first. */
  readonly assumptions: readonly Term[];
  readonly conclusion: Term;
}

/** The goals that a tactic leaves, and the way from their theorems to that of its own goal. */
export interface Reduction {
  readonly subgoals: readonly Goal[];
  readonly justify: (theorems: readonly Theorem[]) => Theorem;
}

/** A tactic fails by throwing a `HolError`. It keeps no state, so one value serves any context. */
export type Tactic = (goal: Goal, context: Context) => Reduction;
export type TheoremTactic = (theorem: Theorem) => Tactic;
export type TheoremTactical = (next: TheoremTactic) => TheoremTactic;

/** A tactic's failure, with the goals that it could not get past. */
export class TacticError extends HolError {
  readonly goals: readonly Goal[];

  constructor(
    tactic: string,
    reason: string,
    goals: Goal | readonly Goal[],
    ...culprits: (Term | Type)[]
  ) {
    super(tactic, reason, ...culprits);
    this.goals = "conclusion" in goals ? [goals] : goals;
  }
}

export function solved(theorem: Theorem): Reduction {
  return { subgoals: [], justify: () => theorem };
}

export function reducedTo(subgoal: Goal, justify: (theorem: Theorem) => Theorem): Reduction {
  return { subgoals: [subgoal], justify: ([theorem]) => justify(theorem) };
}

export function withConclusion({ assumptions }: Goal, conclusion: Term): Goal {
  return { assumptions, conclusion };
}

export function variablesOf({ assumptions, conclusion }: Goal): Set<Var> {
  return freeVariables([conclusion, ...assumptions]);
}

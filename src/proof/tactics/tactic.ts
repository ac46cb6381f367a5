import { HolError, aconv, freeVariables } from "../../kernel/index.ts";
import type { Term, Theorem, Type, Var } from "../../kernel/index.ts";
import type { Context } from "../../theory/context.ts";
import { LimitError } from "../limits.ts";

export interface Goal {
  /** Newest first. */
  readonly assumptions: readonly Term[];
  readonly conclusion: Term;
}

/** The goals that a tactic leaves, and the way from their theorems to that of its own goal. */
export interface Reduction<Subgoal = Goal> {
  readonly subgoals: readonly Subgoal[];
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

export function reducedTo<Subgoal = Goal>(
  subgoal: Subgoal,
  justify: (theorem: Theorem) => Theorem,
): Reduction<Subgoal> {
  return { subgoals: [subgoal], justify: ([theorem]) => justify(theorem) };
}

export function withConclusion({ assumptions }: Goal, conclusion: Term): Goal {
  return { assumptions, conclusion };
}

export function variablesOf({ assumptions, conclusion }: Goal): Set<Var> {
  return freeVariables([conclusion, ...assumptions]);
}

/** Applies a tactic so that, however it fails, the failure says on which goal. */
export function apply(tactic: Tactic, goal: Goal, context: Context): Reduction {
  context.tick();
  try {
    return tactic(goal, context);
  } catch (error) {
    if (!isFailure(error) || error instanceof TacticError) throw error;
    const failure = new TacticError(error.origin, error.reason, goal, ...error.culprits);
    throw Object.assign(failure, { cause: error.cause ?? error });
  }
}

/** `action()`, or `undefined` if it fails as tactics and rules do. */
export function unlessFailed<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (isFailure(error)) return undefined;
    throw error;
  }
}

function isFailure(thrown: unknown): thrown is HolError {
  return thrown instanceof HolError && !(thrown instanceof LimitError);
}

/** The tactic that proves its goal in one go, or fails on it. */
export function outright(prove: (goal: Goal, context: Context) => Theorem): Tactic {
  return (goal, context) => apply(() => solved(prove(goal, context)), goal, context);
}

/** The tactic that `choose` picks once it has seen the goal. */
export function given(choose: (goal: Goal, context: Context) => Tactic): Tactic {
  return (goal, context) => choose(goal, context)(goal, context);
}

/** What `dest` finds in the conclusion, for a tactic that cannot go on without it. */
export function conclusionAs<T>(
  name: string,
  shape: string,
  dest: (term: Term) => T | undefined,
  goal: Goal,
): T {
  const parts = dest(goal.conclusion);
  if (parts === undefined) throw new TacticError(name, `the goal is not ${shape}`, goal);
  return parts;
}

export function sameGoal(a: Goal, b: Goal): boolean {
  return (
    aconv(a.conclusion, b.conclusion) &&
    a.assumptions.length === b.assumptions.length &&
    a.assumptions.every((assumption, i) => aconv(assumption, b.assumptions[i]))
  );
}

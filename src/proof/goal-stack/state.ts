/** A proof in progress, as a value that never changes. */
import { HolError, type Theorem } from "../../kernel/index.ts";
import { achieving } from "../tactics/prove.ts";
import type { Goal, Reduction } from "../tactics/tactic.ts";

/** One use of a tactic whose subgoals are not all proved yet. */
export interface Level {
  readonly reduction: Reduction;
  /** The positions of the subgoals that are left, in the order in which they come up. */
  readonly open: readonly number[];
  readonly proved: ReadonlyMap<number, Theorem>;
  readonly below: Level | undefined;
}

export type ProofState =
  | { readonly kind: "open"; readonly goal: Goal; readonly top: Level }
  | { readonly kind: "proved"; readonly goal: Goal; readonly theorem: Theorem };

export function initialState(goal: Goal): ProofState {
  const justify = ([theorem]: readonly Theorem[]): Theorem => achieving("expand", goal, theorem);
  return { kind: "open", goal, top: levelOf({ subgoals: [goal], justify }, undefined) };
}

/** The goals that the latest unfinished step has left, the current one first. */
export function topGoals(origin: string, state: ProofState): Goal[] {
  const { reduction, open } = topOf(origin, state);
  return open.map((position) => reduction.subgoals[position]);
}

/** The state once the current goal is reduced, and the subgoals that this proves, innermost first. */
export function reduced(state: ProofState, reduction: Reduction): [ProofState, Theorem[]] {
  const finished: Theorem[] = [];
  let level = levelOf(reduction, topOf("expand", state));
  while (level.open.length === 0) {
    const { below, proved } = level;
    const theorem = level.reduction.justify(
      [...proved].sort(([a], [b]) => a - b).map(([, proof]) => proof),
    );
    if (!below) return [{ kind: "proved", goal: state.goal, theorem }, finished.slice(0, -1)];
    finished.push(theorem);
    level = {
      ...below,
      open: below.open.slice(1),
      proved: new Map(below.proved).set(below.open[0], theorem),
    };
  }
  return [{ kind: "open", goal: state.goal, top: level }, finished];
}

export function rotated(state: ProofState, count: number): ProofState {
  if (!Number.isInteger(count) || count < 0)
    throw new HolError("rotate", `cannot rotate by ${count}`);
  const top = topOf("rotate", state);
  const cut = count % top.open.length;
  return {
    kind: "open",
    goal: state.goal,
    top: { ...top, open: [...top.open.slice(cut), ...top.open.slice(0, cut)] },
  };
}

function levelOf(reduction: Reduction, below: Level | undefined): Level {
  return { reduction, open: [...reduction.subgoals.keys()], proved: new Map(), below };
}

function topOf(origin: string, state: ProofState): Level {
  if (state.kind === "proved")
    throw new HolError(origin, "the initial goal is proved, so no goal is left");
  return state.top;
}

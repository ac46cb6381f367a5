/** Ways of putting tactics together. */
import { HolError, type Theorem } from "../../kernel/index.ts";
import { TacticError, apply, reducedTo, sameGoal, unlessFailed } from "./tactic.ts";
import type { Goal, Reduction, Tactic } from "./tactic.ts";

/** `REPEAT` gives up after this many steps, and one more for each node of the goal. */
const REPEAT_LIMIT = 5_000;

export const ALL_TAC: Tactic = (goal) => reducedTo(goal, (theorem) => theorem);

export function FAIL_TAC(reason: string, name = "FAIL_TAC"): Tactic {
  return (goal) => {
    throw new TacticError(name, reason, goal);
  };
}

export const NO_TAC = FAIL_TAC("it always fails", "NO_TAC");

/** `outer`, with each of its subgoals reduced further. */
export function refine(outer: Reduction, inner: readonly Reduction[]): Reduction {
  return {
    subgoals: inner.flatMap(({ subgoals }) => subgoals),
    justify(theorems) {
      let used = 0;
      return outer.justify(
        inner.map(({ subgoals, justify }) =>
          justify(theorems.slice(used, (used += subgoals.length))),
        ),
      );
    },
  };
}

/** Each tactic in turn, on all the goals that the one before leaves. */
export function EVERY(tactics: readonly Tactic[]): Tactic {
  return (goal, context) => {
    const rounds: Reduction[] = [];
    let subgoals: readonly Goal[] = [goal];
    for (const tactic of tactics) {
      const inner = subgoals.map((subgoal) => apply(tactic, subgoal, context));
      for (const reduction of inner) rounds.push(reduction);
      subgoals = inner.flatMap((reduction) => reduction.subgoals);
    }
    // The reductions are in breadth-first order, so read backwards they are served from a queue.
    const justify = (theorems: readonly Theorem[]): Theorem => {
      const queue = theorems.toReversed();
      let next = 0;
      for (const { subgoals, justify } of rounds.toReversed()) {
        queue.push(justify(queue.slice(next, (next += subgoals.length)).reverse()));
      }
      return queue[next];
    };
    return { subgoals, justify };
  };
}

export function THEN(...tactics: readonly Tactic[]): Tactic {
  return EVERY(tactics);
}

/** One tactic of `branches` for each subgoal. */
export function THENL(first: Tactic, branches: readonly Tactic[]): Tactic {
  return (goal, context) => {
    const outer = apply(first, goal, context);
    const { subgoals } = outer;
    if (subgoals.length === 0) return outer;
    if (subgoals.length !== branches.length) {
      const reason = `the number of subgoals is ${subgoals.length}, but that of tactics is ${branches.length}`;
      throw new TacticError("THENL", reason, subgoals);
    }
    return refine(
      outer,
      subgoals.map((subgoal, i) => apply(branches[i], subgoal, context)),
    );
  };
}

/** `second` must prove the first subgoal. */
export function THEN1(first: Tactic, second: Tactic, name = "THEN1"): Tactic {
  return (goal, context) => {
    const outer = apply(first, goal, context);
    const [subgoal, ...others] = outer.subgoals;
    if (!subgoal)
      throw new TacticError(name, "the first tactic leaves no subgoal for the second", goal);
    const inner = apply(second, subgoal, context);
    if (inner.subgoals.length > 0) {
      throw new TacticError(
        name,
        "the second tactic does not prove the first subgoal",
        inner.subgoals,
      );
    }
    return {
      subgoals: others,
      justify: (theorems) => outer.justify([inner.justify([]), ...theorems]),
    };
  };
}

/** Applies `selector` to the first subgoal that it fits, or to `all` of them, and brings those to the front. */
export function THEN_SELECT(first: Tactic, selector: Tactic, all = false): Tactic {
  return (goal, context) => {
    const outer = apply(first, goal, context);
    const selected = new Map<number, Reduction>();
    for (const [index, subgoal] of outer.subgoals.entries()) {
      const reduction =
        all || selected.size === 0 ? unlessFailed(() => selector(subgoal, context)) : undefined;
      if (reduction) selected.set(index, reduction);
    }
    if (selected.size === 0) throw new TacticError(">~", "no subgoal fits", outer.subgoals);
    const order = [...new Set([...selected.keys(), ...outer.subgoals.keys()])];
    const places = [...order.keys()].sort((i, j) => order[i] - order[j]);
    const justify = (theorems: readonly Theorem[]): Theorem =>
      outer.justify(places.map((place) => theorems[place]));
    return refine(
      { ...outer, justify },
      order.map((index) => selected.get(index) ?? ALL_TAC(outer.subgoals[index], context)),
    );
  };
}

/** The first tactic that does not fail. If all do, the failure is that of the last. */
export function ORELSE(...tactics: readonly Tactic[]): Tactic {
  return (goal, context) => {
    for (const tactic of tactics.slice(0, -1)) {
      const reduction = unlessFailed(() => tactic(goal, context));
      if (reduction) return reduction;
    }
    return (tactics.at(-1) ?? FAIL_TAC("there is no tactic to try", "FIRST"))(goal, context);
  };
}

export function TRY(tactic: Tactic): Tactic {
  return ORELSE(tactic, ALL_TAC);
}

/** Reduces `root` and all that comes of it, by a loop, until `step` leaves each as it is. */
export function exhaustively<Task>(
  root: Task,
  step: (task: Task) => Reduction<Task> | undefined,
): Reduction<Task> {
  const subgoals: Task[] = [];
  // The tree of steps in prefix order, with `undefined` for a task that is left.
  const steps: (Reduction<Task> | undefined)[] = [];
  const pending = [root];
  for (let task = pending.pop(); task; task = pending.pop()) {
    const reduction = step(task);
    steps.push(reduction);
    if (!reduction) subgoals.push(task);
    else for (const subtask of reduction.subgoals.toReversed()) pending.push(subtask);
  }
  const justify = (theorems: readonly Theorem[]): Theorem => {
    const proved: Theorem[] = [];
    let left = theorems.length;
    for (const reduction of steps.toReversed()) {
      const premises = proved.splice(proved.length - (reduction?.subgoals.length ?? 0)).reverse();
      proved.push(reduction ? reduction.justify(premises) : theorems[--left]);
    }
    return proved[0];
  };
  return { subgoals, justify };
}

/** Applies `tactic` to the goal and all that come of it, until it fails or changes nothing. */
export function REPEAT(tactic: Tactic): Tactic {
  return (root, context) => {
    const limit = REPEAT_LIMIT + root.conclusion.size;
    let steps = 0;
    return exhaustively(root, (goal) => {
      context.tick();
      if (steps++ > limit)
        throw new HolError("REPEAT", `the tactic still applies after ${limit} steps`);
      const reduction = unlessFailed(() => tactic(goal, context));
      return reduction && !isUnchanged(goal, reduction) ? reduction : undefined;
    });
  };
}

export function NTAC(count: number, tactic: Tactic): Tactic {
  return EVERY(Array.from({ length: count }, () => tactic));
}

export function CHANGED_TAC(tactic: Tactic): Tactic {
  return (goal, context) => {
    const reduction = tactic(goal, context);
    if (isUnchanged(goal, reduction))
      throw new TacticError("CHANGED_TAC", "the tactic changes nothing", goal);
    return reduction;
  };
}

/** The same subgoals, last first. */
export function REVERSE(tactic: Tactic): Tactic {
  return (goal, context) => {
    const { subgoals, justify } = tactic(goal, context);
    return {
      subgoals: subgoals.toReversed(),
      justify: (theorems) => justify(theorems.toReversed()),
    };
  };
}

function isUnchanged(goal: Goal, { subgoals }: Reduction): boolean {
  return subgoals.length === 1 && sameGoal(subgoals[0], goal);
}

// The goal stack.
import { BOOL, type Term, type Theorem } from "../kernel/index.ts";
import { showState } from "../proof/goal-stack/index.ts";
import { newStack } from "../script/bindings/proof/goal-stack.ts";
import type { Interpreter } from "../script/interpreter/interpreter.ts";
import { printOptions } from "../theory/printing.ts";
import { termOf, usingTactic } from "./reader.ts";
import type { Tactic } from "./tactic.ts";

export interface Goal {
  /** Newest first. */
  readonly assumptions: readonly Term[];
  readonly conclusion: Term;
}

/** A command gives the goals that it leaves, the current one first. It changes nothing if it fails. */
export interface GoalFunctions {
  /** Starts a proof, and sets any other aside until this one is dropped. */
  setGoal(conclusion: Term | string, assumptions?: readonly (Term | string)[]): Goal[];
  /** Applies a tactic to the current goal, unless its justification would not prove that. */
  expand(tactic: Tactic | string): Goal[];
  /** As `expand`, but an invalid tactic is found out only when the proof ends. */
  expandf(tactic: Tactic | string): Goal[];
  /** Moves so many goals from the front to the back. */
  rotate(count: number): Goal[];
  /** Undoes the last change of the proof. */
  backup(): Goal[];
  /** Undoes the last `backup`. */
  redo(): Goal[];
  restart(): Goal[];
  /** Marks the state of the proof for `restore`. */
  save(): Goal[];
  restore(): Goal[];
  /** Abandons the current proof. */
  drop(): Goal[];
  /** Says how many earlier states to keep. */
  setBackup(count: number): void;
  topGoal(): Goal;
  /** The theorem of a finished proof. */
  topThm(): Theorem;
  /** The state of the proof, as the REPL shows it. */
  p(): string;
}

/** @internal */
export function goalFunctions(interpreter: Interpreter): GoalFunctions {
  const { context } = interpreter;
  const stack = interpreter.once(newStack);
  const goalsAfter =
    <Args extends unknown[]>(act: (...args: Args) => unknown) =>
    (...args: Args): Goal[] => {
      act(...args);
      return stack.state?.kind === "open" ? stack.topGoals() : [];
    };
  const formula = (given: Term | string): Term => termOf("setGoal", interpreter, given, BOOL);
  return {
    setGoal: goalsAfter((conclusion, assumptions = []) =>
      stack.setGoal({ assumptions: assumptions.map(formula), conclusion: formula(conclusion) }),
    ),
    expand: goalsAfter((tactic) =>
      usingTactic("expand", interpreter, tactic, (inner) => stack.expand(inner)),
    ),
    expandf: goalsAfter((tactic) =>
      usingTactic("expandf", interpreter, tactic, (inner) => stack.expandf(inner)),
    ),
    rotate: goalsAfter((count) => stack.rotate(count)),
    backup: goalsAfter(() => stack.backup()),
    redo: goalsAfter(() => stack.redo()),
    restart: goalsAfter(() => stack.restart()),
    save: goalsAfter(() => stack.save()),
    restore: goalsAfter(() => stack.restore()),
    drop: goalsAfter(() => stack.drop()),
    setBackup: (count) => stack.setBackup(count),
    topGoal: () => stack.topGoals()[0],
    topThm: () => stack.topThm(),
    p: () => showState(context, stack.state, printOptions(context)),
  };
}

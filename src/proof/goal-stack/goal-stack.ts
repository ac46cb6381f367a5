import { HolError, type Theorem } from "../../kernel/index.ts";
import type { Context } from "../../theory/context.ts";
import { VALID, checkGoal } from "../tactics/prove.ts";
import { apply, type Goal, type Tactic } from "../tactics/tactic.ts";
import { History } from "./history.ts";
import { initialState, reduced, rotated, topGoals, type ProofState } from "./state.ts";

const KEPT_STATES = 15;

/** Interactive proofs. A new goal sets the others aside until it is dropped. A failure changes nothing. */
export class GoalStack {
  readonly #context: Context;
  readonly #proofs: History<ProofState>[] = [];
  #keptStates = KEPT_STATES;

  constructor(context: Context) {
    this.#context = context;
  }

  /** The state of the current proof, if there is one. */
  get state(): ProofState | undefined {
    return this.#proofs.at(-1)?.current;
  }

  setGoal(goal: Goal): void {
    checkGoal("set_goal", goal);
    this.#proofs.push(new History(initialState(goal), this.#keptStates));
  }

  /** Refuses a tactic whose justification would not prove the goal. Gives the subgoals it proves. */
  expand(tactic: Tactic): Theorem[] {
    return this.expandf(VALID(tactic));
  }

  /** As `expand`, but an invalid tactic is found out only when the proof ends. */
  expandf(tactic: Tactic): Theorem[] {
    const proof = this.#proof("expand");
    const [state, finished] = reduced(
      proof.current,
      apply(tactic, topGoals("expand", proof.current)[0], this.#context),
    );
    proof.moveTo(state);
    return finished;
  }

  rotate(count: number): void {
    const proof = this.#proof("rotate");
    proof.moveTo(rotated(proof.current, count));
  }

  topGoals(): Goal[] {
    return topGoals("top_goal", this.#proof("top_goal").current);
  }

  topThm(): Theorem {
    const state = this.#proof("top_thm").current;
    if (state.kind === "open") throw new HolError("top_thm", "the initial goal is not proved yet");
    return state.theorem;
  }

  backup(): void {
    this.#proof("backup").backup();
  }

  redo(): void {
    this.#proof("redo").redo();
  }

  restart(): void {
    this.#proof("restart").restart();
  }

  save(): void {
    this.#proof("save").save();
  }

  restore(): void {
    this.#proof("restore").restore();
  }

  drop(count = 1): void {
    this.#proof("drop");
    this.#proofs.splice(Math.max(this.#proofs.length - count, 0));
  }

  setBackup(count: number): void {
    if (!Number.isInteger(count) || count < 0)
      throw new HolError("set_backup", `cannot keep ${count} states`);
    this.#keptStates = count;
    this.#proofs.at(-1)?.keepAtMost(count);
  }

  #proof(origin: string): History<ProofState> {
    const proof = this.#proofs.at(-1);
    if (!proof) throw new HolError(origin, "there is no goal; set one with g");
    return proof;
  }
}

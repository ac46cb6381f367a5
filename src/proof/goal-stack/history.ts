import { HolError } from "../../kernel/index.ts";

/** A value, with its latest earlier values and those that were undone. */
export class History<State> {
  readonly #initial: State;
  #current: State;
  #past: State[] = [];
  #undone: State[] = [];
  readonly #saved: State[] = [];
  #limit: number;

  constructor(initial: State, limit: number) {
    this.#initial = initial;
    this.#current = initial;
    this.#limit = limit;
  }

  get current(): State {
    return this.#current;
  }

  moveTo(state: State): void {
    this.#undone = [];
    this.#advance(state);
  }

  backup(): void {
    const previous = this.#past.pop();
    if (previous === undefined) throw new HolError("backup", "there is no earlier state left");
    this.#undone.push(this.#current);
    this.#current = previous;
  }

  redo(): void {
    const next = this.#undone.pop();
    if (next === undefined) throw new HolError("redo", "nothing has been undone");
    this.#advance(next);
  }

  restart(): void {
    this.moveTo(this.#initial);
  }

  save(): void {
    this.#saved.push(this.#current);
  }

  /** Returns to the latest saved state other than this one, or else to the first state. */
  restore(): void {
    while (this.#saved.at(-1) === this.#current) this.#saved.pop();
    this.moveTo(this.#saved.at(-1) ?? this.#initial);
  }

  keepAtMost(limit: number): void {
    this.#limit = limit;
    this.#past = this.#past.slice(Math.max(0, this.#past.length - limit));
  }

  #advance(state: State): void {
    this.#past.push(this.#current);
    this.#current = state;
    this.keepAtMost(this.#limit);
  }
}

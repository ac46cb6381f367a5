import { HolError } from "../kernel/error.ts";
import type { Tactic as Inner } from "../proof/tactics/tactic.ts";
import type { Code } from "../script/interpreter/code.ts";

/** @internal */
export interface Compiled {
  readonly inner: Inner;
  /** The text that its failures are placed in. */
  readonly code: Code;
}

/** What `hol.tactic` makes. It can be used any number of times, and within other tactics. */
export class Tactic {
  readonly #compiled: Compiled;

  /** @internal */
  constructor(compiled: Compiled) {
    this.#compiled = compiled;
  }

  /** @internal */
  static open(origin: string, tactic: Tactic): Compiled {
    if (#compiled in Object(tactic)) return tactic.#compiled;
    throw new HolError(origin, "it takes a tactic, or the text of one");
  }
}

import type { Constant } from "../../kernel/index.ts";
import type { Context } from "../../theory/context.ts";
import type { StoredTheorem } from "../../theory/segment.ts";
import { constantsOf } from "../check/follower.ts";

/** What the current theory gains from now on. */
export class Additions {
  readonly #context: Context;
  readonly #theorems: number;
  readonly #changes: number;

  constructor(context: Context) {
    this.#context = context;
    this.#theorems = context.theories.saved.length;
    this.#changes = context.theories.current.scopeChanges.length;
  }

  get theorems(): StoredTheorem[] {
    const { theories } = this.#context;
    const isKept = (stored: StoredTheorem): boolean =>
      theories.find(stored.theory, stored.name) === stored;
    return theories.saved.slice(this.#theorems).filter(isKept);
  }

  get constants(): Constant[] {
    const { signature, theories } = this.#context;
    const changes = theories.current.scopeChanges.slice(this.#changes);
    return [...new Set(constantsOf(changes, signature))];
  }
}

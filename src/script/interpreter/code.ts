import { SourceError, type Span } from "../../syntax/diagnostic.ts";

/** A text that ML is being run from: a file, or one input of the REPL. */
export class Code {
  readonly #failures = new WeakMap<Error, Span>();

  constructor(readonly text: string) {}

  /** `action()`. A failure is put down to `span`, unless it has a place in this text already. */
  blaming<T>(span: Span, action: () => T): T {
    try {
      return action();
    } catch (failure) {
      if (failure instanceof Error && !this.#failures.has(failure)) {
        this.#failures.set(failure, span);
      }
      throw failure;
    }
  }

  /** `action()`, whose `SourceError`s are known to be about this text. */
  reading<T>(action: () => T): T {
    try {
      return action();
    } catch (failure) {
      if (failure instanceof SourceError && !this.#failures.has(failure)) {
        this.#failures.set(failure, failure.diagnostic);
      }
      throw failure;
    }
  }

  placeOf(failure: Error): Span | undefined {
    return this.#failures.get(failure);
  }
}

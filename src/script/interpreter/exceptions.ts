// ML's exceptions as they are thrown, and what is thrown as ML's exceptions.
import { HolError } from "../../kernel/index.ts";
import { SourceError } from "../../syntax/diagnostic.ts";
import { Interrupt } from "../../theory/interrupt.ts";
import { constructed, opaque, type Kind } from "./kinds.ts";
import { Constructed, Foreign, Raised } from "./value.ts";

/** What `HOL_ERR` carries. */
export const holError = opaque<Error>({
  name: "hol_error",
  show: ({ message }) => JSON.stringify(message),
});

export const exception: Kind<Error> = {
  name: "exn",
  from(value, interpreter, origin) {
    const made = constructed.from(value, interpreter, origin);
    if (made.name === "Interrupt") return new Interrupt();
    const isFailure = made.name === "HOL_ERR" && made.argument !== undefined;
    return isFailure ? holError.from(made.argument, interpreter, origin) : new Raised(made);
  },
  to: (thrown) =>
    thrown instanceof Raised
      ? thrown.exception
      : new Constructed("HOL_ERR", new Foreign(holError.species, thrown)),
};

/** `action()`, or else what `handler` makes of its failure. An interrupt is never handled. */
export function handling<T>(action: () => T, handler: (failure: Error) => T): T {
  try {
    return action();
  } catch (thrown) {
    if (thrown instanceof HolError || thrown instanceof SourceError) return handler(thrown);
    throw thrown;
  }
}

export function total<T>(action: () => T): T | undefined {
  return handling<T | undefined>(action, () => undefined);
}

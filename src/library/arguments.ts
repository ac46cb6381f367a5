// A caller in JavaScript has no compiler to check its arguments.
import { HolError, isTerm, isTheorem, isType } from "../kernel/index.ts";
export function checkChoice(
  origin: string,
  what: string,
  given: string,
  choices: readonly string[],
): void {
  if (choices.includes(given)) return;
  throw new HolError(origin, `${what} is one of ${choices.join(", ")}, so it cannot be ${given}`);
}

/** For a width or a limit, which may also be `Infinity`. */
export function checkCount(origin: string, what: string, count: number): void {
  if (count === Infinity || (Number.isInteger(count) && count > 0)) return;
  throw new HolError(origin, `${what} is a whole number above 0, so it cannot be ${count}`);
}

const KINDS = { term: isTerm, type: isType, theorem: isTheorem };

/** `inner`, refusing a last argument of another kind, such as the text of one. */
export function checkingLast<F extends (...args: never[]) => unknown>(
  kind: keyof typeof KINDS,
  origin: string,
  inner: F,
): F {
  const checked = (...args: never[]): unknown => {
    if (KINDS[kind](args[inner.length - 1])) return inner(...args);
    throw new HolError(origin, `its last argument is not a ${kind}: make one with \`${kind}\``);
  };
  return checked as F;
}

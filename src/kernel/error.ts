import type { Term } from "./term.ts";
import type { Type } from "./type.ts";

/** A refusal by the logic: which function refused, and why. */
export class HolError extends Error {
  override name = "HolError";
  /** What the reason speaks of, in order, for a front end to print in the user's notation. */
  readonly culprits: readonly (Term | Type)[];

  constructor(
    readonly origin: string,
    readonly reason: string,
    ...culprits: (Term | Type)[]
  ) {
    super(`${origin}: ${reason}`);
    this.culprits = culprits;
  }
}

import type { Rule } from "../../grammar/rule.ts";

/** What is wrong with a pair of rules. */
export interface Finding {
  readonly kind: "mixed level" | "two roles" | "indistinct" | "splitting";
  readonly message: string;
  /** A short term that shows it. */
  readonly example: string;
}

export interface Clash extends Finding {
  /** The newer declaration, which brought the clash. */
  readonly rule: Rule;
  readonly other: Rule;
}

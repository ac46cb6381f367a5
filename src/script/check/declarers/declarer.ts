import type { ScopeChange } from "../../../elaborate/scope/change.ts";
import type { Grammar } from "../../../grammar/grammar.ts";
import type { Value } from "../../calls/value.ts";
import type { Gap } from "../gaps.ts";
import type { Site } from "../site.ts";

/** What a declaration adds to a theory, as far as that is known. */
export type Addition = ScopeChange | Gap;

export interface Loss {
  readonly reason: string;
  /** The grammar in force at the call. */
  readonly grammar: Grammar;
}

/** How to follow the calls of one of HOL4's ML functions. */
export interface Declarer<Where = Site, Added = Addition> {
  /** How many arguments it takes in turn, if not one. */
  readonly arity?: number;
  /** Whether it acts on this file alone, even without `temp_` in front. */
  readonly isLocal?: boolean;
  /** Gives `undefined` if the arguments do not tell. */
  follow?(site: Where, ...args: Value[]): readonly Added[] | undefined;
  /** What is left unknown if the call cannot be followed. Without it, nothing that matters. */
  lost?(loss: Loss, ...args: (Value | undefined)[]): Addition[];
}

export type Declarers = Readonly<Record<string, Declarer>>;

export function isGap(addition: Addition): addition is Gap {
  return "reason" in addition;
}

import type { Call } from "../../calls/value.ts";
import { loseMeaning, NAME_FUNCTIONS } from "./names.ts";
import type { Effect, Reading, Readings } from "./reading.ts";
import { RULE_FUNCTIONS } from "./rules.ts";
import { TYPE_FUNCTIONS } from "./types.ts";

export const NOTATION_FUNCTIONS: Readings = {
  ...RULE_FUNCTIONS,
  ...NAME_FUNCTIONS,
  ...TYPE_FUNCTIONS,
};

/** These take two arguments in turn, and the others one. */
const CURRIED = new Set(["set_fixity", "remove_ovl_mapping", "gen_remove_ovl_mapping"]);

export const ARITIES = Object.keys(NOTATION_FUNCTIONS).map(
  (name) => [name, CURRIED.has(name) ? 2 : 1] as const,
);

/** What a call does to notation, if that can be told. */
export function effectOf({ name, args }: Call): Effect | undefined {
  const reading: Reading | undefined = NOTATION_FUNCTIONS[name];
  // Taking a meaning from a name that is not known cannot change how any text is grouped.
  return (args && reading?.(...args)) ?? (reading === loseMeaning ? [] : undefined);
}

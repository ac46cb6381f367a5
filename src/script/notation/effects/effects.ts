import type { Watched } from "../../calls/evaluation.ts";
import type { Call } from "../../calls/value.ts";
import { loseMeaning, NAME_FUNCTIONS } from "./names.ts";
import type { Effect, Readings } from "./reading.ts";
import { RULE_FUNCTIONS } from "./rules.ts";
import { IMPORT_FUNCTIONS, TYPE_FUNCTIONS } from "./types.ts";

export const NOTATION_FUNCTIONS: Readings = {
  ...RULE_FUNCTIONS,
  ...NAME_FUNCTIONS,
  ...TYPE_FUNCTIONS,
};
const ALL: Readings = { ...NOTATION_FUNCTIONS, ...IMPORT_FUNCTIONS };

/** These take two arguments in turn, and the others one. */
const CURRIED = new Set(["set_fixity", "remove_ovl_mapping", "gen_remove_ovl_mapping"]);

/** The functions that change notation in a file that names these libraries. */
export function notationFunctions(libraries: readonly string[]): Watched {
  const names = Object.keys(libraries.includes("Import") ? ALL : NOTATION_FUNCTIONS);
  return new Map(names.map((name) => [name, CURRIED.has(name) ? 2 : 1]));
}

/** What a call of one of the `notationFunctions` does, if that can be told. */
export function effectOf({ name, args }: Call): Effect | undefined {
  const reading = ALL[name];
  // Taking a meaning from a name that is not known cannot change how any text is grouped.
  return (args && reading(...args)) ?? (reading === loseMeaning ? [] : undefined);
}

import { StandardTheories } from "../../src/grammar/standard.ts";
import { readData } from "../../src/host/data.ts";

export const standard = new StandardTheories(readData);

/** The grammar of `hol` and these theories. */
export function grammarOf(...theories) {
  return standard.grammar(["hol", ...theories]);
}

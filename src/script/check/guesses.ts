// The constants that ML code is likely to define, going by the names in it.
import { looksLikeVariable, type Gap } from "./gaps.ts";
import type { Site } from "./site.ts";

const DEFINITION = /^(?:val\s*\(?|Theorem\s+)\s*([A-Za-z][\w']*)_(?:def|DEF)\b/;
const NAME_IN_STRING = /"([A-Za-z][\w']*?)(?:_def|_DEF)?"/g;

/** Whatever makes `foo_def` makes `foo`. Code that `isLost` may make the names in its strings too. */
export function guessedNames({ block, file, environment }: Site, isLost: boolean): Gap[] {
  if (block.kind !== "ml" && block.kind !== "derived-theorem") return [];
  const code = file.slice(block);
  const matches = [DEFINITION.exec(code), ...(isLost ? code.matchAll(NAME_IN_STRING) : [])];
  const names = matches
    .flatMap((match) => match?.[1] ?? [])
    .filter((name) => !looksLikeVariable(name) && environment.scope.meanings(name).length === 0);
  if (names.length === 0) return [];
  return [
    { kind: "names", names, reason: `it seems to be defined by the ML at ${file.placeOf(block)}` },
  ];
}

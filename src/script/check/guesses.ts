// The constants that ML code is likely to define, going by the names in it.
import { itemsOf, type Maybe } from "../calls/value.ts";
import { unfollowed } from "../notation/declarations.ts";
import type { Loss } from "./declarers/declarer.ts";
import type { Gap } from "./gaps.ts";
import { looksLikeVariable } from "./name-shapes.ts";
import type { Site } from "./site.ts";

const DEFINITION = /^(?:val\s*\(?|Theorem\s+)\s*([A-Za-z][\w']*)_(?:def|DEF)\b/;
const DEFINER = /^val[^=]*=[^"`‘“]*?\b(define_\w+|\w+Define)\b/;
const NAMED_BY_CALL = /^val[^=]*=\s*[\w.]*[dD]ef(?:ine|n)?\s[^"\n]*"([A-Za-z][\w']*?)(?:_def)?"/;

/** Whatever makes `foo_def` makes `foo`. */
export function guessedName(site: Site): Gap[] {
  const { block, file, environment } = site;
  if (block.kind !== "ml" && block.kind !== "derived-theorem") return [];
  const name = DEFINITION.exec(file.slice(block))?.[1];
  return name && environment.scope.meanings(name).length === 0 ? definedAt(site, name) : [];
}

/** A call such as `liftdef th "foo"` gives `foo` a meaning, whether or not it has one already. */
export function guessedArgument(site: Site): Gap[] {
  const name = site.block.kind === "ml" && NAMED_BY_CALL.exec(site.file.slice(site.block))?.[1];
  return name ? definedAt(site, name) : [];
}

function definedAt({ block, file, setting }: Site, name: string): Gap[] {
  if (looksLikeVariable(name) || setting.gaps.has(name)) return [];
  const reason = `it seems to be defined by the ML at ${file.placeOf(block)}`;
  return [{ kind: "names", names: [name], reason }];
}

/** A function that is not known, but is called `define_…` or `…Define`, is taken at its word. */
export function guessedDefiner({ block, file }: Site): Gap[] {
  const name = block.kind === "ml" ? DEFINER.exec(file.slice(block))?.[1] : undefined;
  return name === undefined ? [] : [{ kind: "definitions", reason: unfollowed(name, block, file) }];
}

/** A call that is not followed may have defined anything, and most likely what it was told to. */
export function lostToCode({ reason }: Loss, ...args: Maybe[]): Gap[] {
  return [
    { kind: "definitions", reason },
    { kind: "names", names: namesIn(args), reason },
  ];
}

/** The strings among the arguments of a function that defines things, outside any term that ML builds. */
function namesIn(values: readonly Maybe[]): string[] {
  return values.flatMap((value) => {
    if (value?.kind === "string") return looksLikeVariable(value.value) ? [] : [value.value];
    return namesIn(value?.kind === "record" ? [...value.fields.values()] : (itemsOf(value) ?? []));
  });
}

import { continuesName } from "../grammar/characters.ts";
import type { Token } from "../syntax/tree.ts";

const BRACKET = /[()[\]{}]/;
const PUNCTUATION = /[()[\]{},;.]/;

/**
 * Whether a token that the grammar lacks, such as `+-`, `[[` or `<=_c`, could span these two.
 * If so, HOL4 may read them one way when they touch and another when they are apart.
 */
export function couldBeOneToken(left: Token, right: Token): boolean {
  if (left.text === ",") return false;
  const last = left.text === "<|" ? "[" : left.text.slice(-1);
  const first = right.text === "|>" ? "]" : right.text.charAt(0);
  if (isInName(last)) return !isInName(first) && !PUNCTUATION.test(first);
  if (isInName(first)) return !PUNCTUATION.test(last);
  return !(isBracketBeside(last, first) || isBracketBeside(first, last));
}

/** Literals count as names, and so do the halves of astral letters. */
function isInName(character: string): boolean {
  return continuesName(character.charCodeAt(0)) || /["«»‹›\ud800-\udfff]/.test(character);
}

function isBracketBeside(bracket: string, other: string): boolean {
  return BRACKET.test(bracket) && "(),;.".includes(other);
}

import { continuesName, isWord } from "../grammar/characters.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { Keywords } from "../grammar/keywords.ts";
import { endOfToken } from "./term-tokens.ts";

/** Whether two tokens, written with nothing between them, might be read as anything else. */
export function wouldFuse(left: string, right: string, grammar: Grammar): boolean {
  const last = left[left.length - 1];
  const first = right[0];
  const isHol4 = grammar.tables.lexicon === "hol4";
  if (last === "(" && first === "*") return true;
  // `*)` would end an ML comment around the block. People do write `R^*)`, so that stays.
  if (last === "*" && first === ")" && left[0] !== "^") return true;
  if (last === "#" && first === '"') return true;
  if (isHol4 && last === "^" && /[A-Za-z(^]/.test(first)) return true;
  if (isAntiquotation(left)) return /[\w']/.test(last) && /[\w']/.test(first);
  if (isEnclosed(left) || isEnclosed(right) || isAntiquotation(right)) return false;
  // Half of a decimal: with the digits that may follow, `1.` is the start of `1.5`.
  if (last === "." && first >= "0" && first <= "9") return true;
  if (last === "'" && continuesName(right.codePointAt(0) ?? 0)) return true;
  if (left[0] === "'" && /^'+\w/.test(left)) return continuesName(right.codePointAt(0) ?? 0);
  const keywords = Keywords.of(grammar);
  const joined = left + right;
  return endOfToken(joined, 0, keywords) !== left.length || beginsCompound(joined, right, keywords);
}

function isAntiquotation(token: string): boolean {
  return token[0] === "^" && /^\^[A-Za-z(]/.test(token);
}

/** Strings, characters, quoted names and comments end where they end. */
function isEnclosed(token: string): boolean {
  return token.length > 1 && /^(?:["«‹]|#"|\(\*|\$?\$var\$\()/.test(token);
}

/** Whether a third token could complete a known one, as `>` would after `|` and `-`. */
function beginsCompound(joined: string, right: string, keywords: Keywords): boolean {
  const compounds = keywords.compoundsFrom(joined.charCodeAt(0));
  return compounds.some(
    (compound) =>
      compound.startsWith(joined) &&
      !(isWord(right) && continuesName(compound.codePointAt(joined.length) ?? 0)),
  );
}

// How plain text splits into the tokens of a term.
import {
  CharClass,
  DOLLAR,
  PRIME,
  classOf,
  codeAt,
  endOfAll,
  endOfRun,
  IN_NAME,
  isGapAt,
} from "../grammar/characters.ts";
import type { Keywords } from "../grammar/keywords.ts";
import { endOfHolLightToken } from "./hol-light.ts";
import { misplaced } from "./messages.ts";
import { Lexeme, Role } from "./vocabulary.ts";

const NUMBER = /\d[\d_]*\._*\d[\d_]*|(?:0b[\d_]*\d[\d_]*|0x[\da-fA-F_]+|\d[\d_]*)[A-Za-z]?/y;
const AFTER_THEORY = /\$(?:[A-Za-z][\w']*|0|[#?+*/\\=<>&%@!,:;_|~-]+)/y;
/** The `³'` of `x'³'`, which is short for three primes. */
const PRIME_COUNT = /[⁰¹²³⁴-⁹]+'/y;

const PUNCTUATION = new Map([
  ["(", Role.Open],
  [")", Role.Close],
  [".", Role.Dot],
  [",", Role.Comma],
  ["::", Role.Restriction],
  [":", Role.Colon],
]);

export function endOfMatch(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

/** The end of the token at `at`: the longest that the grammar knows, or else a plain one. */
export function endOfToken(plain: string, at: number, keywords: Keywords): number {
  if (keywords.lexicon === "hol-light") return endOfHolLightToken(plain, at);
  const code = plain.charCodeAt(at);
  if (code === DOLLAR) {
    const end = endOfRepeats(plain, at);
    return end === at + 1 && !isGapAt(plain, end) ? endOfToken(plain, end, keywords) : end;
  }
  const end = endOfPlainToken(plain, at);
  if (isGapAt(plain, end)) return end;
  for (const known of keywords.compoundsFrom(code)) {
    if (plain.startsWith(known, at)) return Math.max(end, at + known.length);
  }
  return end;
}

function endOfPlainToken(plain: string, at: number): number {
  const code = codeAt(plain, at);
  switch (classOf(code)) {
    case CharClass.Letter: {
      const end = endOfRun(plain, at, IN_NAME);
      if (end === plain.length) return end;
      if (plain.charCodeAt(end) === DOLLAR) return endOfMatch(AFTER_THEORY, plain, end);
      return plain.charCodeAt(end - 1) === PRIME ? endOfMatch(PRIME_COUNT, plain, end) : end;
    }
    case CharClass.Digit:
      return endOfMatch(NUMBER, plain, at);
    case CharClass.Symbol:
      return endOfRun(plain, at, CharClass.Symbol);
    case CharClass.Mark:
      return endOfRepeats(plain, at);
    default:
      return at + 1;
  }
}

function endOfRepeats(plain: string, at: number): number {
  return endOfAll(plain, at, (next) => next === plain.charCodeAt(at));
}

/** The token at `at` in plain text that starts at the offset `base`. */
export function termToken(plain: string, at: number, base: number, keywords: Keywords): Lexeme {
  const end = endOfToken(plain, at, keywords);
  const start = base + at;
  const code = codeAt(plain, at);
  const isHol4 = keywords.lexicon === "hol4";
  if (isHol4 && code === PRIME && classOf(plain.codePointAt(end) ?? 32) === CharClass.Letter) {
    const word = plain.slice(at, endOfRun(plain, end, IN_NAME));
    const fault = `a type variable such as \`${word}\` cannot stand in a term`;
    return Lexeme.invalid(word, start, fault);
  }
  const keyword = keywords.get(plain, at, end);
  if (keyword !== undefined) {
    const type = PUNCTUATION.get(keyword.text) ?? (keyword.binder ? Role.Binder : Role.Keyword);
    return new Lexeme(type, keyword.text, start, keyword);
  }
  const text = plain.slice(at, end);
  const kind = classOf(code);
  if (kind === CharClass.Digit && (isHol4 || /^(?:\d+|0x[\da-f]+|0b[01]+)$/i.test(text)))
    return new Lexeme(Role.Literal, text, start);
  if (kind === CharClass.Stray || (kind === CharClass.Other && code !== DOLLAR))
    return Lexeme.invalid(text, start, misplaced(code));
  return new Lexeme(Role.Name, text, start);
}

// How a run of characters splits into the tokens of a term.
import {
  CharClass,
  classOf,
  codeAt,
  continuesName,
  endOfRun,
  isSymbol,
} from "../grammar/characters.ts";
import type { Keywords } from "../grammar/keywords.ts";
import { endOfHolLightToken } from "./hol-light.ts";
import { Lexeme, Role } from "./vocabulary.ts";

const NUMBER = /\d[\d_]*\._*\d[\d_]*|(?:0b[\d_]*\d[\d_]*|0x[\da-fA-F_]+|\d[\d_]*)[A-Za-z]?/y;
const AFTER_THEORY = /\$(?:[A-Za-z][\w']*|0|[#?+*/\\=<>&%@!,:;_|~-]+)/y;
/** The `³'` of `x'³'`, which is short for three primes. */
const PRIME_COUNT = /[⁰¹²³⁴-⁹]+'/y;
const PRIME = 39;
const DOLLAR = 36;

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
export function endOfToken(run: string, at: number, keywords: Keywords): number {
  if (keywords.lexicon === "hol-light") return endOfHolLightToken(run, at);
  const code = run.charCodeAt(at);
  if (code === DOLLAR) {
    const end = endOfRun(run, at, (next) => next === DOLLAR);
    return end === at + 1 && end < run.length ? endOfToken(run, end, keywords) : end;
  }
  const end = endOfPlainToken(run, at);
  if (end === run.length) return end;
  for (const known of keywords.compoundsFrom(code) ?? []) {
    if (run.startsWith(known, at)) return Math.max(end, at + known.length);
  }
  return end;
}

function endOfPlainToken(run: string, at: number): number {
  const code = codeAt(run, at);
  switch (classOf(code)) {
    case CharClass.Letter: {
      const end = endOfRun(run, at, continuesName);
      if (end === run.length) return end;
      if (run.charCodeAt(end) === DOLLAR) return endOfMatch(AFTER_THEORY, run, end);
      return run.charCodeAt(end - 1) === PRIME ? endOfMatch(PRIME_COUNT, run, end) : end;
    }
    case CharClass.Digit:
      return endOfMatch(NUMBER, run, at);
    case CharClass.Symbol:
      return endOfRun(run, at, isSymbol);
    case CharClass.Mark:
      return endOfRun(run, at, (next) => next === code);
    default:
      return at + 1;
  }
}

/** The token at `at` in a run that starts at the offset `base`. */
export function termToken(run: string, at: number, base: number, keywords: Keywords): Lexeme {
  const end = endOfToken(run, at, keywords);
  const text = run.slice(at, end);
  const start = base + at;
  const code = text.charCodeAt(0);
  const isHol4 = keywords.lexicon === "hol4";
  if (isHol4 && code === PRIME && classOf(run.codePointAt(end) ?? 32) === CharClass.Letter) {
    const word = run.slice(at, endOfRun(run, end, continuesName));
    return Lexeme.invalid(
      word,
      start,
      `a type variable such as \`${word}\` cannot stand in a term`,
    );
  }
  const keyword = keywords.get(text);
  if (keyword !== undefined) {
    const type = PUNCTUATION.get(text) ?? (keyword.binder ? Role.Binder : Role.Keyword);
    return new Lexeme(type, text, start, keyword);
  }
  const kind = classOf(code);
  if (kind === CharClass.Digit && (isHol4 || /^(?:\d+|0x[\da-f]+|0b[01]+)$/i.test(text)))
    return new Lexeme(Role.Literal, text, start);
  if (kind === CharClass.Other && code !== DOLLAR) {
    const name = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
    return Lexeme.invalid(text, start, `the character ${name} cannot stand here`);
  }
  return new Lexeme(Role.Name, text, start);
}

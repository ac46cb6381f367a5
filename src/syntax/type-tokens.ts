// How plain text splits into the tokens of a type, or of a datatype declaration.
import type { TokenType } from "chevrotain";
import {
  CharClass,
  DOLLAR,
  PRIME,
  UNDERSCORE,
  classOf,
  continuesName,
  endOfAll,
  endOfRun,
  IN_NAME,
  isGapAt,
} from "../grammar/characters.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { Keywords } from "../grammar/keywords.ts";
import { endOfHolLightToken, holLightTypeRole } from "./hol-light.ts";
import { misplaced } from "./messages.ts";
import { Lexeme, Role } from "./vocabulary.ts";

const BRACKETS = new Map([
  ["(", Role.TypeOpen],
  [")", Role.TypeClose],
  [",", Role.TypeComma],
  ["[", Role.IndexOpen],
  ["]", Role.IndexClose],
]);

const DATATYPE_SYMBOLS = new Map([
  ["<|", Role.FieldsOpen],
  ["|>", Role.FieldsClose],
  ["=>", Role.Then],
  ["=", Role.Equals],
  ["|", Role.Bar],
  [";", Role.Semicolon],
  [":", Role.Colon],
]);

function startsVariable(code: number): boolean {
  return code === PRIME || (code >= 0x3b1 && code <= 0x3c9 && classOf(code) === CharClass.Letter);
}

function isTypeSymbol(code: number): boolean {
  if (classOf(code) & (CharClass.Space | CharClass.Stray)) return false;
  if (BRACKETS.has(String.fromCodePoint(code))) return false;
  return code === UNDERSCORE || !continuesName(code);
}

/** The token at `at` in plain text that starts at the offset `base`. */
export function typeToken(plain: string, at: number, base: number, grammar: Grammar): Lexeme {
  const code = plain.codePointAt(at) ?? 0;
  const lexeme = (type: TokenType, end: number): Lexeme => {
    const text = plain.slice(at, end);
    const isInfix = grammar.tables.typeInfixes.some(({ token }) => token === text);
    return new Lexeme(isInfix ? Role.TypeInfix : type, text, base + at);
  };
  if (classOf(code) === CharClass.Stray)
    return Lexeme.invalid(plain[at], base + at, misplaced(code));
  const bracket = BRACKETS.get(plain[at]);
  if (bracket !== undefined) return lexeme(bracket, at + 1);
  if (grammar.tables.lexicon === "hol-light") {
    const end = endOfHolLightToken(plain, at);
    return lexeme(holLightTypeRole(plain.slice(at, end), grammar), end);
  }
  if (startsVariable(code)) return lexeme(Role.TypeVariable, endOfRun(plain, at, IN_NAME));
  if (classOf(code) === CharClass.Digit) {
    return lexeme(Role.TypeNumeral, endOfRun(plain, at, CharClass.Digit));
  }
  if (continuesName(code)) {
    const end = endOfAll(plain, at, (next) => continuesName(next) || next === DOLLAR);
    return lexeme(Role.TypeName, end);
  }
  return lexeme(Role.Name, endOfAll(plain, at, isTypeSymbol));
}

export function datatypeToken(plain: string, at: number, base: number, grammar: Grammar): Lexeme {
  const isEscaped = plain[at] === "$" && !isGapAt(plain, at + 1);
  const token = typeToken(plain, isEscaped ? at + 1 : at, base, grammar);
  if (token.tokenType === Role.Invalid) return token;
  if (isEscaped) return new Lexeme(Role.Name, `$${token.text}`, base + at);
  if (token.text === "of") return new Lexeme(Role.Of, token.text, token.start);
  if (token.tokenType !== Role.Name) return token;
  // A run of symbols that does not begin with punctuation, such as `::` or `==>`, is a name.
  if (!/^(?:=(?!=)|[|;]|<\||:(?!:))/.test(token.text)) return token;
  for (const [text, type] of DATATYPE_SYMBOLS) {
    if (token.text.startsWith(text)) return new Lexeme(type, text, token.start);
  }
  return token;
}

/** Whether `token`, coming after a whole type in a term, is read as more of that type. */
export function extendsType(token: Lexeme, grammar: Grammar): boolean {
  if (token.tokenType === Role.TypeInfix || token.tokenType === Role.IndexOpen) return true;
  if (token.tokenType !== Role.TypeName) return false;
  if (grammar.tables.typeNames.has(token.text) || token.text.includes("$")) return true;
  return !grammar.isFullyKnown && Keywords.of(grammar).get(token.text) === undefined;
}

/** Follows an annotation token by token, to tell where the type ends and the term goes on. */
export class TypeExtent {
  #depth = 0;
  #isWhole = false;

  /** Whether the token belongs to the type. Once one does not, the type is over. */
  takes(token: Lexeme, grammar: Grammar): boolean {
    if (this.#isWhole && this.#depth === 0 && !extendsType(token, grammar)) return false;
    const type = token.tokenType;
    if (type === Role.TypeOpen || type === Role.IndexOpen) this.#depth++;
    if (type === Role.TypeClose || type === Role.IndexClose) this.#depth--;
    this.#isWhole = !NEEDS_MORE.has(type);
    return this.#depth >= 0 && type !== Role.Name;
  }
}

const NEEDS_MORE = new Set([Role.TypeOpen, Role.IndexOpen, Role.TypeComma, Role.TypeInfix]);

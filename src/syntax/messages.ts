// The wording of syntax errors.
import { EOF, type IParserErrorMessageProvider, type IToken } from "chevrotain";
import { SourceError, type Span } from "./diagnostic.ts";
import { eitherOf } from "./near.ts";
import type { Token } from "./tree.ts";
import type { Lexeme } from "./vocabulary.ts";

/** What each rule of the grammar reads, in a user's words. */
const EXPECTED: Readonly<Record<string, string>> = {
  term: "a term",
  bindings: "a variable to bind",
  binding: "a variable to bind",
  typeAtom: "a type",
  datatype: "a constructor or `<|`",
  declaredName: "a name",
};

/** Expected where a whole term or type has been read and a token is left over. */
export const THE_END = "the end";

const expectedIn = ({ ruleName }: { ruleName: string }): string => EXPECTED[ruleName] ?? "more";

/** Gives only what was expected. `unexpected` makes the sentence, as it does for the table's rules. */
export const EXPECTATIONS: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: ({ expected }) => expected.LABEL ?? expected.name,
  buildNotAllInputParsedMessage: () => THE_END,
  buildNoViableAltMessage: expectedIn,
  buildEarlyExitMessage: expectedIn,
};

export function quoted(text: string): string {
  const [line] = text.split("\n");
  return line.length > 30 || line !== text ? `\`${line.slice(0, 30)}…\`` : `\`${text}\``;
}

/** Why a character is no part of any token. A byte that is not UTF-8 is read as a lone surrogate. */
export function misplaced(code: number): string {
  if (code >= 0xd800 && code <= 0xdfff) return "this byte is not UTF-8: save the file as UTF-8";
  return `the character U+${code.toString(16).toUpperCase().padStart(4, "0")} cannot stand here`;
}

export function oneOf(tokens: Iterable<string>): string {
  return eitherOf(Array.from(tokens, quoted));
}

/** At the end of the text there is nothing to point at, so the error is put at `last`. */
export function unexpected(
  expected: string,
  found: IToken,
  last: Span,
  opener?: Token,
): SourceError {
  const notes = opener && [{ message: `to go with this ${quoted(opener.text)}`, span: opener }];
  if (found.tokenType === EOF) {
    return new SourceError(`expected ${expected}, but the text ends here`, last, notes);
  }
  const token = found as Lexeme;
  if (token.fault !== undefined) return new SourceError(token.fault, token);
  if (expected === THE_END) {
    return new SourceError(`this ${quoted(token.text)} goes with nothing before it`, token);
  }
  return new SourceError(`expected ${expected}, but found ${quoted(token.text)}`, token, notes);
}

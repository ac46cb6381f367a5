// The first stage of lexing, which needs no table: it sets comments, literals and antiquotations
// apart from the plain text between them. The table then says how the plain text splits.
import {
  createToken,
  Lexer,
  type CustomPatternMatcherFunc,
  type IToken,
  type TokenType,
} from "chevrotain";
import type { LexiconName } from "../grammar/change.ts";
import { lazy } from "./lazy.ts";
import { endOfComment, endOfParenthesizedMl, endOfString } from "./skip.ts";

/** Matches from `opening` to the end that `findEnd` gives. */
function enclosed(
  opening: RegExp,
  findEnd: (text: string, at: number) => number,
): CustomPatternMatcherFunc {
  return (text, at) => {
    opening.lastIndex = at;
    const end = opening.test(text) ? findEnd(text, at) : -1;
    return end < 0 ? null : [text.slice(at, end)];
  };
}

/** Matches all that comes before the next `opening`. */
function upTo(opening: RegExp): CustomPatternMatcherFunc {
  return (text, at) => {
    opening.lastIndex = at;
    const end = opening.exec(text)?.index ?? text.length;
    return end === at ? null : [text.slice(at, end)];
  };
}

const chunk = (
  name: string,
  pattern: RegExp | CustomPatternMatcherFunc,
  ...categories: TokenType[]
): TokenType => createToken({ name, pattern, categories, line_breaks: true });

export const Chunk = {
  Plain: chunk("Plain", upTo(/["«‹]|\(\*|#"|(?<!\^)\^[A-Za-z(]|\$?\$var\$\(/g)),
  Comment: chunk("Comment", enclosed(/\(\*/y, endOfComment)),
  String: chunk("String", enclosed(/["«‹]/y, endOfString)),
  Character: chunk(
    "Character",
    enclosed(/#"/y, (text, at) => endOfString(text, at + 1)),
  ),
  AntiquotedName: chunk("AntiquotedName", /\^[A-Za-z][\w']*/),
  AntiquotedMl: chunk(
    "AntiquotedMl",
    enclosed(/\^\(/y, (text, at) => endOfParenthesizedMl(text, at + 1)),
  ),
  QuotedName: chunk("QuotedName", /\$?\$var\$\((?:[^\\)\n]|\\.)*\)/),
  /** Whatever opens and never closes takes the rest of the text. */
  Unclosed: chunk("Unclosed", /[^]+/),
};

/** HOL Light has comments from `//` to the end of the line, and strings, and nothing else. */
const HOL_LIGHT_CHUNKS = [
  chunk("LineComment", /\/\/(?![\\!@#$%^&*+|<=>/?~.:_-])[^\r\n]*/, Chunk.Comment),
  chunk("Spaces", /\s+/, Chunk.Plain),
  chunk("Run", /[^\s"]+/, Chunk.Plain),
  Chunk.String,
  Chunk.Unclosed,
];

const lexerFor = (chunks: TokenType[]): (() => Lexer) =>
  lazy(
    () =>
      new Lexer(chunks, {
        positionTracking: "onlyOffset",
        safeMode: true,
        skipValidations: true,
      }),
  );

const LEXERS = { hol4: lexerFor(Object.values(Chunk)), "hol-light": lexerFor(HOL_LIGHT_CHUNKS) };

export function chunksOf(text: string, lexicon: LexiconName): IToken[] {
  return LEXERS[lexicon]().tokenize(text).tokens;
}

/** Which of `Chunk` a token is. */
export function sortOf({ tokenType }: IToken): TokenType {
  return tokenType.CATEGORIES?.[0] ?? tokenType;
}

// The first stage of lexing, which needs no table: it sets comments, literals and antiquotations
// apart from the runs of other characters. The table then says how each run splits.
import { createToken, Lexer, type CustomPatternMatcherFunc, type IToken } from "chevrotain";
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

const chunk = (name: string, pattern: RegExp | CustomPatternMatcherFunc): IToken["tokenType"] =>
  createToken({ name, pattern, line_breaks: true });

export const Chunk = {
  Run: chunk(
    "Run",
    /(?:[^ \t-\r\u00a0"«‹(#^$]+|\((?!\*)|#(?!")|\^\^+|\^(?![A-Za-z(])|\$(?!\$?var\$\())+/,
  ),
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

const Space = createToken({ name: "Space", pattern: /[ \t-\r\u00a0]+/, group: Lexer.SKIPPED });

const lexer = new Lexer([Space, ...Object.values(Chunk)], {
  positionTracking: "onlyOffset",
  safeMode: true,
  skipValidations: true,
});

export function chunksOf(text: string): IToken[] {
  return lexer.tokenize(text).tokens;
}

import { Role, type Lexeme } from "./vocabulary.ts";

/**
 * Where to start reading again after an error at the offset `after`: at the next clause or
 * declaration. That is a line which follows an operator or a `;`, and is indented no further than
 * the first. Starting anywhere deeper would turn one mistake into many messages.
 */
export function restartIndex(source: string, tokens: readonly Lexeme[], after: number): number {
  const columnOf = ({ start }: Lexeme): number => start - source.lastIndexOf("\n", start - 1);
  const margin = columnOf(tokens[0]);
  return tokens.findIndex((token, i) => {
    if (i === 0 || token.start <= after || token.breaksBefore === 0) return false;
    const { keyword, tokenType } = tokens[i - 1];
    const endsClause =
      keyword === undefined
        ? tokenType === Role.Semicolon && tokens[i + 1]?.tokenType === Role.Equals
        : keyword.follows.at(-1)?.assoc === "right";
    return endsClause && columnOf(token) <= margin;
  });
}

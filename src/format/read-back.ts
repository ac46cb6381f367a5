// The check that formatting changed no meaning and lost no comment.
import type { Grammar } from "../grammar/grammar.ts";
import { sameReading } from "../syntax/compare.ts";
import { tokenize, type Language } from "../syntax/lexer.ts";
import { parseDatatypes, parseRules, parseTerm, type Reading } from "../syntax/parse.ts";
import type { Comment, Root, Token } from "../syntax/tree.ts";
import type { Lexeme } from "../syntax/vocabulary.ts";
import { withPlainLineEnds } from "./comments.ts";

export const PARSERS = { term: parseTerm, datatypes: parseDatatypes, rules: parseRules };

/** How `text` fails to say what the original said, if it does. */
export function faultOf(
  text: string,
  { tree, tokens }: Reading<Root>,
  language: Language & keyof typeof PARSERS,
  grammar: Grammar,
): string | undefined {
  const again = tokenize(text, { start: 0, end: text.length }, grammar, language);
  if (commentsOf(tokens) !== commentsOf(again)) return "would lose a comment";
  // The parser sees nothing but tokens, so the same ones make the same tree.
  if (tokens.length === again.length && again.every((it, i) => isSame(it, tokens[i]))) {
    return undefined;
  }
  const reread = PARSERS[language](text, grammar).tree;
  if (reread === undefined) return "would not parse";
  return sameReading(tree, reread, grammar) ? undefined : "would be read differently";
}

function isSame(a: Lexeme, b: Lexeme): boolean {
  return (
    (a.text === b.text || withPlainLineEnds(a) === withPlainLineEnds(b)) &&
    a.tokenType === b.tokenType &&
    a.keyword === b.keyword
  );
}

function commentsOf(tokens: readonly Token[]): string {
  const comments: Comment[] = [];
  for (const { before, after } of tokens) {
    if (before) for (const comment of before) comments.push(comment);
    if (after) for (const comment of after) comments.push(comment);
  }
  return comments.map(withPlainLineEnds).join("\n");
}

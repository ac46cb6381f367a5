import { builders } from "prettier/doc";
import type { Comment, Token } from "../syntax/tree.ts";

type Doc = builders.Doc;
const { hardline, join, lineSuffix, literalline } = builders;

/** Code breaks to make room for a comment of up to this length, but not for a longer one. */
const SHORT_COMMENT = 32;

export function withPlainLineEnds({ text }: Token | Comment): string {
  return text.replaceAll("\r\n", "\n");
}

/** The text as it stands: its inner lines are not indented. */
export function verbatim(piece: Token | Comment): Doc {
  return piece.text.length > 2 && piece.text.includes("\n")
    ? join(literalline, withPlainLineEnds(piece).split("\n"))
    : piece.text;
}

/** Whether comments oblige `token` to start a line. */
export function mustStartLine(previous: Token | undefined, token: Token): boolean {
  return Boolean(previous?.after?.length || token.before?.some((it) => it.breaksAfter > 0));
}

/** Whether the author left a blank line above the token and its comments. */
export function followsBlankLine(token: Token): boolean {
  return (token.before?.[0] ?? token).breaksBefore > 1;
}

/** Whether the author began a line with the token or with one of its comments. */
export function startsLine(token: Token): boolean {
  return token.breaksBefore > 0 || (token.before?.some((it) => it.breaksBefore > 0) ?? false);
}

/** The comments before a token, without the white space after the last of them. */
export function leadingComments(comments: readonly Comment[]): Doc {
  return comments.map((it, i) => [i > 0 ? whiteSpace(it.breaksBefore) : "", verbatim(it)]);
}

export function trailingComments({ after = [] }: Token): Doc {
  return after.map((comment) =>
    comment.breaksBefore === 0 && comment.text.length > SHORT_COMMENT
      ? lineSuffix([" ", withPlainLineEnds(comment)])
      : [whiteSpace(comment.breaksBefore), verbatim(comment)],
  );
}

/** What is kept of the author's white space beside a comment: at most one blank line. */
export function whiteSpace(breaks: number): Doc {
  if (breaks === 0) return " ";
  return breaks === 1 ? hardline : [hardline, hardline];
}

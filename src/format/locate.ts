import type { Comment, Root, Token } from "../syntax/tree.ts";
import { tokensIn } from "../syntax/walk.ts";
import { withPlainLineEnds } from "./comments.ts";

/** Where a token or comment stands in printed text. */
interface Place {
  readonly piece: Token | Comment;
  readonly start: number;
  readonly end: number;
}

/** The text is the tree's tokens and comments in order, so each is found just after the last. */
export function locate(text: string, tree: Root, { comments }: { comments: boolean }): Place[] {
  let end = 0;
  return tokensIn(tree)
    .flatMap((it) => (comments ? [...(it.before ?? []), it, ...(it.after ?? [])] : it))
    .map((piece) => {
      const printed = withPlainLineEnds(piece);
      const start = text.indexOf(printed, end);
      end = start + printed.length;
      return { piece, start, end };
    });
}

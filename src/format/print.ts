import type { Grammar } from "../grammar/grammar.ts";
import type { Root, Token } from "../syntax/tree.ts";
import { tokensIn } from "../syntax/walk.ts";
import { linesOf } from "./comments.ts";
import { printRoot } from "./layout/root.ts";
import { onOneLine } from "./one-line.ts";
import { parenthesize } from "./parentheses.ts";
import { render } from "./render.ts";
import { Writer } from "./writer.ts";

export interface PrintOptions {
  /** `Infinity` gives one line, without comments. */
  readonly width: number;
  /** What to show for a token, such as its text in colour. It never changes where lines break. */
  readonly markup?: (token: Token) => string;
}

/** The text of a tree, with whatever parentheses it needs. */
export function printTree(root: Root, grammar: Grammar, { width, markup }: PrintOptions): string {
  const tree = parenthesize(root, grammar, "keep");
  const isOneLine = width === Infinity;
  const doc = printRoot(new Writer(grammar, { comments: !isOneLine }), tree, "term");
  const text = isOneLine ? onOneLine(doc) : render(doc, width, 0);
  return markup ? withMarkup(text, tokensIn(tree), markup, !isOneLine) : text;
}

/** The text is its tokens and comments in order, so each is found just after the one before. */
function withMarkup(
  text: string,
  tokens: readonly Token[],
  markup: (token: Token) => string,
  hasComments: boolean,
): string {
  let marked = "";
  let at = 0;
  for (const token of tokens) {
    const pieces = hasComments ? [...(token.before ?? []), token, ...(token.after ?? [])] : [token];
    for (const piece of pieces) {
      const plain = linesOf(piece).join("\n");
      const start = text.indexOf(plain, at);
      marked += text.slice(at, start) + (piece === token ? markup(token) : plain);
      at = start + plain.length;
    }
  }
  return marked;
}

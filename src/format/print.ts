import type { Grammar } from "../grammar/grammar.ts";
import type { Root, Token } from "../syntax/tree.ts";
import { printRoot } from "./layout/root.ts";
import { locate } from "./locate.ts";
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
  if (markup === undefined) return text;
  let marked = "";
  let copied = 0;
  for (const { piece, start, end } of locate(text, tree, { comments: !isOneLine })) {
    if (!("kind" in piece)) continue;
    marked += text.slice(copied, start) + markup(piece);
    copied = end;
  }
  return marked + text.slice(copied);
}

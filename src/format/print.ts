import type { Grammar } from "../grammar/grammar.ts";
import type { Root, Token } from "../syntax/tree.ts";
import { locate } from "./locate.ts";
import { parenthesize } from "./parentheses.ts";
import { render } from "./render.ts";

export interface PrintOptions {
  /** `Infinity` gives one line, without comments. */
  readonly width: number;
  /** What to show for a token, such as its text in colour. It never changes where lines break. */
  readonly markup?: (token: Token) => string;
}

/** The text of a tree, with whatever parentheses it needs. */
export function printTree(root: Root, grammar: Grammar, { width, markup }: PrintOptions): string {
  const tree = parenthesize(root, grammar, "keep");
  const text = render(tree, "term", grammar, { width, indent: 0 });
  if (markup === undefined) return text;
  let marked = "";
  let copied = 0;
  for (const { piece, start, end } of locate(text, tree, { comments: width < Infinity })) {
    if (!("kind" in piece)) continue;
    marked += text.slice(copied, start) + markup(piece);
    copied = end;
  }
  return marked + text.slice(copied);
}

// A built tree as text that is safe to show.
import { printTree } from "../../format/print.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import type { Root, Token } from "../../syntax/tree.ts";
import { rawBackend, type Backend } from "./backends.ts";

export function textOf(
  tree: Root,
  grammar: Grammar,
  width = Infinity,
  { markup }: Backend = rawBackend,
): string {
  if (!markup) return withoutControls(printTree(tree, grammar, { width }));
  const marked = ({ text, role }: Token): string => markup(withoutControls(text), role);
  return printTree(tree, grammar, { width, markup: marked });
}

/** Names can hold anything. This is the escape that a quoted name is read with. */
function withoutControls(text: string): string {
  return text.replace(
    /[^\n -~\xa0-\uffff]/g,
    (control) => `\\${String(control.charCodeAt(0)).padStart(3, "0")}`,
  );
}

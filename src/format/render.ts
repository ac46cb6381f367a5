import { builders, printer } from "prettier/doc";
import type { Grammar } from "../grammar/grammar.ts";
import { columnsOf } from "../syntax/columns.ts";
import type { Root } from "../syntax/tree.ts";
import { printRoot, type QuotationKind } from "./layout/root.ts";
import { onOneLine } from "./one-line.ts";
import { Writer } from "./writer.ts";

const { align } = builders;

export interface Page {
  /** `Infinity` gives one line, without comments. */
  readonly width: number;
  /** The column in which every line starts, except for a rule's label. */
  readonly indent: number;
}

/** The text of a tree that has all the parentheses it needs. */
export function render(tree: Root, kind: QuotationKind, grammar: Grammar, page: Page): string {
  const { width, indent } = page;
  const w = new Writer(grammar, width);
  const doc = [" ".repeat(indent), printRoot(w, tree, kind)];
  // Most terms fit on a line, and need not be measured piece by piece.
  const line = indent + w.size <= width ? onOneLine(doc, w.isOneLine) : undefined;
  if (line !== undefined && (w.isOneLine || columnsOf(line) <= width)) return line;
  const options = { printWidth: width, tabWidth: 2, useTabs: false };
  return printer.printDocToString(align(indent, doc), options).formatted;
}

// The syntax tree of the block that the cursor is in.
import type { Opened } from "../library/surroundings.ts";
import { explain } from "../notation/explain.ts";
import { readWithGrammar } from "../script/notation/walk.ts";
import { quotedSpans } from "../script/quotations.ts";
import { describe, type Description } from "../syntax/describe.ts";
import { parseTerm } from "../syntax/parse.ts";

export interface TreeRow {
  readonly depth: number;
  readonly kind: string;
  readonly name?: string;
}

export type Tree = { readonly line: number } & (
  | { readonly fault: string }
  | {
      /** The term with every grouping in parentheses. */
      readonly parenthesized?: string;
      /** From the top down. */
      readonly rows: readonly TreeRow[];
      readonly isCutShort: boolean;
    }
);

const MOST_ROWS = 400;

/** Between blocks it is the one before, or else the first. */
export function treeAt({ file, workspace }: Opened, cursor: number): Tree | undefined {
  const { text } = file;
  const bodies = readWithGrammar(text, file.path, workspace).blocks.filter(
    ({ block }) => "body" in block,
  );
  const placed = bodies.findLast(({ block }) => block.start <= cursor) ?? bodies.at(0);
  if (placed === undefined) return undefined;
  const { block, grammar } = placed;
  const line = file.lines.lineOf(block.start);
  const [[span, parse]] = quotedSpans(text, block);
  const { tree, errors } = parse(text, grammar, span);
  if (tree === undefined) return { line, fault: errors[0].message };
  const term = parse === parseTerm ? parseTerm(text, grammar, span).tree : undefined;
  const parenthesized = term && explain(term, grammar).parenthesized;
  return { line, parenthesized, ...rowsOf(describe(tree, grammar)) };
}

function rowsOf(root: Description): { rows: TreeRow[]; isCutShort: boolean } {
  const rows: TreeRow[] = [];
  const pending = [{ node: root, depth: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (rows.length === MOST_ROWS) return { rows, isCutShort: true };
    const { kind, name, children = [] } = next.node;
    rows.push({ depth: next.depth, kind, name });
    for (const node of children.toReversed()) pending.push({ node, depth: next.depth + 1 });
  }
  return { rows, isCutShort: false };
}

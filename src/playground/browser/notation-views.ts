// The tree and the clashes.
import type { ShownClash } from "../jobs.ts";
import type { Tree, TreeRow } from "../tree.ts";
import { aside, element, formula, prose } from "./dom.ts";

export function treeView(tree: Tree | undefined): Node[] {
  if (tree === undefined) return [aside("Type a term to see its tree.")];
  if ("fault" in tree) return [element("p", "remark error", prose(tree.fault))];
  const { parenthesized, rows, isCutShort } = tree;
  return [
    ...(parenthesized === undefined ? [] : [element("p", "grouped", formula(parenthesized))]),
    outline(rows),
    ...(isCutShort ? [aside(`Only the first ${rows.length} nodes are shown.`)] : []),
  ];
}

function outline(rows: readonly TreeRow[]): Node {
  const root = element("ul", "tree");
  const lists = [root];
  for (const [i, { depth, kind, name }] of rows.entries()) {
    const label = [
      element("span", "kind", kind),
      name !== undefined && element("span", kind, ` ${name}`),
    ];
    const item = lists[depth].appendChild(element("li", "", ...label));
    if (rows.at(i + 1)?.depth === depth + 1) lists[depth + 1] = item.appendChild(element("ul", ""));
  }
  return root;
}

export function clashesView(clashes: readonly ShownClash[]): Node[] {
  if (clashes.length === 0) return [aside("No two rules get in each other's way.")];
  return clashes.map(({ kind, message, declarations, example }) =>
    element(
      "article",
      "card",
      element("header", "", element("span", "status skipped", kind)),
      element("p", "", prose(message)),
      ...declarations.map((declaration) => element("p", "note", prose(declaration))),
      element("p", "", "For example: ", element("code", "", example)),
    ),
  );
}

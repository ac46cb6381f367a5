import type { Description } from "../../syntax/describe.ts";
import { printableLine } from "../../syntax/render-diagnostic.ts";
import { painter } from "../terminal.ts";

/** A heading, under it the tree with one node to a line, and then any notes. */
export function drawTree(
  heading: string,
  root: Description,
  notes: readonly string[] = [],
): string {
  const paint = painter("stdout");
  const lines = [paint(printableLine(heading), "bold")];
  const draw = (
    { kind, name, children = [] }: Description,
    margin: string,
    last: boolean,
  ): void => {
    const branch = paint(`${margin}${last ? "└─" : "├─"} ${kind}`, "dim");
    lines.push(name === undefined ? branch : `${branch} ${printableLine(name)}`);
    const inner = margin + (last ? "   " : "│  ");
    children.forEach((child, index) => draw(child, inner, index === children.length - 1));
  };
  draw(root, "", true);
  return `${[...lines, ...notes.map(printableLine)].join("\n")}\n`;
}

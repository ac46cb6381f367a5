import type { Term } from "../../kernel/index.ts";
import { stripApp } from "../../terms/index.ts";

/**
 * Orders terms by size, then by head, then by arguments from the left. It is well founded and
 * kept by contexts, so rules such as commutativity stop if they may only make a term smaller.
 */
export function compareTerms(first: Term, second: Term): number {
  const pending = [[first, second]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [a, b] = pair;
    if (a === b) continue;
    if (a.size !== b.size) return a.size - b.size;
    const [[f, xs], [g, ys]] = [stripApp(a), stripApp(b)];
    const [left, right] = [nameOf(f), nameOf(g)];
    if (left !== right) return left < right ? -1 : 1;
    if (xs.length !== ys.length) return xs.length - ys.length;
    for (let i = xs.length - 1; i >= 0; i--) pending.push([xs[i], ys[i]]);
    if (f.kind === "abs" && g.kind === "abs") pending.push([f.body, g.body]);
  }
  return 0;
}

function nameOf(head: Term): string {
  if (head.kind === "const") return head.constant.name;
  return head.kind === "var" ? head.name : "";
}

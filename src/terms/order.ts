/** Two orders on terms, neither of which looks at types. */
import type { Term } from "../kernel/index.ts";
import { stripApp } from "./basic.ts";

const KINDS = ["var", "const", "app", "abs"];

/**
 * By kind, and then by name or by parts from the left. This is near enough to HOL4's order that
 * what is sorted by it comes out as a proof written there expects.
 */
export function compareStructure(first: Term, second: Term): number {
  const pending = [[first, second]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [a, b] = pair;
    if (a === b) continue;
    if (a.kind !== b.kind) return KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind);
    if (a.kind === "app" && b.kind === "app") pending.push([a.rand, b.rand], [a.rator, b.rator]);
    else if (a.kind === "abs" && b.kind === "abs") pending.push([a.body, b.body]);
    else if (nameOf(a) !== nameOf(b)) return nameOf(a) < nameOf(b) ? -1 : 1;
  }
  return 0;
}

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

function nameOf(term: Term): string {
  if (term.kind === "const") return term.constant.name;
  return term.kind === "var" ? term.name : "";
}

import type { Grammar } from "../grammar/grammar.ts";
import { describe, type Description } from "./describe.ts";
import type { Node } from "./tree.ts";

/** Whether two trees say the same, whatever their parentheses, spellings and comments. */
export function sameReading(a: Node, b: Node, grammar: Grammar): boolean {
  return equal(describe(a, grammar), describe(b, grammar));
}

function equal(a: Description, b: Description): boolean {
  if (a.kind !== b.kind || a.name !== b.name) return false;
  const [first, second] = [a.children ?? [], b.children ?? []];
  return first.length === second.length && first.every((child, i) => equal(child, second[i]));
}

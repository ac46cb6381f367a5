import type { Node, Operator, Token } from "./tree.ts";

/** What a rewrite is shown: nodes, tokens, and the uses of rules. */
export type Piece = Node | Token | Operator;

/** Fields that lead out of the tree and into the grammar. */
const GRAMMAR_FIELDS = new Set(["rule", "element", "infix"]);

/**
 * Rebuilds a tree from its leaves up. `change` gives a piece back, or another of its sort.
 * What it leaves alone is shared with the old tree.
 */
export function rewrite<T extends Node>(root: T, change: (piece: Piece) => Piece): T {
  const visit = (value: unknown): unknown => {
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) {
      const items = value.map(visit);
      return items.every((item, i) => item === value[i]) ? value : items;
    }
    const piece = value as Piece;
    if ("kind" in piece && piece.kind === "token") return change(piece);
    let copy = piece;
    for (const [field, old] of Object.entries(piece)) {
      // An array type's `element` is a type, where a list's is a piece of its rule.
      const leadsOut = GRAMMAR_FIELDS.has(field) && !("index" in piece);
      const rebuilt = leadsOut ? old : visit(old);
      if (rebuilt !== old) copy = { ...copy, [field]: rebuilt };
    }
    return "kind" in copy || "parts" in copy ? change(copy) : copy;
  };
  return visit(root) as T;
}

/** A copy of the token, comments and all, with some fields changed. */
export function tokenWith(token: Token, changes: Partial<Token>): Token {
  const { kind, text, start, end, breaksBefore, before, after, role } = token;
  return { kind, text, start, end, breaksBefore, before, after, role, ...changes };
}

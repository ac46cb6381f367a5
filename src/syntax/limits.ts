import { SourceError, type Span } from "./diagnostic.ts";
import type { Node, Token } from "./tree.ts";
import { childrenOf, firstToken } from "./walk.ts";

/** Brackets, and other rules that enclose a term, nest this far. */
export const MOST_NESTING = 520;

/** A tree may be deeper than its brackets: each `if`, `let` and binder adds a level. */
const MOST_DEPTH = 2500;

export function tooDeep(span: Span): SourceError {
  return new SourceError(
    `this is nested too deeply: the limits are ${MOST_NESTING} brackets and ${MOST_DEPTH} operators`,
    span,
  );
}

/** Refuses a tree that the code which walks it by recursion could not follow. */
export function checkDepth(root: Node, tokenCount: number): void {
  if (tokenCount <= MOST_DEPTH / 2) return;
  let level: readonly (Node | Token)[] = [root];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > MOST_DEPTH) throw tooDeep(firstToken(level[0]));
    level = level.flatMap((child) => (child.kind === "token" ? [] : childrenOf(child)));
  }
}

import { SourceError, type Span } from "./diagnostic.ts";
import type { Node, Token } from "./tree.ts";
import { childrenOf, firstToken } from "./walk.ts";

/** Types and bound variables are read by recursion, and their parentheses nest this far. */
export const MOST_NESTING = 600;

/** Each bracket, application, operator and binder on the way down to a name counts as one. */
export const MOST_DEPTH = 2500;

export function tooDeep(span: Span, limit: number): SourceError {
  return new SourceError(`this is nested too deeply: the limit is ${limit} levels`, span);
}

/** Refuses a tree that the code which walks it by recursion could not follow. */
export function checkDepth(root: Node, tokenCount: number): void {
  if (tokenCount <= MOST_DEPTH / 2) return;
  let level: readonly (Node | Token)[] = [root];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > MOST_DEPTH) throw tooDeep(firstToken(level[0]), MOST_DEPTH);
    level = level.flatMap((child) => (child.kind === "token" ? [] : childrenOf(child)));
  }
}

/** Firefox words it differently from the other engines. */
export function isStackOverflow(error: unknown): boolean {
  if (error instanceof RangeError) return error.message.includes("call stack");
  return error instanceof Error && error.message === "too much recursion";
}

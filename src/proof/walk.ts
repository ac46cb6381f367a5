import type { Theorem } from "../kernel/index.ts";

/** An equation for a term, or `undefined` if it is unchanged. */
export type Change = Theorem | undefined;

/** A recursive conversion that yields its calls instead of making them, so depth is no limit. */
export type Walk = Generator<Walk, Change, Change>;

export function finish(root: Walk): Change {
  const calls = [root];
  let result: Change;
  for (let call = calls.at(-1); call; call = calls.at(-1)) {
    const next = call.next(result);
    result = next.done ? next.value : undefined;
    if (next.done) calls.pop();
    else calls.push(next.value);
  }
  return result;
}

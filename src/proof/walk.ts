import type { Theorem } from "../kernel/index.ts";

/** An equation for a term, or `undefined` if it is unchanged. */
export type Change = Theorem | undefined;

/** A recursive function that yields its calls instead of making them, so depth is no limit. */
export type Calls<T> = Generator<Calls<T>, T, T>;

/** A recursive conversion. */
export type Walk = Calls<Change>;

export function finish<T>(root: Calls<T>): T {
  const calls = [root];
  let next = root.next();
  for (;;) {
    if (!next.done) {
      calls.push(next.value);
      next = next.value.next();
    } else {
      calls.pop();
      const caller = calls.at(-1);
      if (!caller) return next.value;
      next = caller.next(next.value);
    }
  }
}

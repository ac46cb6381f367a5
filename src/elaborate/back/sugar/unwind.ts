import type { Term } from "../../../kernel/index.ts";
import type { Call } from "../form.ts";
import type { Unparser } from "../unparser.ts";

/** Follows the last of `arity` arguments through like calls: the calls, and what they end in. */
export function unwind(
  outermost: Call,
  arity: number,
  isAlike: (call: Call) => boolean,
  unparser: Unparser,
): [calls: Call[], base: Term] {
  const calls = [outermost];
  let base = outermost.args[arity - 1];
  for (let call = unparser.callOf(base); call.args.length === arity && isAlike(call);) {
    calls.push(call);
    base = call.args[arity - 1];
    call = unparser.callOf(base);
  }
  return [calls, base];
}

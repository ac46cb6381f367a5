/** Arithmetic in the simplifier. */
import { BOOL, type Term, type Theorem } from "../../kernel/index.ts";
import { argumentsOf, destEq, flatten, stripForall } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { fragment } from "../simp/simpset.ts";
import { canDecide } from "./decide.ts";
import { decideInContext } from "./in-context.ts";
import { cancel, gather, subtractAtOnce, undoSubtraction } from "./like-terms.ts";
import { isInterpreted } from "./linear.ts";
import { RED_CONV } from "./reduce.ts";

export const REDUCE_ss = fragment("REDUCE", {
  procedures: [{ name: "REDUCE_CONV", convert: (context, term) => RED_CONV(context)(term) }],
});

export const ARITH_ss = fragment("ARITH", {
  procedures: [
    { name: "ARITH_DP", isLate: true, convert: decideInContext },
    { name: "ARITH_NORM", isLate: true, convert: normalize },
  ],
});

function normalize(
  context: Context,
  term: Term,
  facts: () => readonly Theorem[],
): Theorem | undefined {
  const isOperator = (name: string): boolean =>
    argumentsOf(term, "arithmetic", name, 2) !== undefined;
  if (isOperator("+") || isOperator("*")) {
    const isWanted = canDecide(context) && !facts().some(({ concl }) => rearranges(concl));
    if (!isWanted) return undefined;
    return gather(context, term) ?? undoSubtraction(context, term, facts);
  }
  if (argumentsOf(term, "num", "SUC", 1) && canDecide(context))
    return undoSubtraction(context, term, facts);
  if (isOperator("-") && canDecide(context)) {
    const simpler = cancel(context, term) ?? subtractAtOnce(context, term);
    return simpler ?? undoSubtraction(context, term, facts);
  }
  const isComparison =
    term.type === BOOL && term.kind === "app" && term.rator.kind === "app" && isInterpreted(term);
  return isComparison && canDecide(context) ? cancel(context, term) : undefined;
}

/** A law such as commutativity or associativity, which would undo each sorting for ever. */
function rearranges(formula: Term): boolean {
  const sides = destEq(stripForall(formula)[1]);
  if (!sides) return false;
  return ["+", "*"].some((name) => {
    const [left, right] = sides.map((side) =>
      flatten((term) => argumentsOf(term, "arithmetic", name, 2), side),
    );
    return (
      left.length > 1 &&
      left.length === right.length &&
      left.every((x) => x.kind === "var" && right.includes(x))
    );
  });
}

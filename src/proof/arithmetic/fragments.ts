/** Arithmetic in the simplifier. */
import { BOOL, type Term, type Theorem } from "../../kernel/index.ts";
import {
  argumentsOf,
  conjuncts,
  destEq,
  flatten,
  isFalse,
  mkNeg,
  stripForall,
} from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { subformulas } from "../meson/clause-count.ts";
import { CONJUNCTS, EQF_INTRO, EQT_INTRO, PROVE_HYP } from "../rules/index.ts";
import { fragment } from "../simp/simpset.ts";
import { canDecide, decide } from "./decide.ts";
import { cancel, gather, subtractAtOnce } from "./like-terms.ts";
import { isArithmeticAtom } from "./linear.ts";
import { RED_CONV } from "./reduce.ts";

/** Each part of a formula is offered too, so of a larger one only the parts are tried. */
const FORMULA_SIZE_LIMIT = 400;

export const REDUCE_ss = fragment("REDUCE", {
  procedures: [{ name: "REDUCE_CONV", convert: (context, term) => RED_CONV(context)(term) }],
});

export const ARITH_ss = fragment("ARITH", {
  procedures: [
    { name: "ARITH_DP", isLate: true, convert: decideInContext },
    { name: "ARITH_NORM", isLate: true, convert: normalize },
  ],
});

/** Makes T or F of a formula of arithmetic that the arithmetic facts around it settle. */
function decideInContext(
  context: Context,
  formula: Term,
  facts: () => readonly Theorem[],
): Theorem | undefined {
  if (formula.type !== BOOL || !(isFalse(formula) || isArithmetic(formula)) || !canDecide(context))
    return undefined;
  const known = facts()
    .filter(({ concl }) => conjuncts(concl).some(isArithmetic))
    .flatMap((fact) => CONJUNCTS(context, fact))
    .filter(({ concl }) => isArithmetic(concl));
  const prove = (goal: Term): Theorem | undefined => {
    const { theorem } = decide(
      "ARITH_ss",
      context,
      known.map(({ concl }) => concl),
      goal,
    );
    return theorem && known.reduceRight((result, fact) => PROVE_HYP(fact, result), theorem);
  };
  const proof = prove(formula);
  if (proof) return EQT_INTRO(context, proof);
  const refutation = isFalse(formula) ? undefined : prove(mkNeg(context.signature, formula));
  return refutation && EQF_INTRO(context, refutation);
}

function normalize(
  context: Context,
  term: Term,
  facts: () => readonly Theorem[],
): Theorem | undefined {
  const isOperator = (name: string): boolean =>
    argumentsOf(term, "arithmetic", name, 2) !== undefined;
  if (isOperator("+") || isOperator("*")) {
    const isWanted = canDecide(context) && !facts().some(({ concl }) => rearranges(concl));
    return isWanted ? gather(context, term) : undefined;
  }
  const isComparison =
    term.type === BOOL &&
    term.kind === "app" &&
    term.rator.kind === "app" &&
    isArithmeticAtom(term);
  if (!(isComparison || isOperator("-")) || !canDecide(context)) return undefined;
  return cancel(context, term) ?? subtractAtOnce(context, term);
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

function isArithmetic(formula: Term): boolean {
  const parts = subformulas(formula);
  return parts.length === 0
    ? isArithmeticAtom(formula)
    : formula.size <= FORMULA_SIZE_LIMIT && parts.every(isArithmetic);
}

/** Proves comparisons of strings of digits. A carry of 0 stands for ≤, and one of 1 for <. */
import type { Term, Theorem } from "../../kernel/index.ts";
import { argumentsOf, rand, rator } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { BODY_CONJUNCTS, IMP_TRANS, lemma } from "../rules/index.ts";
import { blockwise, isDigit, lowDigit, type BlockLemma } from "./blocks.ts";
import { lawOf, type Law } from "./laws.ts";

const carryOf = (comparison: Term): number => (argumentsOf(comparison, "prim_rec", "<", 2) ? 1 : 0);

const comparer = lemma((context) => {
  const lawsOf = (name: string): Law[] =>
    BODY_CONJUNCTS(context, context.theorem("numeral", name)).map(lawOf);
  const [steps, fromZero] = [lawsOf("ORDER_BITS"), lawsOf("ORDER_ZERO")];

  const implication = (m: Term, n: Term, carry: number): Theorem => {
    const step = steps[4 * carry + 2 * lowDigit(m) + lowDigit(n) - 3](rand(m), rand(n));
    return isDigit(rand(m))
      ? IMP_TRANS(implication(rand(m), rand(n), premiseCarry(step)), step)
      : step;
  };
  return blockwise({
    derive(m, n, carry): BlockLemma {
      const theorem = implication(m, n, carry);
      return { carry: premiseCarry(theorem), law: lawOf(theorem) };
    },
    finish: (_, n, carry) => (carry === 0 ? fromZero[0](n) : fromZero[lowDigit(n)](rand(n))),
  });
});

function premiseCarry({ concl }: Theorem): number {
  return carryOf(rand(rator(concl)));
}

/** ⊢ m ≤ n  or  ⊢ m < n,  which must be true */
export function proveOrder(context: Context, comparison: Term): Theorem {
  return comparer(context)(rand(rator(comparison)), rand(comparison), carryOf(comparison));
}

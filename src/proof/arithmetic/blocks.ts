/**
 * Sums and comparisons go along two strings of digits from the low end, with a small number as a
 * carry. They go a block of digits at a step, by lemmas that are derived when first wanted.
 */
import { MP, mkApp, mkVar, type App, type Term, type Theorem } from "../../kernel/index.ts";
import { isConstant } from "../../terms/index.ts";
import type { Law } from "./laws.ts";

const BLOCK_LENGTH = 3;

/** 1 for `BIT1 n`, 2 for `BIT2 n`, and otherwise 0. */
export function lowDigit(term: Term): number {
  if (term.kind !== "app") return 0;
  if (isConstant(term.rator, "arithmetic", "BIT1")) return 1;
  return isConstant(term.rator, "arithmetic", "BIT2") ? 2 : 0;
}

export function isDigit(term: Term): term is App & { readonly rator: { kind: "const" } } {
  return lowDigit(term) > 0;
}

/** An implication from a claim about m and n, with `carry`, to one about a block on top of each. */
export interface BlockLemma {
  readonly carry: number;
  /** Takes m and n, and the right side of the premise if that is an equation. */
  readonly law: Law;
}

export interface Claims {
  /** Is given blocks of digits that end in the variables m and n. */
  readonly derive: (m: Term, n: Term, carry: number) => BlockLemma;
  /** Proves the claim once one of the strings is `ZERO`. */
  readonly finish: (m: Term, n: Term, carry: number) => Theorem;
}

/** The function that proves the claim about two strings of digits and a carry below 3. */
export function blockwise({ derive, finish }: Claims): Claims["finish"] {
  const lemmas = new Map<number, BlockLemma>();
  return (first, second, carryIn) => {
    const steps: [Law, Term, Term][] = [];
    let [m, n, carry] = [first, second, carryIn];
    while (isDigit(m) && isDigit(n)) {
      const [lowM, lowN] = [m, n];
      let key = 4 + carry;
      let length = 0;
      for (; length < BLOCK_LENGTH && isDigit(m) && isDigit(n); length++) {
        key = 4 * key + 2 * lowDigit(m) + lowDigit(n) - 3;
        m = m.rand;
        n = n.rand;
      }
      let lemma = lemmas.get(key);
      if (!lemma)
        lemmas.set(
          key,
          (lemma = derive(block(lowM, length, "m"), block(lowN, length, "n"), carry)),
        );
      steps.push([lemma.law, m, n]);
      carry = lemma.carry;
    }
    return steps.reduceRight(
      (higher, [law, a, b]) => MP(law(a, b, (higher.concl as App).rand), higher),
      finish(m, n, carry),
    );
  };
}

function block(digits: Term, length: number, tail: string): Term {
  return length > 0 && isDigit(digits)
    ? mkApp(digits.rator, block(digits.rand, length - 1, tail))
    : mkVar(tail, digits.type);
}

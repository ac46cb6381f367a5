/** The forms in which HOL4's simplifier leaves sums and products, so that its proofs carry over. */
import { aconv, mkEq, type Term, type Theorem } from "../../kernel/index.ts";
import { TermMap, argumentsOf, compareStructure, destNumeral, flatten } from "../../terms/index.ts";
import {
  headOf,
  isNumeral,
  isTrue,
  joinRight,
  mkBinop,
  rand,
  rator,
  rhs,
} from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { EQT_ELIM, SYM } from "../rules/index.ts";
import { decide } from "./decide.ts";
import { combination } from "./form.ts";
import { decideInContext } from "./in-context.ts";
import { areProved, law, vocabulary, type Vocabulary } from "./laws.ts";
import { Polynomials } from "./polynomial.ts";
import { proveEqual } from "./semiring.ts";

/** Sorting starts afresh at each operator of a chain, so larger terms and longer chains are left. */
const SIZE_LIMIT = 2_000;
const LONGEST_SORTED = 40;

interface Sum {
  readonly multiples: TermMap<bigint>;
  constant: bigint;
}

const destPlus = (term: Term): [Term, Term] | undefined => argumentsOf(term, "arithmetic", "+", 2);
const destMinus = (term: Term): [Term, Term] | undefined => argumentsOf(term, "arithmetic", "-", 2);
const destSuc = (term: Term): Term | undefined => argumentsOf(term, "num", "SUC", 1)?.[0];
const destTimes = (term: Term): [Term, Term] | undefined => argumentsOf(term, "arithmetic", "*", 2);

/** ⊢ y + 1 + x + 2 + y = x + (2 * y + 3)  and  ⊢ y * 3 * x = 3 * (x * y) */
export function gather(context: Context, term: Term): Theorem | undefined {
  if (term.size > SIZE_LIMIT) return undefined;
  if (flatten((part) => destPlus(part) ?? destTimes(part), term).length > LONGEST_SORTED)
    return undefined;
  const words = vocabulary(context);
  const result = destPlus(term)
    ? writeSum(words, readSum(term))
    : destTimes(term) && sortedProduct(words, term);
  if (!result || aconv(result, term)) return undefined;
  const polynomials = new Polynomials("ARITH_ss", context);
  const difference = combination([1n, polynomials.formOf(term)], [-1n, polynomials.formOf(result)]);
  return difference.size === 0 ? proveEqual(context, polynomials, term, result) : undefined;
}

/** ⊢ x + y < z + x ⇔ y < z,  and likewise for =, ≤ and subtraction */
export function cancel(context: Context, term: Term): Theorem | undefined {
  if (term.size > SIZE_LIMIT) return undefined;
  const [left, right] = [rand(rator(term)), rand(term)].map(readSum);
  const isDifference = destMinus(term) !== undefined;
  const least = (a: bigint, b: bigint): bigint => (a < b ? a : b);
  const constant =
    isDifference || left.constant === right.constant ? least(left.constant, right.constant) : 0n;
  const shared = [...left.multiples].filter(([part]) => right.multiples.has(part));
  if (constant === 0n && shared.length === 0) return undefined;

  for (const [part, count] of shared) {
    const other = right.multiples.get(part) ?? 0n;
    left.multiples.set(part, count - least(count, other));
    right.multiples.set(part, other - least(count, other));
  }
  for (const sum of [left, right]) sum.constant -= constant;
  const [a, b] = [left, right].map((sum) => writeSum(vocabulary(context), sum));
  const result =
    isDifference && (destNumeral(a) === 0n || destNumeral(b) === 0n)
      ? a
      : mkBinop(headOf(term), a, b);
  return decide("ARITH_ss", context, [], mkEq(term, result)).theorem;
}

/** ⊢ x - y - z = x - (y + z) */
export function subtractAtOnce(context: Context, term: Term): Theorem | undefined {
  const outer = destMinus(term);
  const inner = outer && destMinus(outer[0]);
  if (!outer || !inner || !areProved(context, "SUB_PLUS")) return undefined;
  return SYM(law(context, "SUB_PLUS")(...inner, outer[1]));
}

/** y ≤ x ⊢ x - y + y = x,  where what is subtracted cancels out, and the facts allow that */
export function undoSubtraction(
  context: Context,
  term: Term,
  facts: () => readonly Theorem[],
): Theorem | undefined {
  if (term.size > SIZE_LIMIT) return undefined;
  const sum: Sum = { multiples: new TermMap(), constant: 0n };
  let subtracts = false;
  const pending: [Term, bigint][] = [[term, 1n]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [part, sign] = next;
    const [added, subtracted, successor] = [destPlus(part), destMinus(part), destSuc(part)];
    subtracts ||= subtracted !== undefined;
    if (added) pending.push([added[0], sign], [added[1], sign]);
    else if (subtracted) pending.push([subtracted[0], sign], [subtracted[1], -sign]);
    else if (successor) pending.push([successor, sign], [vocabulary(context).numeral(1n), sign]);
    else addSummand(sum, part, sign);
  }
  const counts = [sum.constant, ...Array.from(sum.multiples, ([, count]) => count)];
  if (!subtracts || counts.some((count) => count < 0n)) return undefined;
  const claim = mkEq(term, writeSum(vocabulary(context), sum));
  const verdict = decideInContext(context, claim, facts);
  return verdict && isTrue(rhs(verdict.concl)) ? EQT_ELIM(context, verdict) : undefined;
}

function readSum(term: Term): Sum {
  const sum: Sum = { multiples: new TermMap(), constant: 0n };
  for (const summand of flatten(destPlus, term)) addSummand(sum, summand, 1n);
  return sum;
}

function addSummand(sum: Sum, summand: Term, sign: bigint): void {
  const factors = destTimes(summand);
  const count = factors && destNumeral(factors[0]);
  const part = factors && count !== undefined ? factors[1] : summand;
  const value = destNumeral(summand);
  if (value !== undefined) sum.constant += sign * value;
  else sum.multiples.set(part, (sum.multiples.get(part) ?? 0n) + sign * (count ?? 1n));
}

function writeSum({ numeral, plus, times }: Vocabulary, { multiples, constant }: Sum): Term {
  const summands = [...multiples]
    .filter(([, count]) => count > 0n)
    .sort(([a], [b]) => compareStructure(a, b))
    .map(([part, count]) => (count === 1n ? part : times(numeral(count), part)));
  if (constant > 0n || summands.length === 0) summands.push(numeral(constant));
  return joinRight("ARITH_ss", summands, plus);
}

function sortedProduct({ numeral, times }: Vocabulary, term: Term): Term {
  const factors = flatten(destTimes, term);
  const count = factors.reduce((product, factor) => product * (destNumeral(factor) ?? 1n), 1n);
  const others =
    count === 0n ? [] : factors.filter((factor) => !isNumeral(factor)).sort(compareStructure);
  return joinRight(
    "ARITH_ss",
    count === 1n && others.length > 0 ? others : [numeral(count), ...others],
    times,
  );
}

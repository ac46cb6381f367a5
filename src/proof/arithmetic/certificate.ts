/** Checks in the kernel a contradiction that elimination has found. */
import { ASSUME, EQ_MP, MP, type Term, type Theorem } from "../../kernel/index.ts";
import { destNeg, foldTree, mkNeg, rand, rator } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { AP_TERM, CCONTR, CONJ, SYM, clash } from "../rules/index.ts";
import type { Bound } from "./elimination.ts";
import { combination, constantForm, signedParts } from "./form.ts";
import { law, vocabulary } from "./laws.ts";
import type { Polynomials } from "./polynomial.ts";
import { proveEqual } from "./semiring.ts";

export const ORDER_THEOREMS = ["NOT_LEQ", "LESS_EQ_ADD", "LESS_EQ_LESS_EQ_MONO", "LESS_MONO_MULT"];

/** Its source is a literal `a ≤ b` or `¬(a ≤ b)`. */
export type LiteralBound = Bound<Term>;

/** How many times each of some theorems `⊢ a ≤ b` is to be added. */
type Multiples = Map<Theorem, bigint>;

const sides = (inequality: Term): [Term, Term] => [rand(rator(inequality)), rand(inequality)];

export function boundOf(polynomials: Polynomials, literal: Term): LiteralBound {
  const denied = destNeg(literal);
  const [a, b] = sides(denied ?? literal).map((side) => polynomials.formOf(side));
  const form = denied
    ? combination([1n, a], [-1n, b], [-1n, constantForm(1n)])
    : combination([1n, b], [-1n, a]);
  return { by: "source", source: literal, form };
}

function parentsOf(bound: LiteralBound): LiteralBound[] {
  if (bound.by === "adding") return bound.multiples.map(([, parent]) => parent);
  return bound.by === "rounding" ? [bound.of] : [];
}

export function literalsBehind(root: LiteralBound): Term[] {
  const bounds = new Set([root]);
  for (const bound of bounds) for (const parent of parentsOf(bound)) bounds.add(parent);
  return [...bounds].flatMap((bound) => (bound.by === "source" ? [bound.source] : []));
}

/** Derives F from the literals behind a bound that is a negative constant. */
export function checkContradiction(
  context: Context,
  polynomials: Polynomials,
  root: LiteralBound,
): Theorem {
  const { atMost, numeral, plus, suc } = vocabulary(context);

  /** a ≤ b ⊢ a ≤ b  and  ¬(a ≤ b) ⊢ SUC b ≤ a */
  const inequality = (literal: Term): Theorem => {
    const denied = destNeg(literal);
    return denied
      ? EQ_MP(law(context, "NOT_LEQ")(...sides(denied)), ASSUME(literal))
      : ASSUME(literal);
  };

  const scaled = ([theorem, factor]: [Theorem, bigint]): Theorem =>
    factor === 1n
      ? theorem
      : MP(law(context, "LESS_MONO_MULT")(...sides(theorem.concl), numeral(factor)), theorem);

  const added = (first: Theorem, second: Theorem): Theorem =>
    MP(
      law(context, "LESS_EQ_LESS_EQ_MONO")(...sides(first.concl), ...sides(second.concl)),
      CONJ(context, first, second),
    );

  /** The multiples add up to a ≤ b, where as polynomials a is SUC b and then some. */
  const absurdity = (multiples: Multiples): Theorem => {
    const total = Array.from(multiples, scaled).reduce(added);
    const [a, b] = sides(total.concl);
    const excess = polynomials.termOf(
      combination([1n, polynomials.formOf(a)], [-1n, polynomials.formOf(suc(b))]),
    );
    const isLarger = proveEqual(context, polynomials, plus(suc(b), excess), a);
    const above = EQ_MP(
      AP_TERM(rator(atMost(suc(b), a)), isLarger),
      law(context, "LESS_EQ_ADD")(suc(b), excess),
    );
    return clash(context, EQ_MP(SYM(law(context, "NOT_LEQ")(a, b)), above), total);
  };

  const multiplesOf = (bound: LiteralBound, parents: Multiples[]): Multiples => {
    const multiples: Multiples = new Map();
    switch (bound.by) {
      case "sign":
        // Leaving these out only makes the excess larger.
        return multiples;
      case "source":
        return multiples.set(inequality(bound.source), 1n);
      case "adding":
        bound.multiples.forEach(([factor], i) => {
          for (const [theorem, count] of parents[i])
            multiples.set(theorem, (multiples.get(theorem) ?? 0n) + factor * count);
        });
        return multiples;
      case "rounding": {
        const [larger, smaller] = signedParts(bound.form).map((part) => polynomials.termOf(part));
        const claim = atMost(smaller, larger);
        const otherwise = new Map(parents[0]).set(
          inequality(mkNeg(context.signature, claim)),
          bound.divisor,
        );
        return multiples.set(CCONTR(context, claim, absurdity(otherwise)), 1n);
      }
    }
  };
  return absurdity(foldTree(root, parentsOf, multiplesOf));
}

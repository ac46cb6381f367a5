import type { Term } from "../../kernel/index.ts";
import { destConj, destDisj, destImp, destNeg, foldTree } from "../../terms/index.ts";
import { subformulas } from "../propositional/formulas.ts";

/** In how many ways a formula can be proved, and refuted, from literals. */
type Counts = readonly [proofs: number, refutations: number];

const MANY = 1e9;

/** A function that tells how many clauses a hypothesis would be multiplied out to. */
export function clauseCounter(): (formula: Term) => number {
  const known = new Map<Term, Counts>();
  const capped = (formula: Term, parts: Counts[]): Counts => {
    const [proofs, refutations] = countsOf(formula, parts);
    return [Math.min(proofs, MANY), Math.min(refutations, MANY)];
  };
  return (formula) => foldTree(formula, subformulas, capped, known)[0];
}

function countsOf(formula: Term, parts: Counts[]): Counts {
  if (parts.length === 0) return [1, 1];
  const [p, notP] = parts[0];
  if (parts.length === 1) return destNeg(formula) ? [notP, p] : [p, notP];
  const [q, notQ] = parts[1];
  if (destConj(formula)) return [p * q, notP + notQ];
  if (destDisj(formula)) return [p + q, notP * notQ];
  if (destImp(formula)) return [notP + q, p * notQ];
  // p ⇔ q is `if p then q else ¬q`.
  const [r, notR] = parts.at(2) ?? [notQ, q];
  return [p * q + notP * r, p * notQ + notP * notR];
}

/**
 * Decides formulas for the simplifier, which asks about the same ones again and again, and mostly
 * in vain. So only the facts that bear on a formula are used, and failures are remembered.
 */
import { BOOL, intern, type Term, type Theorem } from "../../kernel/index.ts";
import { conjuncts, destCond, isFalse } from "../../terms/index.ts";
import { isNumeral, mkBool, mkNeg, stripApp } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { joined, type Cluster } from "../clusters.ts";
import { subformulas } from "../propositional/formulas.ts";
import { CONJUNCTS, CONTR, EQF_INTRO, EQT_INTRO, PROVE_HYP, lemma } from "../rules/index.ts";
import { unlessFailed } from "../tactics/tactic.ts";
import { canDecide, decide } from "./decide.ts";
import { isInterpreted } from "./linear.ts";
import { ringOperands } from "./polynomial.ts";

/** Each part of a formula is offered too, so of a larger one only the parts are tried. */
const FORMULA_SIZE_LIMIT = 400;
const ATOM_SIZE_LIMIT = 10_000;
/** Among more facts than this a formula is decided without them. */
const MOST_FACTS = 200;
const FAILURES_KEPT = 10_000;

/** Keyed by hashes. A collision would only lose a simplification. */
const failures = lemma(() => new Set<string>());

/** Makes T or F of a formula of arithmetic that the arithmetic facts around it settle. */
export function decideInContext(
  context: Context,
  formula: Term,
  facts: () => readonly Theorem[],
): Theorem | undefined {
  if (formula.type !== BOOL || !(isFalse(formula) || isArithmetic(formula)) || !canDecide(context))
    return undefined;
  const lists = facts().map((fact) => arithmeticIn(context, fact));
  const known = lists.reduce((sum, { length }) => sum + length, 0) > MOST_FACTS ? [] : lists.flat();
  const clusters = known.reduce<Cluster<Theorem, number>[]>(
    (all, fact) => joined(all, [fact], unknownsOf(fact.concl)),
    [],
  );
  const [relevant, ...others] = joined(clusters, [], unknownsOf(formula));

  const { signature } = context;
  let proof = attempt(context, relevant.items, formula);
  for (const { items } of others) {
    const absurdity = proof ? undefined : attempt(context, items, mkBool(signature, false));
    proof ??= absurdity && CONTR(context, formula, absurdity);
  }
  if (proof) return EQT_INTRO(context, proof);
  const refutation = isFalse(formula)
    ? undefined
    : attempt(context, relevant.items, mkNeg(signature, formula));
  return refutation && EQF_INTRO(context, refutation);
}

const arithmeticConjuncts = lemma(() => new WeakMap<Theorem, Theorem[]>());

function arithmeticIn(context: Context, fact: Theorem): Theorem[] {
  return intern(arithmeticConjuncts(context), fact, () =>
    conjuncts(fact.concl).some(isArithmetic)
      ? CONJUNCTS(context, fact).filter(({ concl }) => isArithmetic(concl))
      : [],
  );
}

function attempt(context: Context, facts: readonly Theorem[], goal: Term): Theorem | undefined {
  const assumptions = facts.map(({ concl }) => concl);
  const failed = failures(context);
  // A new theorem may give meaning to one more operator.
  const key = [
    context.theories.saved.length,
    goal.hash,
    ...assumptions.map(({ hash }) => hash),
  ].join();
  const theorem = failed.has(key)
    ? undefined
    : unlessFailed(() => decide("ARITH_ss", context, assumptions, goal).theorem);
  if (theorem) return facts.reduceRight((result, fact) => PROVE_HYP(fact, result), theorem);
  if (failed.size >= FAILURES_KEPT) failed.clear();
  failed.add(key);
  return undefined;
}

/** The hashes of the subterms that arithmetic does not look into. */
function unknownsOf(root: Term): number[] {
  const hashes: number[] = [];
  const pending = [root];
  for (let term = pending.pop(); term; term = pending.pop()) {
    const isExplained = isInterpreted(term) || destCond(term);
    const parts = isExplained ? stripApp(term)[1] : [...subformulas(term), ...ringOperands(term)];
    if (parts.length === 0 && !isNumeral(term)) hashes.push(term.hash);
    pending.push(...parts);
  }
  return hashes;
}

function isArithmetic(formula: Term): boolean {
  const parts = subformulas(formula);
  if (parts.length === 0) return formula.size <= ATOM_SIZE_LIMIT && isInterpreted(formula);
  return formula.size <= FORMULA_SIZE_LIMIT && parts.every(isArithmetic);
}

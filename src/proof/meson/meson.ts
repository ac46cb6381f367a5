import { ASSUME, DISCH, HolError, mkImp, subst } from "../../kernel/index.ts";
import type { Term, Theorem } from "../../kernel/index.ts";
import { destConj, destForall, destIff, destImp } from "../../terms/index.ts";
import { isConj, mkNeg, requireFormula, totalSize } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { checkRuns } from "../limits.ts";
import { BODY_CONJUNCTS, CCONTR, CONJ, GEN, GEN_ALL } from "../rules/index.ts";
import { IMP_ANTISYM_RULE, fromConjuncts, restated } from "../rules/index.ts";
import { Clausifier } from "./clausify.ts";
import { Definitions } from "./definitions.ts";
import { Trail } from "./first-order/trail.ts";
import { relevantInstances } from "./instances.ts";
import { replay } from "./replay.ts";
import { STEP_LIMIT, search } from "./search.ts";
import { Translation } from "./translation.ts";

/** A goal is split into pieces that are searched for one by one, as long as it has not gone this deep. */
const SPLIT_DEPTH = 1_200;
/** Each of two branches repeats the assumptions, so a branching counts as this many levels. */
const BRANCHING = 100;

/** In one piece of a goal, with its assumptions. */
const MOST_NODES = 20_000;

/** Proves `goal` by first-order search, from `lemmas` and with some `assumptions` as hypotheses. */
export function meson(
  origin: string,
  context: Context,
  lemmas: readonly Theorem[],
  assumptions: readonly Term[],
  goal: Term,
): Theorem {
  requireFormula(origin, goal);
  checkRuns(origin, goal);
  // Each conjunct of a lemma may be wanted at types of its own.
  const parts = lemmas
    .flatMap((lemma) => BODY_CONJUNCTS(context, lemma))
    .map((part) => GEN_ALL(context, part));

  const split = (formula: Term, known: readonly Term[], depth: number): Theorem => {
    const branch = (part: Term): Theorem => split(part, known, depth + BRANCHING);
    if (known.length === 0 && isConj(formula)) return fromConjuncts(context, formula, branch);
    if (depth < SPLIT_DEPTH) {
      const [bound, body] = destForall(formula) ?? [];
      if (bound && body) {
        const fresh = context.genvar(bound.type);
        const instance = split(subst([[bound, fresh]], body), known, depth + 1);
        return restated(formula, GEN(context, fresh, instance));
      }
      const [antecedent, consequent] = destImp(formula) ?? [];
      if (antecedent && consequent)
        return DISCH(antecedent, split(consequent, [...known, antecedent], depth + 1));
      const both = destConj(formula);
      if (both) return CONJ(context, branch(both[0]), branch(both[1]));
      const [p, q] = destIff(formula) ?? [];
      if (p && q) return IMP_ANTISYM_RULE(branch(mkImp(p, q)), branch(mkImp(q, p)));
    }
    const formulas = [mkNeg(context.signature, formula), ...known];
    return CCONTR(context, formula, refute(origin, context, parts, formulas));
  };
  return split(goal, assumptions, 0);
}

/** Derives F from `formulas` and the lemmas. */
function refute(
  origin: string,
  context: Context,
  lemmas: readonly Theorem[],
  formulas: readonly Term[],
): Theorem {
  if (totalSize(formulas) > MOST_NODES) {
    throw new HolError(origin, `the goal is too large: the limit is ${MOST_NODES} nodes`);
  }
  const definitions = new Definitions(origin, context);
  const clausifier = new Clausifier(origin, context, definitions);
  const fromGoal = formulas.flatMap((formula) => clausifier.clausesOf(ASSUME(formula)));
  const fromLemmas = relevantInstances(lemmas, formulas).flatMap((lemma) =>
    clausifier.clausesOf(lemma),
  );

  const trail = new Trail();
  const translation = new Translation(context, definitions, trail, [...fromGoal, ...fromLemmas]);
  const clauses = [
    ...fromGoal.map((clause) => translation.clause(clause, true)),
    ...fromLemmas.map((clause) => translation.clause(clause, false)),
  ];
  const result = search(context, clauses, trail, (sort) => translation.equalityAt(sort));
  if (result.refutation)
    return definitions.discharge(replay(context, translation, result.refutation));
  throw new HolError(
    origin,
    result.isExhausted
      ? "no proof found: the goal does not follow from the given theorems by first-order reasoning"
      : `no proof found within the limit of ${STEP_LIMIT} search steps`,
  );
}

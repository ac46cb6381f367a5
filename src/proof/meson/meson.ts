import { ASSUME, DISCH, HolError, mkImp, subst } from "../../kernel/index.ts";
import type { Term, Theorem } from "../../kernel/index.ts";
import { destConj, destForall, destIff } from "../../terms/index.ts";
import { destImp, mkNeg, requireFormula } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { BODY_CONJUNCTS, CCONTR, CONJ, GEN } from "../rules/index.ts";
import { GEN_ALL, IMP_ANTISYM_RULE, restated } from "../rules/index.ts";
import { Clausifier } from "./clausify.ts";
import { Definitions } from "./definitions.ts";
import { Trail } from "./first-order/trail.ts";
import { relevantInstances } from "./instances.ts";
import { replay } from "./replay.ts";
import { STEP_LIMIT, search } from "./search.ts";
import { Translation } from "./translation.ts";

/** How many connectives deep a goal is split into goals that are searched for one by one. */
const SPLIT_DEPTH = 12;

/** Proves `goal` by first-order search, from `lemmas` and with some `assumptions` as hypotheses. */
export function meson(
  origin: string,
  context: Context,
  lemmas: readonly Theorem[],
  assumptions: readonly Term[],
  goal: Term,
): Theorem {
  requireFormula(origin, goal);
  // Each conjunct of a lemma may be wanted at types of its own.
  const parts = lemmas
    .flatMap((lemma) => BODY_CONJUNCTS(context, lemma))
    .map((part) => GEN_ALL(context, part));

  const split = (formula: Term, known: readonly Term[], depth: number): Theorem => {
    const prove = (part: Term, ...more: Term[]): Theorem =>
      split(part, [...known, ...more], depth + 1);
    if (depth < SPLIT_DEPTH) {
      const [universal, implication] = [destForall(formula), destImp(formula)];
      const [conjuncts, sides] = [destConj(formula), destIff(formula)];
      if (universal) {
        const fresh = context.genvar(universal[0].type);
        return restated(
          formula,
          GEN(context, fresh, prove(subst([[universal[0], fresh]], universal[1]))),
        );
      }
      if (implication) return DISCH(implication[0], prove(implication[1], implication[0]));
      if (conjuncts) return CONJ(context, prove(conjuncts[0]), prove(conjuncts[1]));
      if (sides) {
        return IMP_ANTISYM_RULE(prove(mkImp(sides[0], sides[1])), prove(mkImp(sides[1], sides[0])));
      }
    }
    return CCONTR(
      context,
      formula,
      refute(origin, context, parts, [mkNeg(context.signature, formula), ...known]),
    );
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
  const definitions = new Definitions(context);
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

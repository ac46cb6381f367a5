/** The simplifier as a conversion, a rule, and tactics that reach more and more of a goal. */
import { BOOL, aconv, mkEq, mkImp, mkVar, type Term, type Theorem } from "../../kernel/index.ts";
import { destIff, destNeg, findTerm, isConj, isDisj, isExists } from "../../terms/index.ts";
import { isFalse, isImp, isNeg, isTrue, mkConj, mkNeg } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { TAUT } from "../propositional/tautology.ts";
import { sourceOf } from "../rewrite/rule.ts";
import { CONV_RULE, lemma } from "../rules/index.ts";
import { UNABBREV_TAC } from "../tactics/abbreviation.ts";
import { ASSUM_LIST, POP_ASSUM_LIST, assumed, useAssumption } from "../tactics/assumptions.ts";
import { IF_CASES_TAC } from "../tactics/case-splits.ts";
import { CONV_TAC, VAR_EQ_TAC } from "../tactics/equality.ts";
import { CCONTR_THEN, CONJ_TAC, DISCH_THEN, GEN_TAC } from "../tactics/introduction.ts";
import { LET_ELIM_TAC } from "../tactics/let.ts";
import { CHECK_ASSUME_TAC, STRIP_ASSUME_TAC, stripAll } from "../tactics/stripping.ts";
import { given, type Tactic, type TheoremTactic } from "../tactics/tactic.ts";
import { ALL_TAC, CHANGED_TAC, NO_TAC } from "../tactics/tacticals.ts";
import { NTAC, ORELSE, REPEAT, THEN, TRY } from "../tactics/tacticals.ts";
import { DATATYPE_ss, equatesConstructors } from "./datatypes.ts";
import { bool_ss } from "./fragments.ts";
import { Knowledge } from "./knowledge.ts";
import { simplify } from "./simplifier.ts";
import { extended, hintsOfKind, isRewrite, without, type Hint, type Simpset } from "./simpset.ts";

/** Simplifies a term, given some facts besides the simpset and the hints. */
type Simplify = (term: Term, facts?: readonly Theorem[]) => Theorem;

export type SimpTactic = (simpset: Simpset, hints: readonly Hint[]) => Tactic;

/** Gives `⊢ t = t` where nothing applies. */
export function SIMP_CONV(context: Context, simpset: Simpset, hints: readonly Hint[]): Simplify {
  const excluded = hintsOfKind("exclusion", hints).map(({ name }) => name);
  const knowledge = new Knowledge(
    context,
    without(extended(simpset, ...hintsOfKind("fragment", hints)), excluded),
  );
  const sources = hints.filter(isRewrite).map(sourceOf);
  return (term, facts = []) =>
    simplify(context, knowledge, [...facts.map(sourceOf), ...sources], term);
}

export function SIMP_RULE(
  context: Context,
  simpset: Simpset,
  hints: readonly Hint[],
  theorem: Theorem,
): Theorem {
  return CONV_RULE(SIMP_CONV(context, simpset, hints), theorem);
}

/** A tactic that undoes the abbreviations among its hints, and then does what `plan` says. */
function simplifying(plan: (simplify: Simplify, context: Context) => Tactic): SimpTactic {
  return (simpset, hints) =>
    given((_, context) => {
      const expansions = hintsOfKind("abbreviation", hints).map(({ name }) => UNABBREV_TAC(name));
      return THEN(...expansions, plan(SIMP_CONV(context, simpset, hints), context));
    });
}

function inConclusion(simplify: Simplify): Tactic {
  return ASSUM_LIST((facts) => CONV_TAC((term) => simplify(term, facts)));
}

export const SIMP_TAC = simplifying((simplify) => CONV_TAC(simplify));
export const ASM_SIMP_TAC = simplifying(inConclusion);

/** Simplifies each assumption by those done before it, then the conclusion by them all. */
function inTurn(newestFirst: boolean): SimpTactic {
  return simplifying((simplify) => {
    const inAssumptions = POP_ASSUM_LIST((assumptions) => {
      const done: Theorem[] = [];
      for (const assumption of newestFirst ? assumptions : assumptions.reverse()) {
        done.unshift(CONV_RULE((term) => simplify(term, done), assumption));
      }
      return stripAll(CHECK_ASSUME_TAC, newestFirst ? done : done.reverse());
    });
    return THEN(inAssumptions, inConclusion(simplify));
  });
}

export const FULL_SIMP_TAC = inTurn(true);
export const REV_FULL_SIMP_TAC = inTurn(false);

/** Simplifies each assumption by all the others until none changes, then the conclusion. */
function globally(afterRound: Tactic): SimpTactic {
  return simplifying((simplify) => {
    const renew = (assumption: Theorem): Tactic =>
      ASSUM_LIST((others) =>
        STRIP_ASSUME_TAC(CONV_RULE((term) => simplify(term, others), assumption)),
      );
    const renewOldest = given(({ assumptions }) => useAssumption(assumptions.length - 1, renew));
    const round = given(({ assumptions }) =>
      THEN(NTAC(assumptions.length, renewOldest), afterRound),
    );
    // The first round stands outside `REPEAT`, which would hide its failure.
    return THEN(round, REPEAT(round), inConclusion(simplify));
  });
}

export const GLOBAL_SIMP_TAC = globally(ALL_TAC);
/** Also eliminates the variables that assumptions define. */
export const GLOBAL_VAR_SIMP_TAC = globally(REPEAT(VAR_EQ_TAC));

/** Strips the goal, simplifies it, splits its conditionals, and tidies what that assumes. */
const stripping = simplifying((simplify, context) => {
  const inGoal = inConclusion(simplify);
  const hasConstructorEquation = (formula: Term): boolean =>
    findTerm((term) => equatesConstructors(context, term), formula) !== undefined;
  const tidyAssumption = given(({ assumptions }) =>
    ORELSE(
      ...assumptions.flatMap((formula, index) => {
        if (!isBreakable(formula) && !hasConstructorEquation(formula) && !hasTruthValue(formula))
          return [];
        return given((goal) => {
          const simpler = CONV_RULE(simplify, assumed(context, goal.assumptions[index]));
          return aconv(simpler.concl, formula) && !isBreakable(formula)
            ? NO_TAC
            : useAssumption(index, () => STRIP_ASSUME_TAC(simpler));
        });
      }),
    ),
  );
  const tidyConclusion = given(({ conclusion }) =>
    hasConstructorEquation(conclusion) ? CHANGED_TAC(inGoal) : NO_TAC,
  );
  const discharge = given(({ conclusion }) =>
    isImp(conclusion) ? DISCH_THEN(STRIP_ASSUME_TAC) : NO_TAC,
  );
  const strip = REPEAT(ORELSE(GEN_TAC, CONJ_TAC, discharge));
  return THEN(
    REPEAT(ORELSE(GEN_TAC, CONJ_TAC)),
    REPEAT(VAR_EQ_TAC),
    inGoal,
    TRY(THEN(IF_CASES_TAC, REPEAT(IF_CASES_TAC), inGoal)),
    strip,
    REPEAT(ORELSE(VAR_EQ_TAC, tidyAssumption, tidyConclusion, THEN(LET_ELIM_TAC, strip))),
    TRY(
      ASSUM_LIST((facts) =>
        THEN(
          CONV_TAC((term) => simplify(term, facts)),
          NO_TAC,
        ),
      ),
    ),
  );
});

export const RW_TAC: SimpTactic = (simpset, hints) =>
  stripping(extended(simpset, DATATYPE_ss), hints);

/** ⊢ ¬(p ∧ q) ⇔ p ⇒ ¬q */
const deniedConjunction = lemma((context) => {
  const [p, q] = ["p", "q"].map((name) => mkVar(name, BOOL));
  const not = (formula: Term): Term => mkNeg(context.signature, formula);
  return TAUT(context, mkEq(not(mkConj(context.signature, p, q)), mkImp(p, not(q))));
});

/** Proof by contradiction, where `use` is given the denial with its negation pushed inwards. */
export function SPOSE_NOT_THEN(use: TheoremTactic): Tactic {
  return given((_, context) =>
    CCONTR_THEN((denial) => use(SIMP_RULE(context, bool_ss, [deniedConjunction(context)], denial))),
  );
}

function hasTruthValue(formula: Term): boolean {
  const parts = destIff(destNeg(formula) ?? formula) ?? [destNeg(formula) ?? formula];
  return parts.some((part) => isTrue(part) || isFalse(part));
}

function isBreakable(formula: Term): boolean {
  const denied = destNeg(formula);
  return denied
    ? isNeg(denied)
    : [isConj, isDisj, isExists, isTrue, isFalse].some((test) => test(formula));
}

/** Adding, finding and removing assumptions. */
import { ASSUME, MP, aconv, intern, mkImp, type Term, type Theorem } from "../../kernel/index.ts";
import type { Context } from "../../theory/context.ts";
import { checkAssumptions } from "../limits.ts";
import { PROVE_HYP, lemma } from "../rules/index.ts";
import { TacticError, given, reducedTo, unlessFailed, withConclusion } from "./tactic.ts";
import type { Goal, Tactic, TheoremTactic } from "./tactic.ts";
import { EVERY } from "./tacticals.ts";

const assumedTheorems = lemma(() => new WeakMap<Term, Theorem>());

/** `ASSUME`, but the same theorem each time, so that the rules made from it are made once. */
export function assumed(context: Context, formula: Term): Theorem {
  return intern(assumedTheorems(context), formula, () => ASSUME(formula));
}

/** Newest first. */
export function assumptionsOf(goal: Goal, context: Context): Theorem[] {
  return goal.assumptions.map((formula) => assumed(context, formula));
}

export const ASSUME_TAC: TheoremTactic = (theorem) => (goal) => {
  const assumptions = [theorem.concl, ...goal.assumptions];
  checkAssumptions("ASSUME_TAC", assumptions.length);
  return reducedTo({ ...goal, assumptions }, (proof) => PROVE_HYP(theorem, proof));
};

/** Makes the theorem an antecedent of the goal. */
export const MP_TAC: TheoremTactic = (theorem) => (goal) =>
  reducedTo(withConclusion(goal, mkImp(theorem.concl, goal.conclusion)), (proof) =>
    MP(proof, theorem),
  );

export function ASSUM_LIST(use: (assumptions: Theorem[]) => Tactic): Tactic {
  return given((goal, context) => use(assumptionsOf(goal, context)));
}

export function POP_ASSUM_LIST(use: (assumptions: Theorem[]) => Tactic): Tactic {
  return (goal, context) =>
    use(assumptionsOf(goal, context))({ assumptions: [], conclusion: goal.conclusion }, context);
}

export function EVERY_ASSUM(use: TheoremTactic): Tactic {
  return ASSUM_LIST((assumptions) => EVERY(assumptions.map((assumption) => use(assumption))));
}

export function RULE_ASSUM_TAC(rule: (assumption: Theorem) => Theorem): Tactic {
  return POP_ASSUM_LIST((assumptions) =>
    EVERY(assumptions.reverse().map((assumption) => ASSUME_TAC(rule(assumption)))),
  );
}

/** Uses the assumption at `index`, and takes it out of the goal unless it `keeps`. */
export function useAssumption(index: number, use: TheoremTactic, keeps = false): Tactic {
  return ({ assumptions, conclusion }, context) => {
    const rest = keeps ? assumptions : assumptions.toSpliced(index, 1);
    return use(assumed(context, assumptions[index]))({ assumptions: rest, conclusion }, context);
  };
}

export function POP_ASSUM(use: TheoremTactic): Tactic {
  return given((goal) => {
    if (goal.assumptions.length === 0)
      throw new TacticError("POP_ASSUM", "the goal has no assumption", goal);
    return useAssumption(0, use);
  });
}

interface Search {
  readonly oldestFirst?: boolean;
  readonly keeps?: boolean;
}

/** Uses the first assumption with which the tactic does not fail. */
export function someAssumption(
  name: string,
  use: TheoremTactic,
  { oldestFirst, keeps }: Search = {},
): Tactic {
  return (goal, context) => {
    const indices = [...goal.assumptions.keys()];
    for (const index of oldestFirst ? indices.reverse() : indices) {
      const reduction = unlessFailed(() => useAssumption(index, use, keeps)(goal, context));
      if (reduction) return reduction;
    }
    throw new TacticError(name, "no assumption fits", goal);
  };
}

export const FIRST_ASSUM = (use: TheoremTactic): Tactic =>
  someAssumption("FIRST_ASSUM", use, { keeps: true });
export const FIRST_X_ASSUM = (use: TheoremTactic): Tactic => someAssumption("FIRST_X_ASSUM", use);
export const LAST_ASSUM = (use: TheoremTactic): Tactic =>
  someAssumption("LAST_ASSUM", use, { oldestFirst: true, keeps: true });
export const LAST_X_ASSUM = (use: TheoremTactic): Tactic =>
  someAssumption("LAST_X_ASSUM", use, { oldestFirst: true });

export function UNDISCH_THEN(formula: Term, use: TheoremTactic): Tactic {
  return given((goal) => {
    const index = goal.assumptions.findIndex((assumption) => aconv(assumption, formula));
    if (index < 0)
      throw new TacticError("UNDISCH_TAC", "the term is not an assumption", goal, formula);
    return useAssumption(index, use);
  });
}

export function UNDISCH_TAC(formula: Term): Tactic {
  return UNDISCH_THEN(formula, MP_TAC);
}

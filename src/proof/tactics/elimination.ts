/** Taking a theorem apart, and handing the parts to a theorem-tactic. */
import { ASSUME, HolError, MP, aconv, freeVariables, isFreeIn, subst } from "../../kernel/index.ts";
import type { Term, Theorem, Var } from "../../kernel/index.ts";
import {
  destConj,
  destDisj,
  destExists,
  destNeg,
  isConj,
  isDisj,
  isExists,
  isFalse,
  isTrue,
  shaped,
  variant,
} from "../../terms/index.ts";
import {
  CASES,
  CHOOSE,
  CONJUNCTS,
  CONJ_PAIR,
  CONTR,
  DISJ_CASES,
  NOT_ELIM,
} from "../rules/index.ts";
import { ASSUME_TAC } from "./assumptions.ts";
import { TacticError, apply, given, solved, unlessFailed, variablesOf } from "./tactic.ts";
import type { Tactic, TheoremTactic, TheoremTactical } from "./tactic.ts";
import { ALL_TAC, EVERY, THEN, refine } from "./tacticals.ts";

export const ACCEPT_TAC: TheoremTactic = (theorem) => (goal) => {
  if (aconv(theorem.concl, goal.conclusion)) return solved(theorem);
  throw new TacticError("ACCEPT_TAC", "the theorem is not the goal", goal, theorem.concl);
};

export const CONTR_TAC: TheoremTactic = (theorem) => (goal, context) =>
  solved(CONTR(context, goal.conclusion, theorem));

export function CONJUNCTS_THEN2(useLeft: TheoremTactic, useRight: TheoremTactic): TheoremTactic {
  return (theorem) => {
    shaped("CONJUNCTS_THEN", "a conjunction", destConj, theorem.concl);
    return given((_, context) => {
      const [left, right] = CONJ_PAIR(context, theorem);
      return THEN(useLeft(left), useRight(right));
    });
  };
}

export const CONJUNCTS_THEN: TheoremTactical = (use) => CONJUNCTS_THEN2(use, use);

export function DISJ_CASES_THEN2(useLeft: TheoremTactic, useRight: TheoremTactic): TheoremTactic {
  return (theorem) => {
    const [left, right] = shaped("DISJ_CASES_THEN", "a disjunction", destDisj, theorem.concl);
    return (goal, context) => {
      const justify = ([ifLeft, ifRight]: readonly Theorem[]): Theorem =>
        DISJ_CASES(context, theorem, ifLeft, ifRight);
      const branches = [useLeft(ASSUME(left)), useRight(ASSUME(right))];
      return refine(
        { subgoals: [goal, goal], justify },
        branches.map((tactic) => apply(tactic, goal, context)),
      );
    };
  };
}

export const DISJ_CASES_THEN: TheoremTactical = (use) => DISJ_CASES_THEN2(use, use);
export const DISJ_CASES_TAC = DISJ_CASES_THEN(ASSUME_TAC);

/** Splits on whether a formula holds, and assumes that it does or that it does not. */
export function ASM_CASES_TAC(formula: Term): Tactic {
  return given((_, context) => DISJ_CASES_TAC(CASES(context, formula)));
}

/** Calls the witness of an existential theorem `witness`. */
export function X_CHOOSE_THEN(witness: Var, use: TheoremTactic): TheoremTactic {
  return (theorem) => {
    const [bound, body] = shaped(
      "X_CHOOSE_THEN",
      "existentially quantified",
      destExists,
      theorem.concl,
    );
    return (goal, context) => {
      if (
        [theorem.concl, goal.conclusion, ...goal.assumptions].some((term) =>
          isFreeIn(witness, term),
        )
      ) {
        throw new TacticError(
          "X_CHOOSE_THEN",
          `${witness.name} is already free in the goal or the theorem`,
          goal,
        );
      }
      const { subgoals, justify } = use(ASSUME(subst([[bound, witness]], body)))(goal, context);
      return {
        subgoals,
        justify: (theorems) => CHOOSE(context, witness, theorem, justify(theorems)),
      };
    };
  };
}

/** Names the witness as the theorem does, unless the goal or one of `others` has that name. */
export function CHOOSE_THEN(use: TheoremTactic, others: readonly Theorem[] = []): TheoremTactic {
  return (theorem) => {
    const [bound] = shaped("CHOOSE_THEN", "existentially quantified", destExists, theorem.concl);
    return given((goal, { signature }) => {
      const formulas = [theorem, ...others].flatMap(({ concl, hyps }) => [concl, ...hyps]);
      const taken = [...variablesOf(goal), ...freeVariables(formulas)];
      return X_CHOOSE_THEN(variant(signature, taken, bound), use)(theorem);
    });
  };
}

/** One step of taking apart a conjunction, a disjunction or an existential. */
export const STRIP_THM_THEN: TheoremTactical = (use) => (theorem) => {
  if (isConj(theorem.concl)) return CONJUNCTS_THEN(use)(theorem);
  if (isDisj(theorem.concl)) return DISJ_CASES_THEN(use)(theorem);
  if (isExists(theorem.concl)) return CHOOSE_THEN(use)(theorem);
  throw new HolError(
    "STRIP_THM_THEN",
    "not a conjunction, a disjunction or an existential",
    theorem.concl,
  );
};

/**
 * Takes theorems apart as far as `STRIP_THM_THEN` can. A witness is kept distinct from the
 * variables of the parts that are still to come.
 */
export function stripAll(
  use: TheoremTactic,
  theorems: readonly Theorem[],
  around = theorems,
): Tactic {
  const strip: TheoremTactic = (theorem) => {
    const { concl } = theorem;
    if (isConj(concl)) return given((_, context) => EVERY(CONJUNCTS(context, theorem).map(strip)));
    if (isExists(concl))
      return CHOOSE_THEN((body) => stripAll(use, [body], [body, ...around]), around)(theorem);
    return isDisj(concl) ? DISJ_CASES_THEN(strip)(theorem) : use(theorem);
  };
  return EVERY(theorems.map(strip));
}

export const STRIP_ALL_THEN: TheoremTactical = (use) => (theorem) => stripAll(use, [theorem]);

export function REPEAT_TCL(tactical: TheoremTactical): TheoremTactical {
  return (use) =>
    function again(theorem): Tactic {
      return unlessFailed(() => tactical(again)(theorem)) ?? use(theorem);
    };
}

/** Assumes a theorem, unless it settles the goal or adds nothing. */
export const CHECK_ASSUME_TAC: TheoremTactic = (theorem) =>
  given(({ assumptions, conclusion }) => {
    const { concl } = theorem;
    if (isFalse(concl)) return CONTR_TAC(theorem);
    if (aconv(concl, conclusion)) return ACCEPT_TAC(theorem);
    if (isTrue(concl) || assumptions.some((assumption) => aconv(assumption, concl))) return ALL_TAC;
    const denial = assumptions.find((other) => denies(other, concl) || denies(concl, other));
    return denial ? contradiction(theorem, ASSUME(denial)) : ASSUME_TAC(theorem);
  });

export const STRIP_ASSUME_TAC = STRIP_ALL_THEN(CHECK_ASSUME_TAC);

function denies(negation: Term, formula: Term): boolean {
  const denied = destNeg(negation);
  return denied !== undefined && aconv(denied, formula);
}

function contradiction(first: Theorem, second: Theorem): Tactic {
  const [negation, formula] = denies(first.concl, second.concl) ? [first, second] : [second, first];
  return given((_, context) => CONTR_TAC(MP(NOT_ELIM(context, negation), formula)));
}

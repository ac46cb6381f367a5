/** Taking a theorem apart, and handing the parts to a theorem-tactic. */
import { ASSUME, HolError, aconv, freeVariables, isFreeIn, subst } from "../../kernel/index.ts";
import type { Term, Theorem, Var } from "../../kernel/index.ts";
import { destConj, destDisj, destExists, isConj } from "../../terms/index.ts";
import { isDisj, isExists, shaped, variant } from "../../terms/index.ts";
import { CASES, CHOOSE, CONJ_PAIR, CONTR, DISJ_CASES } from "../rules/index.ts";
import { ASSUME_TAC } from "./assumptions.ts";
import { TacticError, apply, given, solved, unlessFailed, variablesOf } from "./tactic.ts";
import type { Tactic, TheoremTactic, TheoremTactical } from "./tactic.ts";
import { THEN, refine } from "./tacticals.ts";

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

/** Names the witness as the theorem does, unless that name is taken. */
export function CHOOSE_THEN(use: TheoremTactic): TheoremTactic {
  return (theorem) => {
    const [bound] = shaped("CHOOSE_THEN", "existentially quantified", destExists, theorem.concl);
    return given((goal, { signature }) => {
      const taken = [...variablesOf(goal), ...freeVariables([theorem.concl, ...theorem.hyps])];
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

export function REPEAT_TCL(tactical: TheoremTactical): TheoremTactical {
  return (use) =>
    function again(theorem): Tactic {
      return unlessFailed(() => tactical(again)(theorem)) ?? use(theorem);
    };
}

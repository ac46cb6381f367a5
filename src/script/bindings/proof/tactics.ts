/** The tactics that take terms, or nothing. */
import { SYM_CONV } from "../../../proof/rules/index.ts";
import { SPOSE_NOT_THEN } from "../../../proof/simp/index.ts";
import * as T from "../../../proof/tactics/index.ts";
import { constant, pure, type Table } from "../../interpreter/binding.ts";
import { term, theorem, tuple, variable } from "../../interpreter/kinds.ts";
import { conv, tactic, theoremTactic } from "./kinds.ts";

export const TACTICS: Table = {
  "STRIP_TAC strip_tac": constant(
    "Strips one ∀, conjunction, implication or negation from the goal.",
    tactic,
    T.STRIP_TAC,
  ),
  STRIP_GOAL_THEN: pure(
    "As strip_tac, but hands an antecedent to a theorem-tactic.",
    [theoremTactic],
    tactic,
    T.STRIP_GOAL_THEN,
  ),
  "GEN_TAC gen_tac": constant("Strips one ∀.", tactic, T.GEN_TAC),
  X_GEN_TAC: pure("Strips one ∀, to this variable.", [variable], tactic, T.X_GEN_TAC),
  SPEC_TAC: pure(
    "Generalises a term of the goal to a quantified variable.",
    [tuple(term, variable)],
    tactic,
    (pair) => T.SPEC_TAC(...pair),
  ),
  ID_SPEC_TAC: pure("Quantifies the goal over a variable.", [variable], tactic, (v) =>
    T.SPEC_TAC(v, v),
  ),
  "EXISTS_TAC exists_tac": pure(
    "Gives the witness of an existential goal.",
    [term],
    tactic,
    T.EXISTS_TAC,
  ),
  "CONJ_TAC conj_tac": constant("Splits a conjunction.", tactic, T.CONJ_TAC),
  "CONJ_ASM1_TAC conj_asm1_tac": constant(
    "Splits a conjunction, and assumes the left part for the right.",
    tactic,
    T.CONJ_ASM_TAC(0),
  ),
  "CONJ_ASM2_TAC conj_asm2_tac": constant(
    "Splits a conjunction, and assumes the right part for the left.",
    tactic,
    T.CONJ_ASM_TAC(1),
  ),
  "DISJ1_TAC disj1_tac": constant("Chooses the left disjunct.", tactic, T.DISJ1_TAC),
  "DISJ2_TAC disj2_tac": constant("Chooses the right disjunct.", tactic, T.DISJ2_TAC),
  "EQ_TAC eq_tac iff_tac": constant(
    "Splits an equivalence into two implications.",
    tactic,
    T.EQ_TAC,
  ),
  "DISCH_TAC disch_tac": constant("Assumes the antecedent.", tactic, T.DISCH_TAC),
  "DISCH_THEN disch_then": pure(
    "Hands the antecedent to a theorem-tactic.",
    [theoremTactic],
    tactic,
    T.DISCH_THEN,
  ),
  UNDISCH_TAC: pure("Makes an assumption the antecedent.", [term], tactic, T.UNDISCH_TAC),
  UNDISCH_THEN: pure(
    "Takes an assumption out, and hands it on.",
    [term, theoremTactic],
    tactic,
    T.UNDISCH_THEN,
  ),
  "impl_tac IMPL_TAC": constant("Reduces (p ⇒ q) ⇒ r to p and q ⇒ r.", tactic, T.IMPL_TAC()),
  impl_keep_tac: constant(
    "As impl_tac, and assumes p for the second subgoal.",
    tactic,
    T.IMPL_TAC(true),
  ),
  CCONTR_TAC: constant("Assumes the negated goal, and asks for F.", tactic, T.CCONTR_TAC),
  "SPOSE_NOT_THEN spose_not_then": pure(
    "Hands on the negated goal, with the negation pushed in, and asks for F.",
    [theoremTactic],
    tactic,
    SPOSE_NOT_THEN,
  ),
  SUBGOAL_THEN: pure(
    "Sets a formula as a subgoal, and hands it to a theorem-tactic.",
    [term, theoremTactic],
    tactic,
    T.SUBGOAL_THEN,
  ),
  "SUFF_TAC suff_tac": pure(
    "Asks that a formula imply the goal, and then for the formula.",
    [term],
    tactic,
    T.SUFF_TAC,
  ),
  KNOW_TAC: pure(
    "Asks for a formula, and then that it imply the goal.",
    [term],
    tactic,
    (formula) => T.REVERSE(T.SUFF_TAC(formula)),
  ),
  SELECT_ELIM_TAC: constant(
    "Reduces Q (@x. P x) to (∃x. P x) ∧ ∀x. P x ⇒ Q x.",
    tactic,
    T.SELECT_ELIM_TAC,
  ),

  CONV_TAC: pure("Converts the goal.", [conv], tactic, T.CONV_TAC),
  BETA_TAC: constant("Contracts the beta-redexes of the goal.", tactic, T.BETA_TAC),
  REFL_TAC: constant("Proves t = t.", tactic, T.REFL_TAC),
  "SYM_TAC sym_tac": constant("Turns an equation round.", tactic, T.CONV_TAC(SYM_CONV)),
  AP_TERM_TAC: constant("Reduces f x = f y to x = y.", tactic, T.AP_TERM_TAC),
  AP_THM_TAC: constant("Reduces f x = g x to f = g.", tactic, T.AP_THM_TAC),
  MK_COMB_TAC: constant("Reduces f x = g y to f = g and x = y.", tactic, T.MK_COMB_TAC),
  BINOP_TAC: constant(
    "Reduces f a b = f c d to a = c and b = d.",
    tactic,
    T.THENL(T.MK_COMB_TAC, [T.AP_TERM_TAC, T.ALL_TAC]),
  ),
  ABS_TAC: constant("Reduces (λx. a) = (λx. b) to a = b.", tactic, T.ABS_TAC),
  "VAR_EQ_TAC var_eq_tac": constant(
    "Eliminates a variable that an assumption defines.",
    tactic,
    T.VAR_EQ_TAC,
  ),
  ABBREV_TAC: pure("Given v = t, puts v for t throughout the goal.", [term], tactic, T.ABBREV_TAC),
  "UNABBREV_ALL_TAC unabbrev_all_tac": constant(
    "Undoes every abbreviation.",
    tactic,
    T.UNABBREV_ALL_TAC,
  ),
  LET_ELIM_TAC: constant(
    "Turns the goal's lets into abbreviations.",
    tactic,
    T.REPEAT(T.ORELSE(T.LET_ELIM_TAC, T.GEN_TAC)),
  ),

  Cases: constant(
    "Splits on the constructors of the outermost quantified variable.",
    tactic,
    T.Cases,
  ),
  ASM_CASES_TAC: pure("Assumes a formula, and then its negation.", [term], tactic, T.ASM_CASES_TAC),
  BOOL_CASES_TAC: pure("Puts T for a formula, and then F.", [term], tactic, T.BOOL_CASES_TAC),
  "IF_CASES_TAC COND_CASES_TAC": constant(
    "Splits on the test of a conditional.",
    tactic,
    T.IF_CASES_TAC,
  ),
  "CASE_TAC case_tac": constant(
    "Splits on what an innermost case expression examines.",
    tactic,
    T.CASE_TAC(),
  ),
  "TOP_CASE_TAC top_case_tac": constant(
    "Splits on what the outermost case expression examines.",
    tactic,
    T.CASE_TAC({ outermost: true }),
  ),
  "FULL_CASE_TAC full_case_tac": constant(
    "As CASE_TAC, in the assumptions too.",
    tactic,
    T.CASE_TAC({ everywhere: true }),
  ),
  "EVERY_CASE_TAC every_case_tac": constant(
    "Splits every case expression of the goal and its assumptions.",
    tactic,
    T.REPEAT(T.CASE_TAC({ everywhere: true })),
  ),
  PURE_CASE_TAC: constant(
    "As CASE_TAC, without taking the branch.",
    tactic,
    T.CASE_TAC({ pure: true }),
  ),
  PURE_TOP_CASE_TAC: constant(
    "As TOP_CASE_TAC, without taking the branch.",
    tactic,
    T.CASE_TAC({ pure: true, outermost: true }),
  ),
  PURE_FULL_CASE_TAC: constant(
    "As FULL_CASE_TAC, without taking the branch.",
    tactic,
    T.CASE_TAC({ pure: true, everywhere: true }),
  ),
  pairarg_tac: constant(
    "Names the components of what a paired abstraction is applied to.",
    tactic,
    T.pairarg_tac,
  ),
  Induct: constant("Structural induction on the outermost quantified variable.", tactic, T.Induct),
  INDUCT_TAC: constant("Induction on a number.", tactic, T.INDUCT_TAC),
  LIST_INDUCT_TAC: constant("Induction on a list.", tactic, T.Induct),
  INDUCT_THEN: pure(
    "Induction by a theorem; each hypothesis goes to a theorem-tactic.",
    [theorem, theoremTactic],
    tactic,
    T.INDUCT_THEN,
  ),
};

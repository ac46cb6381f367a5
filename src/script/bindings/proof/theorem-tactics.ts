/** The tactics that take a theorem, and the ways of finding one for them. */
import type { Term, Theorem } from "../../../kernel/index.ts";
import * as T from "../../../proof/tactics/index.ts";
import { constant, pure, type Binding, type Table } from "../../interpreter/binding.ts";
import { fn, list, term, theorem, tuple, variable } from "../../interpreter/kinds.ts";
import { position, rule, tactic, theoremTactic, theoremTactical } from "./kinds.ts";

const using = (help: string, use: T.TheoremTactic): Binding => pure(help, [theorem], tactic, use);
const finding = (help: string, find: (use: T.TheoremTactic) => T.Tactic): Binding =>
  pure(help, [theoremTactic], tactic, find);
const passing = (help: string, pass: T.TheoremTactical): Binding =>
  pure(help, [theoremTactic], theoremTactic, pass);
const withAll = fn<Theorem[], T.Tactic>(list(theorem), tactic);

/** `drule` and its variants, each also with `_then`, `_all` and `_at`. */
function resolution(name: string, help: string, options: T.ResolutionOptions): Table {
  const all = { ...options, all: true };
  return {
    [name]: using(help, T.drule_then(T.MP_TAC, options)),
    [`${name}_then`]: passing(`As ${name}, but hands the result on.`, (use) =>
      T.drule_then(use, options),
    ),
    [`${name}_all`]: using(`As ${name}, for all the premises.`, T.drule_then(T.MP_TAC, all)),
    [`${name}_all_then`]: passing(`As ${name}_all, but hands the result on.`, (use) =>
      T.drule_then(use, all),
    ),
    [`${name}_at`]: pure(
      `As ${name}, for the premise at a position.`,
      [position],
      theoremTactic,
      (at) => T.drule_then(T.MP_TAC, { ...options, position: at }),
    ),
    [`${name}_at_then`]: pure(
      `As ${name}_at, but hands the result on.`,
      [position, theoremTactic],
      theoremTactic,
      (at, use) => T.drule_then(use, { ...options, position: at }),
    ),
  };
}

export const THEOREM_TACTICS: Table = {
  ACCEPT_TAC: using("Proves the goal by a theorem that is the goal.", T.ACCEPT_TAC),
  MATCH_ACCEPT_TAC: using(
    "Proves the goal by a theorem that it is an instance of.",
    T.MATCH_ACCEPT_TAC,
  ),
  CONTR_TAC: using("Proves any goal by ⊢ F.", T.CONTR_TAC),
  "ASSUME_TAC assume_tac": using("Assumes a theorem.", T.ASSUME_TAC),
  "STRIP_ASSUME_TAC strip_assume_tac": using(
    "Assumes a theorem's parts, with a subgoal for each disjunct.",
    T.STRIP_ASSUME_TAC,
  ),
  CHECK_ASSUME_TAC: using(
    "Assumes a theorem, unless it settles the goal or adds nothing.",
    T.CHECK_ASSUME_TAC,
  ),
  "MP_TAC mp_tac": using("Makes a theorem the antecedent of the goal.", T.MP_TAC),
  kall_tac: using("Ignores a theorem.", () => T.ALL_TAC),
  "MATCH_MP_TAC match_mp_tac": using(
    "Reduces the goal to the antecedent of an implication that concludes it.",
    T.MATCH_MP_TAC,
  ),
  "HO_MATCH_MP_TAC ho_match_mp_tac": using(
    "As match_mp_tac, with higher-order matching.",
    T.HO_MATCH_MP_TAC,
  ),
  DEEP_INTRO_TAC: using(
    "Applies a theorem that concludes P t to a subterm of the goal that matches t.",
    T.DEEP_INTRO_TAC,
  ),
  recInduct: using("Induction by the theorem of a recursive definition.", T.HO_MATCH_MP_TAC),
  "irule IRULE_TAC": using(
    "Reduces the goal to the premises of a theorem that concludes it.",
    T.irule,
  ),
  irule_at: pure(
    "As irule, on a conjunct of an existential goal, whose witnesses it finds.",
    [position],
    theoremTactic,
    T.irule_at,
  ),
  SUBST1_TAC: using(
    "Replaces the left side of an equation, as it stands, in the conclusion.",
    T.SUBST1_TAC,
  ),
  SUBST_TAC: pure("As SUBST1_TAC, for each equation.", [list(theorem)], tactic, (equations) =>
    T.EVERY(equations.map(T.SUBST1_TAC)),
  ),
  SUBST_ALL_TAC: using("As SUBST1_TAC, in the assumptions too.", T.SUBST_ALL_TAC),
  DISJ_CASES_TAC: using("Assumes each side of a disjunction in turn.", T.DISJ_CASES_TAC),
  STRUCT_CASES_TAC: using(
    "Substitutes each equation of a cases theorem in turn.",
    T.STRUCT_CASES_TAC,
  ),
  FULL_STRUCT_CASES_TAC: using(
    "As STRUCT_CASES_TAC, in the assumptions too.",
    T.FULL_STRUCT_CASES_TAC,
  ),
  CHOOSE_TAC: using("Assumes the body of an existential theorem.", T.CHOOSE_THEN(T.ASSUME_TAC)),
  X_CHOOSE_TAC: pure(
    "As CHOOSE_TAC, and names the witness.",
    [variable],
    theoremTactic,
    (witness) => T.X_CHOOSE_THEN(witness, T.ASSUME_TAC),
  ),

  CONJUNCTS_THEN: passing("Hands on each side of a conjunction.", T.CONJUNCTS_THEN),
  CONJUNCTS_THEN2: pure(
    "Hands each side of a conjunction to its own theorem-tactic.",
    [theoremTactic, theoremTactic],
    theoremTactic,
    T.CONJUNCTS_THEN2,
  ),
  DISJ_CASES_THEN: passing(
    "Hands on each side of a disjunction, in a subgoal of its own.",
    T.DISJ_CASES_THEN,
  ),
  DISJ_CASES_THEN2: pure(
    "Hands each side of a disjunction to its own theorem-tactic.",
    [theoremTactic, theoremTactic],
    theoremTactic,
    T.DISJ_CASES_THEN2,
  ),
  CHOOSE_THEN: passing("Hands on the body of an existential theorem.", T.CHOOSE_THEN),
  X_CHOOSE_THEN: pure(
    "As CHOOSE_THEN, and names the witness.",
    [variable, theoremTactic],
    theoremTactic,
    T.X_CHOOSE_THEN,
  ),
  STRIP_THM_THEN: passing(
    "Takes a conjunction, disjunction or existential apart by one step.",
    T.STRIP_THM_THEN,
  ),
  STRIP_ALL_THEN: passing(
    "Takes conjunctions, disjunctions and existentials wholly apart.",
    T.STRIP_ALL_THEN,
  ),
  REPEAT_TCL: pure(
    "Repeats a theorem-tactical for as long as it applies.",
    [theoremTactical],
    theoremTactical,
    T.REPEAT_TCL,
  ),
  THEN_TCL: pure(
    "One theorem-tactical, and then another.",
    [tuple(theoremTactical, theoremTactical), theoremTactic],
    theoremTactic,
    ([first, second], use) => first(second(use)),
  ),

  "POP_ASSUM pop_assum": finding("Takes out the newest assumption, and hands it on.", T.POP_ASSUM),
  "FIRST_ASSUM first_assum": finding("Hands on the newest assumption that works.", T.FIRST_ASSUM),
  "FIRST_X_ASSUM first_x_assum": finding("As first_assum, and takes it out.", T.FIRST_X_ASSUM),
  "LAST_ASSUM last_assum": finding("Hands on the oldest assumption that works.", T.LAST_ASSUM),
  "LAST_X_ASSUM last_x_assum": finding("As last_assum, and takes it out.", T.LAST_X_ASSUM),
  EVERY_ASSUM: finding("Hands on every assumption.", T.EVERY_ASSUM),
  goal_assum: finding("Hands on the goal ∃xs. p as the assumption ∀xs. p ⇒ F.", T.goal_assum),
  PAT_ASSUM: pure(
    "Hands on the newest assumption that matches a pattern.",
    [term, theoremTactic],
    tactic,
    (pattern, use) => T.PAT_ASSUM(pattern, use, true),
  ),
  PAT_X_ASSUM: pure(
    "As PAT_ASSUM, and takes it out.",
    [term, theoremTactic],
    tactic,
    (pattern, use) => T.PAT_ASSUM(pattern, use, false),
  ),
  ASSUM_LIST: pure("Hands on the list of assumptions.", [withAll], tactic, T.ASSUM_LIST),
  "POP_ASSUM_LIST pop_assum_list": pure(
    "Takes out all the assumptions, and hands them on.",
    [withAll],
    tactic,
    T.POP_ASSUM_LIST,
  ),
  "RULE_ASSUM_TAC rule_assum_tac": pure(
    "Applies a rule to every assumption.",
    [rule],
    tactic,
    T.RULE_ASSUM_TAC,
  ),

  "RES_TAC res_tac": constant(
    "Assumes what follows by resolving the assumptions with each other.",
    tactic,
    T.RES_TAC,
  ),
  RES_THEN: finding("Hands on each result of resolving one assumption with another.", T.RES_THEN),
  "IMP_RES_TAC imp_res_tac": using(
    "Assumes what follows by resolving a theorem with the assumptions.",
    T.IMP_RES_TAC,
  ),
  ANTE_RES_THEN: passing(
    "Hands on the result of each assumption whose antecedent a theorem matches.",
    T.ANTE_RES_THEN,
  ),
  IMP_RES_THEN: passing(
    "Hands on each result of resolving a theorem with an assumption.",
    T.IMP_RES_THEN,
  ),
  ...resolution(
    "drule",
    "Resolves a theorem's first premise with an assumption; the result becomes an antecedent.",
    {},
  ),
  ...resolution("dxrule", "As drule, and takes the assumption out.", { removes: true }),
  ...resolution("rev_drule", "As drule, trying the oldest assumption first.", {
    oldestFirst: true,
  }),
  ...resolution("rev_dxrule", "As dxrule, trying the oldest assumption first.", {
    oldestFirst: true,
    removes: true,
  }),
  mp_then: pure(
    "Resolves the premise at a position with the second theorem.",
    [position, theoremTactic, theorem, theorem],
    tactic,
    (at, use, implication, fact) => T.drule_then(use, { position: at, fact })(implication),
  ),
  Any: constant(
    "The position of the first premise or conjunct that fits.",
    position,
    (formulas) => formulas,
  ),
  Pos: pure(
    "The position that a function picks from the list, such as hd or last.",
    [fn<Term[], Term>(list(term), term)],
    position,
    (pick) => (formulas) => [pick([...formulas])],
  ),
};

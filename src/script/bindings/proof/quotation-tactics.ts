/** The tactics that take quotations: HOL4's structure `Q`, and its lower-case names. */
import { BOOL, type Term } from "../../../kernel/index.ts";
import * as T from "../../../proof/tactics/index.ts";
import { pure, type Binding, type Table } from "../../interpreter/binding.ts";
import { fn, list, quotation, string, term, tuple } from "../../interpreter/kinds.ts";
import { tactic, theoremTactic } from "./kinds.ts";

type Maker = (quoted: T.Quotation) => T.Tactic;

const quotations = list(quotation);
const taking = (help: string, make: Maker): Binding => pure(help, [quotation], tactic, make);
const takingEach = (help: string, make: Maker): Binding =>
  pure(help, [quotations], tactic, (all) => T.EVERY(all.map((each) => make(each))));
const formula =
  (use: (term: Term) => T.Tactic): Maker =>
  (quoted) =>
    T.withTerm(quoted, use, BOOL);
const handing = (help: string, make: (term: Term, use: T.TheoremTactic) => T.Tactic): Binding =>
  pure(help, [quotation, theoremTactic], tactic, (quoted, use) =>
    formula((read) => make(read, use))(quoted),
  );
const unabbreviate: Maker = (name) =>
  T.given((goal, context) =>
    T.UNABBREV_TAC(T.readVariable(context, name, T.variablesOf(goal)).name),
  );

function withoutLoss(special: T.Quotation, names: T.Quotation[], use: T.TheoremTactic): T.Tactic {
  return T.given((goal, context) => {
    const varying = names.map((name) => T.readVariable(context, name, T.variablesOf(goal)));
    return T.withTerm(special, (read) => T.wlog_then(read, varying, use), BOOL);
  });
}

export const QUOTATION_TACTICS: Table = {
  Q_TAC: pure(
    "Reads a quotation in the goal, and hands the term to a tactic.",
    [fn(term, tactic), quotation],
    tactic,
    (use, quoted) => T.withTerm(quoted, use),
  ),
  "qexists_tac qexists Q.EXISTS_TAC": taking(
    "Gives the witness of an existential goal.",
    T.qexists_tac,
  ),
  "qexistsl_tac qexistsl Q.LIST_EXISTS_TAC": takingEach("Gives several witnesses.", T.qexists_tac),
  "qrefine Q.REFINE_EXISTS_TAC": taking(
    "Gives the shape of a witness; its new variables stay to be found.",
    T.qrefine,
  ),
  "qx_gen_tac Q.X_GEN_TAC": taking("Strips one ∀, to a variable of this name.", T.qx_gen_tac),
  qx_genl_tac: takingEach("Strips several ∀s, to variables of these names.", T.qx_gen_tac),
  "qspec_tac Q.SPEC_TAC": pure(
    "Generalises a term of the goal to a quantified variable.",
    [tuple(quotation, quotation)],
    tactic,
    (pair) => T.qspec_tac(...pair),
  ),
  "qid_spec_tac Q.ID_SPEC_TAC": taking("Quantifies the goal over a variable.", (name) =>
    T.qspec_tac(name, name),
  ),
  "qspec_then Q.SPEC_THEN Q.ISPEC_THEN": pure(
    "Specialises a theorem, and hands it on.",
    [quotation, theoremTactic],
    theoremTactic,
    (quoted, use) => T.qspecl_then([quoted])(use),
  ),
  "qspecl_then Q.SPECL_THEN Q.ISPECL_THEN": pure(
    "As qspec_then, for several variables.",
    [quotations, theoremTactic],
    theoremTactic,
    (all, use) => T.qspecl_then(all)(use),
  ),
  "qx_choose_then Q.X_CHOOSE_THEN": pure(
    "Names the witness of an existential theorem, and hands on its body.",
    [quotation, theoremTactic],
    theoremTactic,
    T.qx_choose_then,
  ),
  qx_choosel_then: pure(
    "As qx_choose_then, for several witnesses.",
    [quotations, theoremTactic],
    theoremTactic,
    (names, use) => names.reduceRight((inner, name) => T.qx_choose_then(name, inner), use),
  ),
  "Q.X_CHOOSE_TAC": pure(
    "Names the witness of an existential theorem, and assumes its body.",
    [quotation],
    theoremTactic,
    (name) => T.qx_choose_then(name, T.ASSUME_TAC),
  ),
  "qpat_assum Q.PAT_ASSUM": handing(
    "Hands on the newest assumption that matches a pattern.",
    (pattern, use) => T.PAT_ASSUM(pattern, use, true),
  ),
  "qpat_x_assum Q.PAT_X_ASSUM": handing("As qpat_assum, and takes it out.", (pattern, use) =>
    T.PAT_ASSUM(pattern, use, false),
  ),
  qhdtm_assum: pure(
    "Hands on the newest assumption about a constant or variable.",
    [quotation, theoremTactic],
    tactic,
    (head, use) => T.withTerm(head, (read) => T.HEAD_ASSUM(read, use, true)),
  ),
  qhdtm_x_assum: pure(
    "As qhdtm_assum, and takes it out.",
    [quotation, theoremTactic],
    tactic,
    (head, use) => T.withTerm(head, (read) => T.HEAD_ASSUM(read, use, false)),
  ),
  "Q.UNDISCH_TAC": taking("Makes an assumption the antecedent.", formula(T.UNDISCH_TAC)),
  "Q.UNDISCH_THEN": handing("Takes an assumption out, and hands it on.", T.UNDISCH_THEN),

  "by via": pure(
    "Proves a formula by a tactic, and assumes it.",
    [tuple(quotation, tactic)],
    tactic,
    (pair) => T.by(...pair),
  ),
  suffices_by: pure(
    "Proves by a tactic that a formula implies the goal, and asks for it.",
    [tuple(quotation, tactic)],
    tactic,
    (pair) => T.suffices_by(...pair),
  ),
  "sg subgoal": taking("Sets a formula as a subgoal, and assumes it for the goal.", T.sg),
  "Q.SUBGOAL_THEN": handing(
    "Sets a formula as a subgoal, and hands it to a theorem-tactic.",
    T.SUBGOAL_THEN,
  ),
  "qsuff_tac Suff": taking(
    "Asks that a formula imply the goal, and then for the formula.",
    formula(T.SUFF_TAC),
  ),
  Know: taking(
    "Asks for a formula, and then that it imply the goal.",
    formula((read) => T.REVERSE(T.SUFF_TAC(read))),
  ),
  wlog_tac: pure(
    "Assumes a formula without loss of generality, which may vary these variables too.",
    [quotation, quotations],
    tactic,
    (special, names) => withoutLoss(special, names, T.STRIP_ASSUME_TAC),
  ),
  wlog_then: pure(
    "As wlog_tac, but hands the formula on.",
    [quotation, quotations, theoremTactic],
    tactic,
    withoutLoss,
  ),

  Cases_on: taking("Splits on the constructors of a term.", T.Cases_on),
  namedCases_on: pure(
    "As Cases_on, with names for each constructor's arguments.",
    [quotation, list(string)],
    tactic,
    T.Cases_on,
  ),
  "Q.ASM_CASES_TAC": taking("Assumes a formula, and then its negation.", formula(T.ASM_CASES_TAC)),
  PairCases_on: taking("Replaces a variable p by a tuple (p0, p1, …).", T.PairCases_on),
  Induct_on: taking("Induction on a term, or on the rules of an inductive relation.", T.Induct_on),
  measureInduct_on: taking(
    "Induction on the value of f x, with all that have a smaller one for hypothesis.",
    T.measureInduct_on,
  ),
  completeInduct_on: taking(
    "Induction on a number, with all smaller ones for hypothesis.",
    T.completeInduct_on,
  ),

  "qabbrev_tac Q.ABBREV_TAC": taking(
    "Given v = t, puts v for t throughout the goal.",
    formula(T.ABBREV_TAC),
  ),
  "qpat_abbrev_tac Q.PAT_ABBREV_TAC": taking(
    "Given v = pattern, puts v for a part of the goal that matches.",
    T.qpat_abbrev_tac,
  ),
  "qunabbrev_tac Q.UNABBREV_TAC": taking("Undoes an abbreviation.", unabbreviate),
  "qunabbrevl_tac qunabbrevl": takingEach("Undoes several abbreviations.", unabbreviate),
  "qmatch_abbrev_tac Q.MATCH_ABBREV_TAC": taking(
    "Abbreviates parts of the conclusion by the variables of a pattern.",
    (pattern) => T.abbreviate(pattern, T.CONCLUSION),
  ),
  "qmatch_assum_abbrev_tac Q.MATCH_ASSUM_ABBREV_TAC": taking(
    "As qmatch_abbrev_tac, for an assumption.",
    (pattern) => T.abbreviate(pattern, T.ASSUMPTION),
  ),
  "qmatch_goalsub_abbrev_tac Q.MATCH_GOALSUB_ABBREV_TAC": taking(
    "As qmatch_abbrev_tac, for a part of the conclusion.",
    (pattern) => T.abbreviate(pattern, T.IN_CONCLUSION),
  ),
  "qmatch_asmsub_abbrev_tac Q.MATCH_ASMSUB_ABBREV_TAC": taking(
    "As qmatch_abbrev_tac, for a part of an assumption.",
    (pattern) => T.abbreviate(pattern, T.IN_ASSUMPTION),
  ),
  "rename1 Q.RENAME1_TAC": taking(
    "Renames parts of the goal after the variables of a pattern.",
    (pattern) => T.rename([pattern]),
  ),
  "rename Q.RENAME_TAC": pure(
    "As rename1, for several patterns at once.",
    [quotations],
    tactic,
    (patterns) => T.rename(patterns),
  ),
  "qmatch_rename_tac Q.MATCH_RENAME_TAC": taking(
    "As rename1, for the whole conclusion.",
    (pattern) => T.rename([pattern], T.CONCLUSION),
  ),
  "qmatch_assum_rename_tac Q.MATCH_ASSUM_RENAME_TAC": taking(
    "As rename1, for a whole assumption.",
    (pattern) => T.rename([pattern], T.ASSUMPTION),
  ),
  "qmatch_goalsub_rename_tac Q.MATCH_GOALSUB_RENAME_TAC": taking(
    "As rename1, within the conclusion.",
    (pattern) => T.rename([pattern], T.IN_CONCLUSION),
  ),
  "qmatch_asmsub_rename_tac Q.MATCH_ASMSUB_RENAME_TAC": taking(
    "As rename1, within the assumptions.",
    (pattern) => T.rename([pattern], T.IN_ASSUMPTION),
  ),
};

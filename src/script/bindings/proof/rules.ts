import type { Term, Theorem } from "../../../kernel/index.ts";
import * as K from "../../../kernel/index.ts";
import * as R from "../../../proof/rules/index.ts";
import type { Context } from "../../../theory/context.ts";
import { pure, withContext, type Binding, type Table } from "../../interpreter/binding.ts";
import { fn, int, list, substitution } from "../../interpreter/kinds.ts";
import { term, theorem, tuple, variable } from "../../interpreter/kinds.ts";
import { typeSubstitution } from "../types.ts";
import { conv } from "./kinds.ts";

const theorems = list(theorem);
const unary = (help: string, rule: (context: Context, theorem: Theorem) => Theorem): Binding =>
  withContext(help, [theorem], theorem, rule);
const binary = (
  help: string,
  rule: (context: Context, first: Theorem, second: Theorem) => Theorem,
): Binding => withContext(help, [theorem, theorem], theorem, rule);
const withTerm = (
  help: string,
  rule: (context: Context, term: Term, theorem: Theorem) => Theorem,
): Binding => withContext(help, [term, theorem], theorem, rule);

export const RULES: Table = {
  REFL: pure("⊢ t = t", [term], theorem, K.REFL),
  ASSUME: pure("p ⊢ p", [term], theorem, K.ASSUME),
  TRANS: pure("From a = b and b = c, a = c.", [theorem, theorem], theorem, K.TRANS),
  MK_COMB: pure("From f = g and x = y, f x = g y.", [tuple(theorem, theorem)], theorem, (both) =>
    K.MK_COMB(...both),
  ),
  ABS: pure("From a = b, (λx. a) = (λx. b).", [variable, theorem], theorem, K.ABS),
  EQ_MP: pure("From p ⇔ q and p, q.", [theorem, theorem], theorem, K.EQ_MP),
  DISCH: pure("Makes a hypothesis the antecedent.", [term, theorem], theorem, K.DISCH),
  MP: binary("From p ⇒ q and p, q.", (context, implication, premise) =>
    K.MP(R.asImplication(context, implication), premise),
  ),
  INST: pure(
    "Instantiates free variables.",
    [substitution(variable, term), theorem],
    theorem,
    K.INST,
  ),
  INST_TYPE: pure(
    "Instantiates type variables.",
    [typeSubstitution, theorem],
    theorem,
    K.INST_TYPE,
  ),

  SYM: pure("From a = b, b = a.", [theorem], theorem, R.SYM),
  GSYM: unary("Turns round the outermost equations.", R.GSYM),
  NOT_EQ_SYM: unary("From a ≠ b, b ≠ a.", R.NOT_EQ_SYM),
  AP_TERM: pure("From x = y, f x = f y.", [term, theorem], theorem, R.AP_TERM),
  AP_THM: pure("From f = g, f x = g x.", [theorem, term], theorem, R.AP_THM),
  ALPHA: pure(
    "⊢ a = b, for terms that differ only in bound names.",
    [term, term],
    theorem,
    R.ALPHA,
  ),
  EXT: unary("From ∀x. f x = g x, f = g.", R.EXT),
  BETA_RULE: unary("Contracts the beta-redexes of a theorem.", R.BETA_RULE),
  RIGHT_BETA: pure(
    "Contracts the redex on the right of an equation.",
    [theorem],
    theorem,
    R.RIGHT_BETA,
  ),
  SUBS: withContext(
    "Replaces the left sides of equations, as they stand.",
    [theorems, theorem],
    theorem,
    (context, equations, subject) =>
      R.CONV_RULE(R.THENC(...equations.map((equation) => R.SUBS_CONV(context, equation))), subject),
  ),
  EQT_INTRO: unary("From p, p ⇔ T.", R.EQT_INTRO),
  EQT_ELIM: unary("From p ⇔ T, p.", R.EQT_ELIM),
  EQF_INTRO: unary("From ¬p, p ⇔ F.", R.EQF_INTRO),
  EQF_ELIM: unary("From p ⇔ F, ¬p.", R.EQF_ELIM),

  UNDISCH: unary("Makes the antecedent a hypothesis.", (context, implication) =>
    R.UNDISCH(R.asImplication(context, implication)),
  ),
  UNDISCH_ALL: pure("Makes every antecedent a hypothesis.", [theorem], theorem, R.UNDISCH_ALL),
  DISCH_ALL: pure("Makes every hypothesis an antecedent.", [theorem], theorem, R.DISCH_ALL),
  ADD_ASSUM: pure("Adds a hypothesis.", [term, theorem], theorem, R.ADD_ASSUM),
  PROVE_HYP: pure(
    "Removes the hypothesis of the second theorem that the first proves.",
    [theorem, theorem],
    theorem,
    R.PROVE_HYP,
  ),
  IMP_TRANS: pure("From p ⇒ q and q ⇒ r, p ⇒ r.", [theorem, theorem], theorem, R.IMP_TRANS),
  IMP_ANTISYM_RULE: pure(
    "From p ⇒ q and q ⇒ p, p ⇔ q.",
    [theorem, theorem],
    theorem,
    R.IMP_ANTISYM_RULE,
  ),
  EQ_IMP_RULE: pure(
    "From p ⇔ q, p ⇒ q and q ⇒ p.",
    [theorem],
    tuple(theorem, theorem),
    R.EQ_IMP_RULE,
  ),
  iffLR: unary("The implication from left to right of an equivalence.", R.iffLR),
  iffRL: unary("The implication from right to left of an equivalence.", R.iffRL),
  MATCH_MP: binary("As MP, after instantiating the implication to fit.", R.MATCH_MP),
  HO_MATCH_MP: binary("As MATCH_MP, by higher-order matching.", R.HO_MATCH_MP),
  MP_CANON: unary("Joins nested antecedents in one conjunction.", (context, implication) => {
    const { premises, theorem: conclusion } = R.openImplication(context, implication, []);
    return R.GEN_ALL(
      context,
      premises.length > 0 ? R.dischargeTogether(context, premises, conclusion) : conclusion,
    );
  }),
  PART_MATCH: withContext(
    "Instantiates a theorem so that a part of it is the term.",
    [fn(term, term), theorem],
    conv,
    R.PART_MATCH,
  ),
  HO_PART_MATCH: withContext(
    "As PART_MATCH, by higher-order matching.",
    [fn(term, term), theorem],
    conv,
    R.HO_PART_MATCH,
  ),
  CONTRAPOS: unary("From p ⇒ q, ¬q ⇒ ¬p.", R.CONTRAPOS),
  NOT_INTRO: unary("From p ⇒ F, ¬p.", R.NOT_INTRO),
  NOT_ELIM: unary("From ¬p, p ⇒ F.", R.NOT_ELIM),
  CONTR: withTerm("From F, any formula.", R.CONTR),
  CCONTR: withTerm("From ¬p ⊢ F, p.", R.CCONTR),

  CONJ: binary("From p and q, p ∧ q.", R.CONJ),
  LIST_CONJ: withContext("The conjunction of some theorems.", [theorems], theorem, R.LIST_CONJ),
  CONJUNCT1: unary("From p ∧ q, p.", R.CONJUNCT1),
  CONJUNCT2: unary("From p ∧ q, q.", R.CONJUNCT2),
  CONJ_PAIR: withContext("From p ∧ q, p and q.", [theorem], tuple(theorem, theorem), R.CONJ_PAIR),
  CONJUNCTS: withContext("All the conjuncts of a theorem.", [theorem], theorems, R.CONJUNCTS),
  BODY_CONJUNCTS: withContext(
    "All the conjuncts of a theorem, with their ∀s stripped.",
    [theorem],
    theorems,
    R.BODY_CONJUNCTS,
  ),
  cj: withContext("One conjunct of a conclusion, counting from 1.", [int, theorem], theorem, R.cj),
  DISJ1: withContext("From p, p ∨ q.", [theorem, term], theorem, R.DISJ1),
  DISJ2: withTerm("From q, p ∨ q.", R.DISJ2),
  DISJ_CASES: withContext(
    "From p ∨ q, p ⊢ r and q ⊢ r, r.",
    [theorem, theorem, theorem],
    theorem,
    R.DISJ_CASES,
  ),

  GEN: withContext("From p, ∀x. p.", [variable, theorem], theorem, R.GEN),
  GENL: withContext("As GEN, for several variables.", [list(variable), theorem], theorem, R.GENL),
  GEN_ALL: unary("Generalises every free variable that no hypothesis has.", R.GEN_ALL),
  SPEC: withTerm("From ∀x. p, p with the term for x.", R.SPEC),
  SPECL: withContext("As SPEC, for several terms.", [list(term), theorem], theorem, R.SPECL),
  ISPEC: withTerm("As SPEC, after instantiating types.", R.ISPEC),
  ISPECL: withContext(
    "As SPECL, after instantiating types.",
    [list(term), theorem],
    theorem,
    R.ISPECL,
  ),
  SPEC_ALL: unary("Strips the leading ∀s.", R.SPEC_ALL),
  EXISTS: withContext(
    "Proves an existential formula from its instance at a witness.",
    [tuple(term, term), theorem],
    theorem,
    (context, [formula, witness], instance) => R.EXISTS(context, formula, witness, instance),
  ),
  CHOOSE: withContext(
    "From ∃x. p and p ⊢ q, q.",
    [tuple(variable, theorem), theorem],
    theorem,
    (context, [witness, existence], proof) => R.CHOOSE(context, witness, existence, proof),
  ),
  SELECT_RULE: unary("From ∃x. p, p with @x. p for x.", R.SELECT_RULE),
};

/** The rules of ∧, ∨, F and ¬. */
import { ASSUME, BOOL, DEDUCT_ANTISYM, DISCH, EQ_MP } from "../../kernel/index.ts";
import { HolError, INST, MP, aconv, mkEq, mkImp, mkVar } from "../../kernel/index.ts";
import type { Term, Theorem } from "../../kernel/index.ts";
import { destConj, destDisj, destEq, destImp, destNeg } from "../../terms/index.ts";
import { disjuncts, flatten, isConj, isFalse } from "../../terms/index.ts";
import { isForall, joinRight, lhs, mkNeg, shaped } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { DISCHL, IMP_TRANS, SYM, UNDISCH, sidesOf, unfold } from "./equality.ts";
import { lemma } from "./lemma.ts";
import { GEN, SPEC, SPEC_ALL } from "./quantifiers.ts";
import { EQT_ELIM } from "./truth.ts";

const [p, q, r] = ["p", "q", "r"].map((name) => mkVar(name, BOOL));

/** A lemma about p, q and r, for these formulas. */
export function about(general: Theorem, ...formulas: Term[]): Theorem {
  return INST(
    formulas.map((formula, i) => [[p, q, r][i], formula]),
    general,
  );
}

// Conjunction

const conjunction = lemma((context) => {
  // p ∧ q ⇔ ∀r. (p ⇒ q ⇒ r) ⇒ r
  const definition = unfold(context.theorem("bool", "AND_DEF"), [p, q]);
  const both = lhs(definition.concl);
  const use = mkImp(p, mkImp(q, r));
  const proof = GEN(context, r, DISCH(use, UNDISCH(UNDISCH(ASSUME(use)))));
  const project = (side: Term): Theorem => {
    const meaning = SPEC(context, side, EQ_MP(definition, ASSUME(both)));
    return DISCH(both, MP(meaning, DISCHL([p, q], ASSUME(side))));
  };
  return {
    intro: DISCHL([p, q], EQ_MP(SYM(definition), proof)),
    left: project(p),
    right: project(q),
  };
});

/** ⊢ p,  ⊢ q  ⟹  ⊢ p ∧ q */
export function CONJ(context: Context, left: Theorem, right: Theorem): Theorem {
  return MP(MP(about(conjunction(context).intro, left.concl, right.concl), left), right);
}

export function LIST_CONJ(context: Context, theorems: readonly Theorem[]): Theorem {
  return joinRight("LIST_CONJ", theorems, (left, right) => CONJ(context, left, right));
}

/** ⊢ p ∧ q  ⟹  ⊢ p */
export function CONJUNCT1(context: Context, theorem: Theorem): Theorem {
  const parts = shaped("CONJUNCT1", "a conjunction", destConj, theorem.concl);
  return MP(about(conjunction(context).left, ...parts), theorem);
}

/** ⊢ p ∧ q  ⟹  ⊢ q */
export function CONJUNCT2(context: Context, theorem: Theorem): Theorem {
  const parts = shaped("CONJUNCT2", "a conjunction", destConj, theorem.concl);
  return MP(about(conjunction(context).right, ...parts), theorem);
}

export function CONJ_PAIR(context: Context, theorem: Theorem): [Theorem, Theorem] {
  return [CONJUNCT1(context, theorem), CONJUNCT2(context, theorem)];
}

/** The leaves of a conjunction, however it is nested. */
export function CONJUNCTS(context: Context, theorem: Theorem): Theorem[] {
  return flatten((part) => (isConj(part.concl) ? CONJ_PAIR(context, part) : undefined), theorem);
}

/** As `CONJUNCTS`, but also goes under ∀ and strips it. */
export function BODY_CONJUNCTS(context: Context, theorem: Theorem): Theorem[] {
  return flatten((part) => {
    if (isForall(part.concl)) return [SPEC_ALL(context, part)];
    return isConj(part.concl) ? CONJ_PAIR(context, part) : undefined;
  }, theorem);
}

// Disjunction

const disjunction = lemma((context) => {
  // p ∨ q ⇔ ∀r. (p ⇒ r) ⇒ (q ⇒ r) ⇒ r
  const definition = unfold(context.theorem("bool", "OR_DEF"), [p, q]);
  const either = lhs(definition.concl);
  const inject = (side: Term): Theorem => {
    const proof = DISCHL([mkImp(p, r), mkImp(q, r)], UNDISCH(ASSUME(mkImp(side, r))));
    return DISCH(side, EQ_MP(SYM(definition), GEN(context, r, proof)));
  };
  const elim = DISCH(either, SPEC(context, r, EQ_MP(definition, ASSUME(either))));
  return { left: inject(p), right: inject(q), elim };
});

/** ⊢ p  ⟹  ⊢ p ∨ q */
export function DISJ1(context: Context, theorem: Theorem, right: Term): Theorem {
  return MP(about(disjunction(context).left, theorem.concl, right), theorem);
}

/** ⊢ q  ⟹  ⊢ p ∨ q */
export function DISJ2(context: Context, left: Term, theorem: Theorem): Theorem {
  return MP(about(disjunction(context).right, left, theorem.concl), theorem);
}

/** A ⊢ p ∨ q,  B, p ⊢ r,  C, q ⊢ r  ⟹  A ∪ B ∪ C ⊢ r */
export function DISJ_CASES(
  context: Context,
  either: Theorem,
  ifLeft: Theorem,
  ifRight: Theorem,
): Theorem {
  const [left, right] = shaped("DISJ_CASES", "a disjunction", destDisj, either.concl);
  if (!aconv(ifLeft.concl, ifRight.concl)) {
    throw new HolError(
      "DISJ_CASES",
      "the cases have different conclusions",
      ifLeft.concl,
      ifRight.concl,
    );
  }
  const cases = MP(about(disjunction(context).elim, left, right, ifLeft.concl), either);
  return MP(MP(cases, DISCH(left, ifLeft)), DISCH(right, ifRight));
}

// Falsity and negation

/** ⊢ F ⇒ p */
const falsity = lemma((context) => {
  const definition = context.theorem("bool", "F_DEF");
  const F = lhs(definition.concl);
  return DISCH(F, SPEC(context, p, EQ_MP(definition, ASSUME(F))));
});

const negation = lemma((context) => {
  // ¬p ⇔ p ⇒ F
  const elim = unfold(context.theorem("bool", "NOT_DEF"), [p]);
  return { elim, intro: SYM(elim) };
});

/** ⊢ F  ⟹  ⊢ p */
export function CONTR(context: Context, formula: Term, absurdity: Theorem): Theorem {
  checkFalse("CONTR", absurdity.concl);
  return MP(about(falsity(context), formula), absurdity);
}

/** ⊢ p ⇒ F  ⟹  ⊢ ¬p */
export function NOT_INTRO(context: Context, theorem: Theorem): Theorem {
  const [formula, consequent] = shaped("NOT_INTRO", "an implication", destImp, theorem.concl);
  checkFalse("NOT_INTRO", consequent);
  return EQ_MP(about(negation(context).intro, formula), theorem);
}

/** ⊢ ¬p  ⟹  ⊢ p ⇒ F */
export function NOT_ELIM(context: Context, theorem: Theorem): Theorem {
  const formula = shaped("NOT_ELIM", "a negation", destNeg, theorem.concl);
  return EQ_MP(about(negation(context).elim, formula), theorem);
}

/** ⊢ ¬p,  ⊢ p  ⟹  ⊢ F */
export function clash(context: Context, denial: Theorem, theorem: Theorem): Theorem {
  return MP(NOT_ELIM(context, denial), theorem);
}

/** A, p ⊢ F  ⟹  A ⊢ ¬p */
export function deny(context: Context, formula: Term, absurdity: Theorem): Theorem {
  return NOT_INTRO(context, DISCH(formula, absurdity));
}

/** ⊢ ¬p  ⟹  ⊢ p ⇔ F */
export function EQF_INTRO(context: Context, theorem: Theorem): Theorem {
  const formula = shaped("EQF_INTRO", "a negation", destNeg, theorem.concl);
  return DEDUCT_ANTISYM(
    UNDISCH(about(falsity(context), formula)),
    UNDISCH(NOT_ELIM(context, theorem)),
  );
}

/** ⊢ p ⇔ F  ⟹  ⊢ ¬p */
export function EQF_ELIM(context: Context, theorem: Theorem): Theorem {
  const [formula, right] = sidesOf("EQF_ELIM", theorem);
  checkFalse("EQF_ELIM", right);
  return deny(context, formula, EQ_MP(theorem, ASSUME(formula)));
}

/** ⊢ a ≠ b  ⟹  ⊢ b ≠ a */
export function NOT_EQ_SYM(context: Context, theorem: Theorem): Theorem {
  const equation = shaped("NOT_EQ_SYM", "a negation", destNeg, theorem.concl);
  const [a, b] = shaped("NOT_EQ_SYM", "an equation", destEq, equation);
  const converse = mkEq(b, a);
  return deny(context, converse, clash(context, theorem, SYM(ASSUME(converse))));
}

/** ⊢ p ⇒ q  ⟹  ⊢ ¬q ⇒ ¬p */
export function CONTRAPOS(context: Context, theorem: Theorem): Theorem {
  const [, consequent] = shaped("CONTRAPOS", "an implication", destImp, theorem.concl);
  const denial = mkNeg(context.signature, consequent);
  return DISCH(denial, NOT_INTRO(context, IMP_TRANS(theorem, NOT_ELIM(context, ASSUME(denial)))));
}

// Classical reasoning

/** ⊢ p ∨ ¬p */
const excludedMiddle = lemma((context) => {
  const cases = SPEC(context, p, context.theorem("bool", "BOOL_CASES_AX"));
  const [holds, fails] = disjuncts(cases.concl).map((equation) => ASSUME(equation));
  const ifTrue = DISJ1(context, EQT_ELIM(context, holds), mkNeg(context.signature, p));
  return DISJ_CASES(context, cases, ifTrue, DISJ2(context, p, EQF_ELIM(context, fails)));
});

/** ⊢ p ∨ ¬p */
export function CASES(context: Context, formula: Term): Theorem {
  return about(excludedMiddle(context), formula);
}

/** A, ¬p ⊢ F  ⟹  A ⊢ p */
export function CCONTR(context: Context, formula: Term, absurdity: Theorem): Theorem {
  checkFalse("CCONTR", absurdity.concl);
  return DISJ_CASES(
    context,
    CASES(context, formula),
    ASSUME(formula),
    CONTR(context, formula, absurdity),
  );
}

function checkFalse(origin: string, term: Term): void {
  if (!isFalse(term)) throw new HolError(origin, "not F", term);
}

/** Rules about equality and implication, which need no theory. */
import { ASSUME, BETA, DEDUCT_ANTISYM, DISCH } from "../../kernel/index.ts";
import { EQ_MP, HolError, MK_COMB, MP, REFL, TRANS } from "../../kernel/index.ts";
import { aconv, isFreeIn, mkAbs, mkImp, subst } from "../../kernel/index.ts";
import type { Abs, Term, Theorem, Var } from "../../kernel/index.ts";
import { destEq, destImp, rator, rhs, shaped, type Operands } from "../../terms/index.ts";

/** The sides of the equation that `theorem` proves. */
export function sidesOf(origin: string, theorem: Theorem): Operands {
  return shaped(origin, "an equation", destEq, theorem.concl);
}

/** ⊢ x = y  ⟹  ⊢ f x = f y */
export function AP_TERM(f: Term, theorem: Theorem): Theorem {
  return MK_COMB(REFL(f), theorem);
}

/** ⊢ f = g  ⟹  ⊢ f x = g x */
export function AP_THM(theorem: Theorem, x: Term): Theorem {
  return MK_COMB(theorem, REFL(x));
}

/** ⊢ a = b,  ⊢ c = d  ⟹  ⊢ op a c = op b d */
export function MK_BINOP(operator: Term, left: Theorem, right: Theorem): Theorem {
  return MK_COMB(AP_TERM(operator, left), right);
}

/** ⊢ a = b  ⟹  ⊢ b = a */
export function SYM(theorem: Theorem): Theorem {
  const same = REFL(sidesOf("SYM", theorem)[0]);
  return EQ_MP(MK_BINOP(rator(rator(theorem.concl)), theorem, same), same);
}

/** ⊢ a = b,  for terms that differ only in the names of bound variables */
export function ALPHA(a: Term, b: Term): Theorem {
  if (!aconv(a, b)) throw new HolError("ALPHA", "the terms are not alpha-equivalent", a, b);
  return TRANS(REFL(a), REFL(b));
}

/** The same theorem, with its bound variables named as in `conclusion`. */
export function restated(conclusion: Term, theorem: Theorem): Theorem {
  return conclusion === theorem.concl ? theorem : EQ_MP(REFL(conclusion), theorem);
}

/** `abs` with `variable` for its bound variable, unless that would capture. */
export function rebound(abs: Abs, variable: Var): Abs | undefined {
  if (variable === abs.bound) return abs;
  return isFreeIn(variable, abs)
    ? undefined
    : mkAbs(variable, subst([[abs.bound, variable]], abs.body));
}

/** ⊢ a = (λx. t) u  ⟹  ⊢ a = t[u/x] */
export function RIGHT_BETA(theorem: Theorem): Theorem {
  return TRANS(theorem, BETA(rhs(theorem.concl)));
}

/** ⊢ c = λx₁ … xₙ. t  ⟹  ⊢ c a₁ … aₙ = t[a₁/x₁ … aₙ/xₙ] */
export function unfold(definition: Theorem, args: readonly Term[]): Theorem {
  return args.reduce((theorem, arg) => RIGHT_BETA(AP_THM(theorem, arg)), definition);
}

/** A ⊢ p,  B ⊢ q  ⟹  A ∪ (B − p) ⊢ q,  or just the second if p is not in B */
export function PROVE_HYP(lemma: Theorem, theorem: Theorem): Theorem {
  const implication = DISCH(lemma.concl, theorem);
  return implication.hyps.length < theorem.hyps.length ? MP(implication, lemma) : theorem;
}

export function PROVE_HYPS(lemmas: readonly Theorem[], theorem: Theorem): Theorem {
  return lemmas.reduce((result, lemma) => PROVE_HYP(lemma, result), theorem);
}

/** A ⊢ q  ⟹  A, p ⊢ q */
export function ADD_ASSUM(formula: Term, theorem: Theorem): Theorem {
  return UNDISCH(DISCH(formula, theorem));
}

/** A ⊢ p ⇒ q  ⟹  A, p ⊢ q */
export function UNDISCH(theorem: Theorem): Theorem {
  return MP(theorem, ASSUME(shaped("UNDISCH", "an implication", destImp, theorem.concl)[0]));
}

export function UNDISCH_ALL(theorem: Theorem): Theorem {
  let result = theorem;
  while (destImp(result.concl)) result = UNDISCH(result);
  return result;
}

/** A, p₁ … pₙ ⊢ q  ⟹  A ⊢ p₁ ⇒ … ⇒ pₙ ⇒ q */
export function DISCHL(formulas: readonly Term[], theorem: Theorem): Theorem {
  return formulas.reduceRight((result, formula) => DISCH(formula, result), theorem);
}

export function DISCH_ALL(theorem: Theorem): Theorem {
  return DISCHL(theorem.hyps, theorem);
}

/** ⊢ p ⇒ q,  ⊢ q ⇒ r  ⟹  ⊢ p ⇒ r */
export function IMP_TRANS(first: Theorem, second: Theorem): Theorem {
  const [p] = shaped("IMP_TRANS", "an implication", destImp, first.concl);
  return DISCH(p, MP(second, MP(first, ASSUME(p))));
}

/** ⊢ p ⇒ q,  ⊢ q ⇒ p  ⟹  ⊢ p ⇔ q */
export function IMP_ANTISYM_RULE(forward: Theorem, backward: Theorem): Theorem {
  const [p, q] = shaped("IMP_ANTISYM_RULE", "an implication", destImp, forward.concl);
  if (!aconv(backward.concl, mkImp(q, p))) {
    throw new HolError(
      "IMP_ANTISYM_RULE",
      "not converse implications",
      forward.concl,
      backward.concl,
    );
  }
  return DEDUCT_ANTISYM(UNDISCH(backward), UNDISCH(forward));
}

/** ⊢ p ⇔ q  ⟹  ⊢ p ⇒ q  and  ⊢ q ⇒ p */
export function EQ_IMP_RULE(theorem: Theorem): [forward: Theorem, backward: Theorem] {
  const [p, q] = sidesOf("EQ_IMP_RULE", theorem);
  return [DISCH(p, EQ_MP(theorem, ASSUME(p))), DISCH(q, EQ_MP(SYM(theorem), ASSUME(q)))];
}

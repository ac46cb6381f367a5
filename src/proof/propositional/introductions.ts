/** How a formula, or the negation of one, follows from its parts. */
import { ASSUME, BETA, DISCH, EQ_MP, MP, SELECT, TRANS, mkApp, subst } from "../../kernel/index.ts";
import type { Term, Theorem, Var } from "../../kernel/index.ts";
import { applyInstance, destCond, destConj, destDisj } from "../../terms/index.ts";
import { destExists, destForall, destIff, destImp, destNeg } from "../../terms/index.ts";
import { headOf, isFalse, isTrue, mkExists, mkNeg, rand, rhs } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import * as rules from "../rules/index.ts";

export interface Way {
  readonly premises: readonly Term[];
  /** Proves the formula, with the premises as hypotheses. */
  readonly prove: () => Theorem;
}

/** Chooses the terms that take the place of bound variables. */
export interface Witnesses {
  /** A variable that the search may instantiate, if it instantiates any. */
  unknown(quantified: Term, bound: Var): Term | undefined;
  /** ⊢ (@x. p) = t,  for some name t */
  name(choice: Term): Theorem;
}

/** The ways to prove `formula`, which together are complete, or `undefined` for a literal. */
export function introductions(
  context: Context,
  formula: Term,
  witnesses: Witnesses,
): Way[] | undefined {
  const denied = destNeg(formula);
  if (!denied) return proofs(context, formula, witnesses);
  return refutations(context, denied, witnesses)?.map(({ premises, prove }) => ({
    premises,
    prove: () => rules.deny(context, denied, prove()),
  }));
}

function way(premises: readonly Term[], prove: (...assumed: Theorem[]) => Theorem): Way {
  return { premises, prove: () => prove(...premises.map((premise) => ASSUME(premise))) };
}

function proofs(context: Context, formula: Term, witnesses: Witnesses): Way[] | undefined {
  const not = (term: Term): Term => mkNeg(context.signature, term);
  const anything = (term: Term, denial: Theorem): Theorem =>
    rules.CONTR(context, term, rules.UNDISCH(rules.NOT_ELIM(context, denial)));
  if (isTrue(formula)) return [way([], () => rules.TRUTH(context))];
  if (isFalse(formula)) return [];
  const conjuncts = destConj(formula);
  if (conjuncts) return [way(conjuncts, (p, q) => rules.CONJ(context, p, q))];
  const disjuncts = destDisj(formula);
  if (disjuncts) {
    const [p, q] = disjuncts;
    return [
      way([p], (left) => rules.DISJ1(context, left, q)),
      way([q], (right) => rules.DISJ2(context, p, right)),
    ];
  }
  const implication = destImp(formula);
  if (implication) {
    const [p, q] = implication;
    return [way([not(p)], (notP) => DISCH(p, anything(q, notP))), way([q], (th) => DISCH(p, th))];
  }
  const equivalence = destIff(formula);
  if (equivalence) {
    const [p, q] = equivalence;
    const both = (qIfP: Theorem, pIfQ: Theorem): Theorem =>
      rules.IMP_ANTISYM_RULE(DISCH(p, qIfP), DISCH(q, pIfQ));
    return [
      way([p, q], (left, right) => both(right, left)),
      way([not(p), not(q)], (notP, notQ) => both(anything(q, notP), anything(p, notQ))),
    ];
  }
  const universal = destForall(formula);
  if (universal) {
    const [x, p] = universal;
    const counterexample = (): Theorem => rules.SIMPLE_EXISTS(context, x, ASSUME(not(p)));
    return [
      way([not(mkExists(context.signature, x, not(p)))], (none) =>
        rules.GEN(
          context,
          x,
          rules.CCONTR(context, p, rules.clash(context, none, counterexample())),
        ),
      ),
    ];
  }
  const existential = destExists(formula);
  const unknown = existential && witnesses.unknown(formula, existential[0]);
  if (existential && unknown) {
    const instance = subst([[existential[0], unknown]], existential[1]);
    return [way([instance], (th) => rules.EXISTS(context, formula, unknown, th))];
  }
  return branches(context, formula)?.map(({ test, equation }) =>
    way([test, rhs(equation.concl)], (_, th) => EQ_MP(rules.SYM(equation), th)),
  );
}

/** The ways to derive F from `formula`. */
function refutations(context: Context, formula: Term, witnesses: Witnesses): Way[] | undefined {
  const not = (term: Term): Term => mkNeg(context.signature, term);
  const assumed = (): Theorem => ASSUME(formula);
  /** The way that denies `consequence`, given some other premises. */
  const against = (
    consequence: Term,
    derive: (...given: Theorem[]) => Theorem,
    ...others: Term[]
  ): Way =>
    way([not(consequence), ...others], (denial, ...given) =>
      rules.clash(context, denial, derive(...given)),
    );
  if (isTrue(formula)) return [];
  if (isFalse(formula)) return [way([], assumed)];
  const denied = destNeg(formula);
  if (denied) return [way([denied], (th) => rules.clash(context, assumed(), th))];
  const conjuncts = destConj(formula);
  if (conjuncts) {
    return [
      against(conjuncts[0], () => rules.CONJUNCT1(context, assumed())),
      against(conjuncts[1], () => rules.CONJUNCT2(context, assumed())),
    ];
  }
  const disjuncts = destDisj(formula);
  if (disjuncts) {
    const absurd = (denial: Theorem): Theorem => rules.UNDISCH(rules.NOT_ELIM(context, denial));
    return [
      way(disjuncts.map(not), (notP, notQ) =>
        rules.DISJ_CASES(context, assumed(), absurd(notP), absurd(notQ)),
      ),
    ];
  }
  const implication = destImp(formula);
  if (implication) return [against(implication[1], (p) => MP(assumed(), p), implication[0])];
  const equivalence = destIff(formula);
  if (equivalence) {
    const [p, q] = equivalence;
    return [
      against(q, (left) => EQ_MP(assumed(), left), p),
      against(p, (right) => EQ_MP(rules.SYM(assumed()), right), q),
    ];
  }
  const universal = destForall(formula);
  const unknown = universal && witnesses.unknown(formula, universal[0]);
  if (universal && unknown) {
    const instance = subst([[universal[0], unknown]], universal[1]);
    return [against(instance, () => rules.SPEC(context, unknown, assumed()))];
  }
  if (destExists(formula)) {
    const predicate = rand(formula);
    const choice = applyInstance(SELECT, [predicate]);
    const renaming = rules.RIGHT_BETA(rules.AP_TERM(predicate, witnesses.name(choice)));
    const chosen = (): Theorem =>
      EQ_MP(rules.SYM(BETA(mkApp(predicate, choice))), rules.SELECT_RULE(context, assumed()));
    return [against(rhs(renaming.concl), () => EQ_MP(renaming, chosen()))];
  }
  return branches(context, formula)?.map(({ test, equation }) =>
    against(rhs(equation.concl), () => EQ_MP(equation, assumed()), test),
  );
}

/** One side of a case split: the test proves the equation. */
export interface Branch {
  readonly test: Term;
  readonly equation: Theorem;
}

/** p ⊢ p ⇔ T  and  ¬p ⊢ p ⇔ F */
export function truthValues(context: Context, formula: Term): Branch[] {
  const denial = mkNeg(context.signature, formula);
  return [
    { test: formula, equation: rules.EQT_INTRO(context, ASSUME(formula)) },
    { test: denial, equation: rules.EQF_INTRO(context, ASSUME(denial)) },
  ];
}

/** c ⊢ (if c then a else b) = a  and  ¬c ⊢ (if c then a else b) = b */
export function branches(context: Context, term: Term): Branch[] | undefined {
  const parts = destCond(term);
  const clauses = parts && context.findTheorem("bool", "COND_CLAUSES");
  if (!parts || !clauses) return undefined;
  const [test, a, b] = parts;
  const results = rules.CONJ_PAIR(context, rules.ISPECL(context, [a, b], clauses));
  const COND = headOf(term);
  return truthValues(context, test).map(({ test, equation }, i) => ({
    test,
    equation: TRANS(rules.AP_THM(rules.AP_THM(rules.AP_TERM(COND, equation), a), b), results[i]),
  }));
}

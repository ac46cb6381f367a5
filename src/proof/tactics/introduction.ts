/** Tactics that follow the outermost connective of the goal. */
import { ASSUME, DISCH, HolError, MP, isFreeIn, mkImp, subst } from "../../kernel/index.ts";
import type { Term, Var } from "../../kernel/index.ts";
import { destConj, destDisj, destExists, destForall, destIff } from "../../terms/index.ts";
import { destImp, destNeg, isConj, isForall, isImp, isNeg } from "../../terms/index.ts";
import { mkBool, mkForall, mkNeg, replaceTerms, variant } from "../../terms/index.ts";
import { checkRuns } from "../limits.ts";
import { CCONTR, CONJ, DISJ1, DISJ2, EXISTS, GEN } from "../rules/index.ts";
import { IMP_ANTISYM_RULE, NOT_INTRO, PROVE_HYP, SPEC } from "../rules/index.ts";
import { ASSUME_TAC } from "./assumptions.ts";
import { STRIP_ASSUME_TAC } from "./stripping.ts";
import { TacticError, apply, conclusionAs, given } from "./tactic.ts";
import { reducedTo, variablesOf, withConclusion } from "./tactic.ts";
import type { Tactic, TheoremTactic } from "./tactic.ts";
import { ALL_TAC, THENL, refine } from "./tacticals.ts";

export const CONJ_TAC: Tactic = (goal, context) => ({
  subgoals: conclusionAs("CONJ_TAC", "a conjunction", destConj, goal).map((part) =>
    withConclusion(goal, part),
  ),
  justify: ([left, right]) => CONJ(context, left, right),
});

/** As `CONJ_TAC`, but the conjunct at `index` is assumed in the proof of the other. */
export function CONJ_ASM_TAC(index: 0 | 1): Tactic {
  return (goal, context) => {
    const { subgoals, justify } = CONJ_TAC(goal, context);
    const other = {
      ...subgoals[1 - index],
      assumptions: [subgoals[index].conclusion, ...goal.assumptions],
    };
    return {
      subgoals: subgoals.with(1 - index, other),
      justify: (proofs) =>
        justify(proofs.with(1 - index, PROVE_HYP(proofs[index], proofs[1 - index]))),
    };
  };
}

export const DISJ1_TAC: Tactic = (goal, context) => {
  const [left, right] = conclusionAs("DISJ1_TAC", "a disjunction", destDisj, goal);
  return reducedTo(withConclusion(goal, left), (proof) => DISJ1(context, proof, right));
};

export const DISJ2_TAC: Tactic = (goal, context) => {
  const [left, right] = conclusionAs("DISJ2_TAC", "a disjunction", destDisj, goal);
  return reducedTo(withConclusion(goal, right), (proof) => DISJ2(context, left, proof));
};

export const EQ_TAC: Tactic = (goal) => {
  const [p, q] = conclusionAs("EQ_TAC", "an equivalence", destIff, goal);
  return {
    subgoals: [withConclusion(goal, mkImp(p, q)), withConclusion(goal, mkImp(q, p))],
    justify: ([forward, backward]) => IMP_ANTISYM_RULE(forward, backward),
  };
};

/** Hands the antecedent of an implication, or what a negation denies, to `use`. */
export function DISCH_THEN(use: TheoremTactic): Tactic {
  return (goal, context) => {
    const denied = destNeg(goal.conclusion);
    const [antecedent, consequent] = denied
      ? [denied, mkBool(context.signature, false)]
      : conclusionAs("DISCH_THEN", "an implication or a negation", destImp, goal);
    const { subgoals, justify } = apply(
      use(ASSUME(antecedent)),
      withConclusion(goal, consequent),
      context,
    );
    return {
      subgoals,
      justify(theorems) {
        const implication = DISCH(antecedent, justify(theorems));
        return denied ? NOT_INTRO(context, implication) : implication;
      },
    };
  };
}

export const DISCH_TAC = DISCH_THEN(ASSUME_TAC);

/** Proof by contradiction: hands the negated goal to `use`, and asks for `F`. */
export function CCONTR_THEN(use: TheoremTactic): Tactic {
  return (goal, context) => {
    const absurd = withConclusion(goal, mkBool(context.signature, false));
    const outer = reducedTo(absurd, (proof) => CCONTR(context, goal.conclusion, proof));
    return refine(outer, [
      apply(use(ASSUME(mkNeg(context.signature, goal.conclusion))), absurd, context),
    ]);
  };
}

export const CCONTR_TAC = CCONTR_THEN(ASSUME_TAC);

export function X_GEN_TAC(variable: Var): Tactic {
  return (goal, context) => {
    const [bound, body] = conclusionAs("X_GEN_TAC", "universally quantified", destForall, goal);
    if (bound.type !== variable.type) {
      throw new TacticError(
        "X_GEN_TAC",
        `${variable.name} does not have the type of ${bound.name}`,
        goal,
        variable.type,
        bound.type,
      );
    }
    if ([goal.conclusion, ...goal.assumptions].some((term) => isFreeIn(variable, term))) {
      throw new TacticError("X_GEN_TAC", `${variable.name} is already free in the goal`, goal);
    }
    return reducedTo(withConclusion(goal, subst([[bound, variable]], body)), (proof) =>
      GEN(context, variable, proof),
    );
  };
}

export const GEN_TAC = given((goal, { signature }) => {
  const [bound] = conclusionAs("GEN_TAC", "universally quantified", destForall, goal);
  checkRuns("GEN_TAC", goal.conclusion);
  return X_GEN_TAC(variant(signature, variablesOf(goal), bound));
});

/** Generalises the goal: `term` becomes the universally quantified `variable`. */
export function SPEC_TAC(term: Term, variable: Var): Tactic {
  return (goal, context) => {
    if (isFreeIn(variable, replaceTerms([[term, context.genvar(term.type)]], goal.conclusion))) {
      throw new TacticError("SPEC_TAC", `${variable.name} is already free in the goal`, goal);
    }
    const general = mkForall(
      context.signature,
      variable,
      replaceTerms([[term, variable]], goal.conclusion),
    );
    return reducedTo(withConclusion(goal, general), (proof) => SPEC(context, term, proof));
  };
}

export function EXISTS_TAC(witness: Term): Tactic {
  return (goal, context) => {
    const [bound, body] = conclusionAs("EXISTS_TAC", "existentially quantified", destExists, goal);
    if (bound.type !== witness.type) {
      throw new HolError(
        "EXISTS_TAC",
        `the witness does not have the type of ${bound.name}`,
        witness,
        bound.type,
      );
    }
    const instance = subst([[bound, witness]], body);
    return reducedTo(withConclusion(goal, instance), (proof) =>
      EXISTS(context, goal.conclusion, witness, proof),
    );
  };
}

export function STRIP_GOAL_THEN(use: TheoremTactic): Tactic {
  return given((goal) => {
    if (isForall(goal.conclusion)) return GEN_TAC;
    if (isConj(goal.conclusion)) return CONJ_TAC;
    if (isImp(goal.conclusion) || isNeg(goal.conclusion)) return DISCH_THEN(use);
    throw new TacticError(
      "STRIP_TAC",
      "the goal is not a ∀, a conjunction, an implication or a negation",
      goal,
    );
  });
}

export const STRIP_TAC = STRIP_GOAL_THEN(STRIP_ASSUME_TAC);

/** Two subgoals: that `formula` implies the goal, and `formula`. */
export function SUFF_TAC(formula: Term): Tactic {
  return (goal) => ({
    subgoals: [
      withConclusion(goal, mkImp(formula, goal.conclusion)),
      withConclusion(goal, formula),
    ],
    justify: ([implication, premise]) => MP(implication, premise),
  });
}

/** Two subgoals: `formula`, and what `use` makes of the goal given that. */
export function SUBGOAL_THEN(formula: Term, use: TheoremTactic): Tactic {
  const cut: Tactic = (goal) => ({
    subgoals: [withConclusion(goal, formula), goal],
    justify: ([lemma, proof]) => PROVE_HYP(lemma, proof),
  });
  return THENL(cut, [ALL_TAC, given(() => use(ASSUME(formula)))]);
}

/** Reduces `(p ⇒ q) ⇒ r` to `p` and `q ⇒ r`. If it `keeps`, the second may assume `p`. */
export function IMPL_TAC(keeps = false): Tactic {
  return (goal) => {
    const shape = "of the form (p ⇒ q) ⇒ r";
    const [rule, r] = conclusionAs("impl_tac", shape, destImp, goal);
    const [p, q] = conclusionAs("impl_tac", shape, () => destImp(rule), goal);
    const assumptions = keeps ? [p, ...goal.assumptions] : goal.assumptions;
    return {
      subgoals: [withConclusion(goal, p), { assumptions, conclusion: mkImp(q, r) }],
      justify: ([premise, rest]) =>
        DISCH(rule, MP(PROVE_HYP(premise, rest), MP(ASSUME(rule), premise))),
    };
  };
}

/** Structural and complete induction. */
import { BOOL, MP, REFL, freeVariables, isFreeIn, mkEq, mkImp, mkVar } from "../../kernel/index.ts";
import type { Term, Theorem, Var } from "../../kernel/index.ts";
import { conjuncts, destConj, destForall, destFunType, destImp } from "../../terms/index.ts";
import { isImp, listMkForall, mkConj, numType } from "../../terms/index.ts";
import { shaped, stripForall, substEach, variant } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { REWRITE_RULE } from "../rewrite/index.ts";
import { BETA_RULE, ISPEC, MATCH_MP, SPECL, SPEC_ALL, restated } from "../rules/index.ts";
import { ASSUME_TAC, UNDISCH_TAC } from "./assumptions.ts";
import { HO_MATCH_MP_TAC } from "./backward.ts";
import { CONJUNCTS_THEN2 } from "./elimination.ts";
import { CONJ_TAC, DISCH_TAC, DISCH_THEN, GEN_TAC, X_GEN_TAC } from "./introduction.ts";
import type { Quotation } from "./quotation.ts";
import { ruleInduction } from "./rule-induction.ts";
import { generalise, onSubject } from "./subject.ts";
import { TacticError, conclusionAs, given } from "./tactic.ts";
import { reducedTo, variablesOf, withConclusion } from "./tactic.ts";
import type { Tactic, TheoremTactic } from "./tactic.ts";
import { ALL_TAC, EVERY, REPEAT, THEN, THENL } from "./tacticals.ts";
import { PRINCIPLE } from "./using.ts";

/**
 * Induction on the outermost variable, by `⊢ ∀P. case₁ ∧ … ⇒ ∀x. P x`. Each hypothesis goes to
 * `use`, and the variables that hypotheses are about take the name of the goal's.
 */
export function INDUCT_THEN(induction: Theorem, use: TheoremTactic): Tactic {
  return given((goal, context) => {
    const [variable] = conclusionAs("INDUCT_THEN", "universally quantified", destForall, goal);
    const general = SPEC_ALL(context, induction);
    const [cases, conclusion] = shaped(
      "INDUCT_THEN",
      "an induction theorem",
      destImp,
      general.concl,
    );
    const isRecursive = ({ type }: Var): boolean => type === destForall(conclusion)?.[0].type;
    const fix = (bound: Var): Tactic =>
      given((subgoal) => {
        const [{ type }] = conclusionAs(
          "INDUCT_THEN",
          "universally quantified",
          destForall,
          subgoal,
        );
        const wanted = mkVar((isRecursive(bound) ? variable : bound).name, type);
        return X_GEN_TAC(variant(context.signature, variablesOf(subgoal), wanted));
      });
    // The shapes are read from the theorem, since the property may itself be of any shape.
    const hypotheses = (shape: Term): TheoremTactic => {
      const parts = destConj(shape);
      return parts ? CONJUNCTS_THEN2(hypotheses(parts[0]), hypotheses(parts[1])) : use;
    };
    const open = (shape: Term): Tactic => {
      const parts = destConj(shape);
      if (parts) return THENL(CONJ_TAC, parts.map(open));
      const [bound, body] = stripForall(shape);
      const step = destImp(body);
      return step ? THEN(...bound.map(fix), DISCH_THEN(hypotheses(step[0]))) : ALL_TAC;
    };
    const rule = restated(mkImp(anonymous(context, cases), conclusion), general);
    return THEN(HO_MATCH_MP_TAC(rule), open(cases));
  });
}

/** The cases with unique names for the variables to be stripped, which so displace none of the goal's. */
function anonymous(context: Context, cases: Term): Term {
  const parts = destConj(cases);
  if (parts)
    return mkConj(context.signature, anonymous(context, parts[0]), anonymous(context, parts[1]));
  const [bound, body] = stripForall(cases);
  if (!isImp(body)) return cases;
  const fresh = bound.map(({ type }) => context.genvar(type));
  return listMkForall(context.signature, fresh, substEach(bound, fresh, body));
}

export const INDUCT_TAC = given((_, context) =>
  INDUCT_THEN(context.theorem("num", "INDUCTION"), ASSUME_TAC),
);

/** Structural induction on the outermost variable, or on those of the conjuncts for mutual types. */
export const Induct = given((goal, context) => {
  const [first] = conjuncts(goal.conclusion);
  const [{ type }] = conclusionAs(
    "Induct",
    "universally quantified",
    () => destForall(first),
    goal,
  );
  const induction =
    context.settings.get(PRINCIPLE) ??
    (type === BOOL
      ? context.theorem("bool", "bool_INDUCT")
      : context.typeBase.of(type)?.theorem("induction"));
  if (!induction)
    throw new TacticError("Induct", "the variable's type is not a datatype", goal, type);
  const isMutual = stripForall(induction.concl)[0].length > 1;
  return isMutual
    ? THEN(HO_MATCH_MP_TAC(induction), REPEAT(CONJ_TAC))
    : INDUCT_THEN(induction, ASSUME_TAC);
});

/** Induction on a term, or on the rules of an inductive relation that the goal supposes. */
export function Induct_on(subject: Quotation): Tactic {
  return onSubject("Induct_on", subject, (term, freed) =>
    given((goal, context) => {
      const induction = ruleInduction(context, term);
      if (induction) return THEN(generalise(freed), induction);
      if (term.kind === "const" && destFunType(term.type)) {
        const reason = `no theorem about ${term.constant.name} is marked [rule_induction]`;
        throw new TacticError("Induct_on", reason, goal);
      }
      return THEN(quantifyOver(term), Induct);
    }),
  );
}

export function completeInduct_on(subject: Quotation): Tactic {
  return onSubject("completeInduct_on", subject, (term) =>
    given((goal, context) => {
      if (term.type !== numType(context.signature))
        throw new TacticError("completeInduct_on", "not a number", goal, term, term.type);
      const induction = HO_MATCH_MP_TAC(context.theorem("arithmetic", "COMPLETE_INDUCTION"));
      return THEN(
        quantifyOver(term),
        induction,
        term.kind === "var" ? X_GEN_TAC(term) : GEN_TAC,
        DISCH_TAC,
      );
    }),
  );
}

/** Given `f x`, assumes the goal for every `y` with `f y < f x`. */
export function measureInduct_on(subject: Quotation): Tactic {
  return onSubject("measureInduct_on", subject, (measure) =>
    given((goal, context) => {
      if (
        measure.kind !== "app" ||
        measure.rand.kind !== "var" ||
        isFreeIn(measure.rand, measure.rator)
      ) {
        throw new TacticError(
          "measureInduct_on",
          "not a function applied to a variable",
          goal,
          measure,
        );
      }
      const wellFounded = ISPEC(context, measure.rator, context.theorem("prim_rec", "WF_measure"));
      const principle = MATCH_MP(
        context,
        context.theorem("relation", "WF_INDUCTION_THM"),
        wellFounded,
      );
      const induction = REWRITE_RULE(
        context,
        [context.theorem("prim_rec", "measure_thm")],
        principle,
        { pure: true },
      );
      return THEN(
        quantifyOver(measure.rand),
        HO_MATCH_MP_TAC(BETA_RULE(context, induction)),
        X_GEN_TAC(measure.rand),
        DISCH_TAC,
      );
    }),
  );
}

/** Makes the goal `∀v. …`, where `v` is the subject, with the assumptions about it as antecedents. */
function quantifyOver(subject: Term): Tactic {
  const variables = [...freeVariables([subject])];
  return given(({ assumptions }) => {
    const about = assumptions.filter((formula) =>
      variables.some((variable) => isFreeIn(variable, formula)),
    );
    return THEN(
      EVERY(about.map(UNDISCH_TAC)),
      subject.kind === "var" ? generalise(variables) : nameValue(subject, variables),
    );
  });
}

/** Reduces `p` to `∀v xs. v = t ⇒ p`, where xs are the variables of `t`. */
function nameValue(subject: Term, variables: readonly Var[]): Tactic {
  return (goal, context) => {
    const value = variant(
      context.signature,
      [...variablesOf(goal), ...variables],
      mkVar("v", subject.type),
    );
    const general = listMkForall(
      context.signature,
      [value, ...variables],
      mkImp(mkEq(value, subject), goal.conclusion),
    );
    return reducedTo(withConclusion(goal, general), (proof) =>
      MP(SPECL(context, [subject, ...variables], proof), REFL(subject)),
    );
  };
}

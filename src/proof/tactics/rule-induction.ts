/** Induction on the rules of an inductively defined relation. */
import { BOOL, aconv, isFreeIn, type Term, type Theorem } from "../../kernel/index.ts";
import {
  conjuncts,
  destImp,
  headOf,
  stripApp,
  stripForall,
  stripFunType,
  variants,
} from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { CONJUNCTS, LIST_CONJ } from "../rules/index.ts";
import { ASSUME_TAC, MP_TAC, UNDISCH_TAC } from "./assumptions.ts";
import { HO_MATCH_MP_TAC } from "./backward.ts";
import { DISCH_THEN, X_GEN_TAC } from "./introduction.ts";
import { generalise } from "./subject.ts";
import { TacticError, given, variablesOf, type Tactic } from "./tactic.ts";
import { ALL_TAC, EVERY, ORELSE, THEN } from "./tacticals.ts";

/** The tactic for the relation at the head of `subject`, if it has a rule induction theorem. */
export function ruleInduction(context: Context, subject: Term): Tactic | undefined {
  const relation = headOf(subject);
  if (relation.kind !== "const" || stripFunType(subject.type)[1] !== BOOL) return undefined;
  const { constant } = relation;
  const induction = context.findTheorem(constant.theory, `${constant.name}_strongind`);
  const isInstance = (formula: Term): boolean => {
    const head = headOf(formula);
    return head.kind === "const" && head.constant === constant;
  };
  return (
    induction &&
    ORELSE(
      HO_MATCH_MP_TAC(induction),
      THEN(isolate(isInstance, arity(induction)), HO_MATCH_MP_TAC(induction)),
    )
  );
}

/** How many of the relation's last arguments the induction ranges over. */
function arity(induction: Theorem): number {
  const conclusion = destImp(stripForall(induction.concl)[1])?.[1] ?? induction.concl;
  return stripForall(conjuncts(conclusion)[0])[0].length;
}

/** Brings the goal to the form `∀xs. R xs ⇒ ∀ys. …`, from an antecedent or an assumption `R xs`. */
function isolate(isInstance: (formula: Term) => boolean, count: number): Tactic {
  return given((goal, { signature }) => {
    const stripped = variants(signature, variablesOf(goal), stripForall(goal.conclusion)[0]);
    const lead = given((opened, context) => {
      const antecedent = destImp(opened.conclusion)?.[0];
      const supposed = antecedent && conjuncts(antecedent).find(isInstance);
      const instance = supposed ?? opened.assumptions.find(isInstance);
      if (!instance)
        throw new TacticError(
          "Induct_on",
          "the goal does not suppose an instance of the relation",
          goal,
        );
      const args = stripApp(instance)[1].slice(-count);
      const variables = [...new Set(args)].filter((arg) => arg.kind === "var");
      if (variables.length < count) {
        throw new TacticError(
          "Induct_on",
          "the arguments of the relation must be distinct variables",
          goal,
          instance,
        );
      }
      const about = opened.assumptions.filter(
        (other) => other !== instance && variables.some((v) => isFreeIn(v, other)),
      );
      const others = stripped.filter((variable) => !isFreeIn(variable, instance));
      const assume = instance === supposed ? assumeConjunct(context, instance) : ALL_TAC;
      return THEN(
        assume,
        EVERY(about.map(UNDISCH_TAC)),
        generalise(others),
        UNDISCH_TAC(instance),
        generalise(variables),
      );
    });
    return THEN(EVERY(stripped.map(X_GEN_TAC)), lead);
  });
}

/** Reduces `… ∧ p ∧ … ⇒ q` to the same without `p`, which is assumed. */
function assumeConjunct(context: Context, conjunct: Term): Tactic {
  return DISCH_THEN((antecedent) => {
    const parts = CONJUNCTS(context, antecedent);
    const [chosen, rest] = [
      parts.filter(({ concl }) => aconv(concl, conjunct)),
      parts.filter(({ concl }) => !aconv(concl, conjunct)),
    ];
    return THEN(
      ASSUME_TAC(chosen[0]),
      rest.length > 0 ? MP_TAC(LIST_CONJ(context, rest)) : ALL_TAC,
    );
  });
}

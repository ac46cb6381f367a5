/** Induction on the rules of an inductively defined relation. */
import { BOOL, DISCH, MP, REFL, aconv } from "../../kernel/index.ts";
import { freeVariables, isFreeIn, mkEq, mkImp, mkVar } from "../../kernel/index.ts";
import type { Term, Theorem } from "../../kernel/index.ts";
import { conjuncts, destImp, destNeg, headOf, isConj } from "../../terms/index.ts";
import { listMkApp, listMkForall, listMkImp } from "../../terms/index.ts";
import { stripApp, stripForall, stripFunType, variants } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { CONJUNCTS, LIST_CONJ, SPECL, UNDISCH } from "../rules/index.ts";
import { ASSUME_TAC, MP_TAC, UNDISCH_TAC } from "./assumptions.ts";
import { HO_MATCH_MP_TAC } from "./backward.ts";
import { DISCH_THEN, X_GEN_TAC } from "./introduction.ts";
import { generalise } from "./subject.ts";
import { TacticError, conclusionAs, given } from "./tactic.ts";
import { reducedTo, variablesOf, withConclusion } from "./tactic.ts";
import type { Tactic } from "./tactic.ts";
import { ALL_TAC, EVERY, THEN } from "./tacticals.ts";

/** The tactic for the relation at the head of `subject`, if a theorem about it is marked `[rule_induction]`. */
export function ruleInduction(context: Context, subject: Term): Tactic | undefined {
  const relation = headOf(subject);
  if (relation.kind !== "const" || stripFunType(subject.type)[1] !== BOOL) return undefined;
  const { constant } = relation;
  const isInstance = (formula: Term): boolean => {
    const head = headOf(formula);
    return head.kind === "const" && head.constant === constant;
  };
  const induction = context.theories
    .withAttribute("rule_induction")
    .findLast(({ theorem }) =>
      claimsOf(theorem).some((claim) => supposes(isInstance, claim)),
    )?.theorem;
  if (!induction) return undefined;
  // A conjunction is taken to be the claims about mutually defined relations, in their final form.
  const prepare = given(({ conclusion }) =>
    isConj(conclusion) ? ALL_TAC : isolate(isInstance, arity(induction)),
  );
  return THEN(prepare, HO_MATCH_MP_TAC(induction));
}

/** The `∀xs. R xs ⇒ P xs` that an induction theorem concludes with, one for each relation. */
function claimsOf({ concl }: Theorem): Term[] {
  return conjuncts(destImp(stripForall(concl)[1])?.[1] ?? concl);
}

function supposes(isInstance: (formula: Term) => boolean, claim: Term): boolean {
  const antecedent = destImp(stripForall(claim)[1])?.[0];
  return antecedent !== undefined && isInstance(antecedent);
}

/** How many of the relation's last arguments the induction ranges over. */
function arity(induction: Theorem): number {
  return stripForall(claimsOf(induction)[0])[0].length;
}

/** Brings the goal to the form `∀xs. R xs ⇒ ∀ys. …`, from an instance of R that it supposes. */
function isolate(isInstance: (formula: Term) => boolean, count: number): Tactic {
  return given((goal, context) => {
    const stripped = variants(
      context.signature,
      variablesOf(goal),
      stripForall(goal.conclusion)[0],
    );
    const lead = given(({ assumptions, conclusion }) => {
      const antecedent = destImp(conclusion)?.[0] ?? destNeg(conclusion);
      const supposed = antecedent && conjuncts(antecedent).find(isInstance);
      const instance = supposed ?? assumptions.find(isInstance);
      if (!instance)
        throw new TacticError(
          "Induct_on",
          "the goal does not suppose an instance of the relation",
          goal,
        );
      const varying = freeVariables(stripApp(instance)[1].slice(-count));
      const about = assumptions.filter(
        (other) => other !== instance && [...varying].some((variable) => isFreeIn(variable, other)),
      );
      const others = stripped.filter((variable) => !isFreeIn(variable, instance));
      return THEN(
        supposed ? assumeConjunct(context, supposed) : ALL_TAC,
        EVERY(about.map(UNDISCH_TAC)),
        generalise(others),
        UNDISCH_TAC(instance),
        overArguments(count),
      );
    });
    return THEN(EVERY(stripped.map(X_GEN_TAC)), lead);
  });
}

/** Reduces `R x t ⇒ p` to `∀x v. R x v ⇒ ∀ys. v = t ⇒ p`, where ys are the other variables of `t`. */
function overArguments(count: number): Tactic {
  return (goal, context) => {
    const { signature } = context;
    const [instance, claim] = conclusionAs("Induct_on", "an implication", destImp, goal);
    const [relation, all] = stripApp(instance);
    const [parameters, args] = [all.slice(0, -count), all.slice(-count)];
    const fresh = variants(
      signature,
      variablesOf(goal),
      args.map(({ type }) => mkVar("v", type)),
    );
    const variables = args.map((arg, i) =>
      arg.kind === "var" && args.indexOf(arg) === i ? arg : fresh[i],
    );
    const named = [...args.keys()].filter((i) => variables[i] !== args[i]);
    const kept = freeVariables([...parameters, ...variables]);
    const inner = [...freeVariables(args)].filter((variable) => !kept.has(variable));
    const equations = named.map((i) => mkEq(variables[i], args[i]));
    const property = listMkForall(signature, inner, listMkImp(equations, claim));
    const general = listMkForall(
      signature,
      variables,
      mkImp(listMkApp(relation, [...parameters, ...variables]), property),
    );
    return reducedTo(withConclusion(goal, general), (proof) => {
      const conditional = SPECL(context, inner, UNDISCH(SPECL(context, args, proof)));
      return DISCH(
        instance,
        named.reduce((theorem, i) => MP(theorem, REFL(args[i])), conditional),
      );
    });
  };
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

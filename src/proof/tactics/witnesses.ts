/** Finding the witnesses of an existential goal, by working on one of its conjuncts. */
import { ASSUME, DISCH, INST, INST_TYPE } from "../../kernel/index.ts";
import { bindTypes, freeVariables, substituter } from "../../kernel/index.ts";
import type { Term, Theorem, Type, TypeVariable, Var } from "../../kernel/index.ts";
import { conjuncts, destImp, isFalse, listMkExists } from "../../terms/index.ts";
import { stripExists, stripForall, substEach, unify, variants } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { CHOOSEL, EXISTSL, GENL, GEN_ALL, PROVE_HYP } from "../rules/index.ts";
import { SPECL, UNDISCH, clash, closeImplication } from "../rules/index.ts";
import { fixedBy, fromConjuncts, openImplication } from "../rules/index.ts";
import type { Opened } from "../rules/index.ts";
import { byImplication } from "./backward.ts";
import type { Position } from "./forward.ts";
import { CCONTR_THEN } from "./introduction.ts";
import { TacticError, given, solved, variablesOf } from "./tactic.ts";
import type { Goal, Tactic, TheoremTactic } from "./tactic.ts";
import { ALL_TAC, THEN } from "./tacticals.ts";

/** In `∃xs. … ∧ q ∧ …`, replaces a `q` that unifies with the theorem's conclusion by its premises. */
export function irule_at(position: Position): TheoremTactic {
  return (theorem) => (goal, context) => {
    const [unknowns, body] = openExists(context, goal);
    const fixed = fixedBy(theorem);
    const open = (rule: Theorem): Opened =>
      openImplication(context, GEN_ALL(context, rule), [body, ...goal.assumptions]);
    const general = open(theorem).theorem;
    for (const target of position(conjuncts(body))) {
      const types = new Map(
        Array.from(fixed.types ?? [], (type): [TypeVariable, Type] => [type, type]),
      );
      if (!alignTypes(general.concl, target, types)) continue;
      const rule = open(INST_TYPE(types, theorem));
      const own = [...freeVariables([rule.theorem.concl])].filter(
        (variable) => !fixed.variables?.has(variable),
      );
      const values = unify(rule.theorem.concl, target, new Set([...own, ...unknowns]));
      if (!values) continue;
      const fill = substituter(values);
      const proof = PROVE_HYP(INST(values, rule.theorem), fromConjuncts(context, fill(body)));
      const witnessed = EXISTSL(context, goal.conclusion, unknowns.map(fill), proof);
      const premises = [
        ...rule.premises,
        ...conjuncts(body).filter((other) => other !== target),
      ].map(fill);
      if (premises.length === 0) return solved(witnessed);
      return byImplication(goal, closeImplication(context, { premises, theorem: witnessed }));
    }
    throw new TacticError(
      "irule_at",
      "no conjunct of the goal unifies with the theorem's conclusion",
      goal,
      theorem.concl,
    );
  };
}

/** Gives `use` the goal `∃xs. p` as the assumption `∀xs. p ⇒ F`, and turns what is left back. */
export function goal_assum(use: TheoremTactic): Tactic {
  return given((goal, context) => {
    const [variables, body] = openExists(context, goal);
    const witnessed = EXISTSL(context, goal.conclusion, variables, ASSUME(body));
    const refutation = (denial: Theorem): Theorem =>
      GENL(context, variables, DISCH(body, clash(context, denial, witnessed)));
    return THEN(
      CCONTR_THEN((denial) => use(refutation(denial))),
      toExistential,
    );
  });
}

/** Reduces `(∀xs. p ⇒ F) ⇒ F` to `∃xs. p`, and proves `F ⇒ F`. */
const toExistential: Tactic = (goal, context) => {
  const [denial, absurdity] = destImp(goal.conclusion) ?? [];
  if (!denial || !absurdity || !isFalse(absurdity)) return ALL_TAC(goal, context);
  if (isFalse(denial)) return solved(DISCH(denial, ASSUME(denial)));
  const [variables, body] = stripForall(denial);
  const [claim, consequent] = destImp(body) ?? [];
  if (!claim || consequent !== absurdity) return ALL_TAC(goal, context);
  const refuted = CHOOSEL(
    context,
    variables,
    claim,
    UNDISCH(SPECL(context, variables, ASSUME(denial))),
  );
  return byImplication(
    goal,
    DISCH(listMkExists(context.signature, variables, claim), DISCH(denial, refuted)),
  );
};

/** The leading ∃s of the conclusion, stripped to variables that are new to the goal. */
function openExists({ signature }: Context, goal: Goal): [Var[], Term] {
  const [bound, body] = stripExists(goal.conclusion);
  const fresh = variants(signature, variablesOf(goal), bound);
  return [fresh, substEach(bound, fresh, body)];
}

/** Extends `types` so that the two terms have the same types wherever both have a part. */
function alignTypes(pattern: Term, term: Term, types: Map<TypeVariable, Type>): boolean {
  if (!bindTypes(pattern.type, term.type, types)) return false;
  if (pattern.kind !== "app" || term.kind !== "app") return true;
  return alignTypes(pattern.rator, term.rator, types) && alignTypes(pattern.rand, term.rand, types);
}

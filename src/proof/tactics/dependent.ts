/** Rewriting by conditional equations, whose conditions are left as part of the goal. */
import { ASSUME, EQ_MP, REFL, TRANS, type Term, type Theorem } from "../../kernel/index.ts";
import { findFreeTerm, isConj, lhs, listMkConj, matchTerm, rhs } from "../../terms/index.ts";
import type { Match } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { asEquation } from "../rewrite/rule.ts";
import { CONJUNCTS, INST_MATCH, SUBS_CONV, SYM } from "../rules/index.ts";
import { dischargeTogether, fixedBy, openImplication } from "../rules/index.ts";
import { byImplication } from "./backward.ts";
import { REWRITE_TAC } from "./equality.ts";
import { TacticError, given, type Tactic } from "./tactic.ts";
import { THEN } from "./tacticals.ts";

const MOST_STEPS = 1000;

/** `conditions ⊢ l = r` for the first subterm `l` that it fits. */
type Rule = (formula: Term) => Theorem | undefined;

/** Reduces `p` to `(c₁ ∧ … ∧ cₙ) ∧ p′`. With `once`, each equation is used at most once. */
export function DEP_REWRITE_TAC(theorems: readonly Theorem[], { once = false } = {}): Tactic {
  return given((goal, context) => {
    const rules = theorems.flatMap((theorem) => rulesOf(context, theorem, theorem));
    const known = new Set(theorems.flatMap(({ hyps }) => hyps));
    const conditions = new Set<Term>();
    let equation = REFL(goal.conclusion);
    let steps = 0;
    const rewrites = (rule: Rule): boolean => {
      const formula = rhs(equation.concl);
      const instance = rule(formula);
      if (!instance) return false;
      context.tick();
      if (++steps > MOST_STEPS) {
        throw new TacticError(
          "DEP_REWRITE_TAC",
          `rewriting has not ended in ${MOST_STEPS} steps`,
          goal,
        );
      }
      for (const condition of instance.hyps) if (!known.has(condition)) conditions.add(condition);
      equation = TRANS(equation, SUBS_CONV(context, instance)(formula));
      return true;
    };
    if (once) rules.forEach(rewrites);
    else while (rules.some(rewrites));

    const result = rhs(equation.concl);
    const sides = conditions.size > 0 ? [listMkConj(context.signature, [...conditions])] : [];
    const proof = EQ_MP(SYM(equation), ASSUME(result));
    const implication = dischargeTogether(context, [...sides, result], proof);
    return THEN(() => byImplication(goal, implication), REWRITE_TAC([]));
  });
}

/** A rule for each equation that `part` of `whole` concludes. */
function rulesOf(context: Context, part: Theorem, whole: Theorem): Rule[] {
  const { theorem } = openImplication(context, part, part.hyps);
  if (isConj(theorem.concl)) {
    return CONJUNCTS(context, theorem).flatMap((each) => rulesOf(context, each, whole));
  }
  const equation = asEquation(context, theorem);
  const fixed = fixedBy(whole);
  const match = (term: Term): Match | undefined => matchTerm(lhs(equation.concl), term, fixed);
  const rule: Rule = (formula) => {
    const subterm = findFreeTerm((term) => match(term) !== undefined, formula);
    const found = subterm && match(subterm);
    return found && INST_MATCH(found, equation);
  };
  return [rule];
}

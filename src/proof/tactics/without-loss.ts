/** Assuming a formula without loss of generality. */
import { ASSUME, freeVariables, isFreeIn, mkImp } from "../../kernel/index.ts";
import type { Term, Theorem, Var } from "../../kernel/index.ts";
import { conjuncts, listMkConj, listMkForall, mkNeg } from "../../terms/index.ts";
import { CASES, DISJ_CASES, GENL, PROVE_HYP } from "../rules/index.ts";
import { PROVE_HYPS, dischargeTogether, fromConjuncts } from "../rules/index.ts";
import type { Tactic, TheoremTactic } from "./tactic.ts";
import { ALL_TAC, THENL } from "./tacticals.ts";

/**
 * Hands `special` to `use`. A first subgoal asks for the goal where that fails, given that it holds
 * wherever that does. This claim ranges over `varying` and the variables that no assumption has.
 */
export function wlog_then(special: Term, varying: readonly Var[], use: TheoremTactic): Tactic {
  return (goal, context) => {
    const { signature } = context;
    const fixed = freeVariables(goal.assumptions);
    const loose = [...freeVariables([special, goal.conclusion])].filter((v) => !fixed.has(v));
    const variables = [...new Set([...varying, ...loose])];
    const about = goal.assumptions.filter((formula) => varying.some((v) => isFreeIn(v, formula)));
    const premises = [special, ...about].flatMap(conjuncts);
    const claim = listMkForall(
      signature,
      variables,
      mkImp(listMkConj(signature, premises), goal.conclusion),
    );
    const otherwise = {
      ...goal,
      assumptions: [mkNeg(signature, special), claim, ...goal.assumptions],
    };

    const justify = ([ifFails, ifHolds]: readonly Theorem[]): Theorem => {
      const wholes = [special, ...about].map((formula) => fromConjuncts(context, formula));
      const general = GENL(
        context,
        variables,
        dischargeTogether(context, premises, PROVE_HYPS(wholes, ifHolds)),
      );
      return DISJ_CASES(context, CASES(context, special), ifHolds, PROVE_HYP(general, ifFails));
    };
    return THENL(() => ({ subgoals: [otherwise, goal], justify }), [ALL_TAC, use(ASSUME(special))])(
      goal,
      context,
    );
  };
}

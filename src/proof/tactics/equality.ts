/** Tactics that replace equals by equals, and that prove equations. */
import { ABS, EQ_MP, MK_COMB, aconv, mkEq, subst, type Term } from "../../kernel/index.ts";
import { destEq, isTrue, lhs, rhs, variant } from "../../terms/index.ts";
import { REWRITE_CONV, type Rewrite, type RewriteOptions } from "../rewrite/index.ts";
import { ALPHA, BETA_CONV, CONV_RULE, DEPTH_CONV, EQT_ELIM } from "../rules/index.ts";
import { SUBS_CONV, SYM, asDefinition, convert, isTrivial } from "../rules/index.ts";
import type { Conv } from "../rules/index.ts";
import { ASSUM_LIST, RULE_ASSUM_TAC, assumptionsOf, useAssumption } from "./assumptions.ts";
import { TacticError, conclusionAs, given, reducedTo } from "./tactic.ts";
import { solved, variablesOf, withConclusion } from "./tactic.ts";
import type { Goal, Tactic, TheoremTactic } from "./tactic.ts";
import { ALL_TAC, THEN, THENL } from "./tacticals.ts";

/** Converts the conclusion, which is proved if it becomes `T`. */
export function CONV_TAC(conv: Conv): Tactic {
  return (goal, context) => {
    const equation = convert("CONV_TAC", conv, goal.conclusion);
    const result = rhs(equation.concl);
    if (isTrue(result)) return solved(EQT_ELIM(context, equation));
    if (isTrivial(equation)) return ALL_TAC(goal, context);
    return reducedTo(withConclusion(goal, result), (proof) => EQ_MP(SYM(equation), proof));
  };
}

export function REWRITE_TAC(rewrites: readonly Rewrite[], options?: RewriteOptions): Tactic {
  return given((_, context) => CONV_TAC(REWRITE_CONV(context, rewrites, options)));
}

export function ASM_REWRITE_TAC(rewrites: readonly Rewrite[], options?: RewriteOptions): Tactic {
  return ASSUM_LIST((assumptions) => REWRITE_TAC([...assumptions, ...rewrites], options));
}

export const BETA_TAC = given((_, context) => CONV_TAC(DEPTH_CONV(context, BETA_CONV)));

/** Unlike rewriting, this instantiates nothing, and leaves even `T` to be proved. */
export const SUBST1_TAC: TheoremTactic = (equation) => (goal, context) => {
  const change = SUBS_CONV(context, equation)(goal.conclusion);
  return reducedTo(withConclusion(goal, rhs(change.concl)), (proof) => EQ_MP(SYM(change), proof));
};

export const SUBST_ALL_TAC: TheoremTactic = (equation) =>
  given((_, context) => {
    const conv = SUBS_CONV(context, equation);
    return THEN(
      SUBST1_TAC(equation),
      RULE_ASSUM_TAC((assumption) => CONV_RULE(conv, assumption)),
    );
  });

/** Eliminates a variable that an assumption defines. Of two, as in HOL4, the later name goes. */
export const VAR_EQ_TAC = given((goal, context) => {
  for (const [index, assumption] of assumptionsOf(goal, context).entries()) {
    const definition = asDefinition(context, assumption);
    if (!definition) continue;
    const [variable, value] = [lhs(definition.concl), rhs(definition.concl)];
    const isBackwards =
      variable.kind === "var" && value.kind === "var" && variable.name < value.name;
    return useAssumption(index, () => SUBST_ALL_TAC(isBackwards ? SYM(definition) : definition));
  }
  throw new TacticError("VAR_EQ_TAC", "no assumption defines a variable", goal);
});

export const REFL_TAC: Tactic = (goal) => {
  const [left, right] = sides("REFL_TAC", goal);
  if (!aconv(left, right))
    throw new TacticError("REFL_TAC", "the sides of the equation differ", goal);
  return solved(ALPHA(left, right));
};

/** Reduces `f x = g y` to `f = g` and `x = y`. */
export const MK_COMB_TAC: Tactic = (goal) => {
  const [left, right] = sides("MK_COMB_TAC", goal);
  if (left.kind !== "app" || right.kind !== "app" || left.rand.type !== right.rand.type) {
    throw new TacticError(
      "MK_COMB_TAC",
      "the sides are not applications to terms of one type",
      goal,
    );
  }
  return {
    subgoals: [mkEq(left.rator, right.rator), mkEq(left.rand, right.rand)].map((part) =>
      withConclusion(goal, part),
    ),
    justify: ([functions, operands]) => MK_COMB(functions, operands),
  };
};

export const AP_TERM_TAC = THENL(MK_COMB_TAC, [REFL_TAC, ALL_TAC]);
export const AP_THM_TAC = THENL(MK_COMB_TAC, [ALL_TAC, REFL_TAC]);

/** Reduces `(λx. a) = (λx. b)` to `a = b`. */
export const ABS_TAC: Tactic = (goal, { signature }) => {
  const [left, right] = sides("ABS_TAC", goal);
  if (left.kind !== "abs" || right.kind !== "abs")
    throw new TacticError("ABS_TAC", "the sides are not abstractions", goal);
  const fresh = variant(signature, variablesOf(goal), left.bound);
  const [a, b] = [left, right].map(({ bound, body }) => subst([[bound, fresh]], body));
  return reducedTo(withConclusion(goal, mkEq(a, b)), (proof) => ABS(fresh, proof));
};

function sides(name: string, goal: Goal): [Term, Term] {
  return conclusionAs(name, "an equation", destEq, goal);
}

/** Tactics that replace equals by equals, and that prove equations. */
import {
  ABS,
  BETA,
  EQ_MP,
  MK_COMB,
  REFL,
  TRANS,
  aconv,
  isFreeIn,
  mkAbs,
  mkApp,
  mkEq,
  subst,
} from "../../kernel/index.ts";
import type { Term, Theorem } from "../../kernel/index.ts";
import { destEq, isTrue, occursFree, replaceTerms, rhs, variant } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { REWRITE_CONV, type Rewrite, type RewriteOptions } from "../rewrite/index.ts";
import {
  ALPHA,
  AP_TERM,
  BETA_CONV,
  CONV_RULE,
  DEPTH_CONV,
  EQT_ELIM,
  SYM,
  convert,
  isTrivial,
  sidesOf,
  type Conv,
} from "../rules/index.ts";
import { ASSUM_LIST, RULE_ASSUM_TAC, assumptionsOf, useAssumption } from "./assumptions.ts";
import {
  TacticError,
  conclusionAs,
  given,
  reducedTo,
  solved,
  variablesOf,
  withConclusion,
} from "./tactic.ts";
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

/** ⊢ a = b  ⟹  ⊢ t[a] = t[b],  for all free occurrences of just that term `a` */
export function SUBS_CONV(context: Context, equation: Theorem): (term: Term) => Theorem {
  const [from, to] = sidesOf("SUBST1_TAC", equation);
  return (term) => {
    if (!occursFree(from, term)) return REFL(term);
    const hole = context.genvar(from.type);
    const template = mkAbs(hole, replaceTerms([[from, hole]], term));
    return TRANS(
      TRANS(SYM(BETA(mkApp(template, from))), AP_TERM(template, equation)),
      BETA(mkApp(template, to)),
    );
  };
}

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

/** `theorem` as `⊢ v = t`, if it equates a variable with a term that does not contain it. */
export function asDefinition(theorem: Theorem): Theorem | undefined {
  const sides = destEq(theorem.concl);
  if (!sides) return undefined;
  const defines = (variable: Term, term: Term): boolean =>
    variable.kind === "var" && !isFreeIn(variable, term);
  if (defines(sides[0], sides[1])) return theorem;
  return defines(sides[1], sides[0]) ? SYM(theorem) : undefined;
}

/** Eliminates a variable that an assumption defines. */
export const VAR_EQ_TAC = given((goal, context) => {
  const definitions = assumptionsOf(goal, context).map(asDefinition);
  const index = definitions.findIndex(Boolean);
  const definition = definitions[index];
  if (!definition) throw new TacticError("VAR_EQ_TAC", "no assumption defines a variable", goal);
  return useAssumption(index, () => SUBST_ALL_TAC(definition));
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

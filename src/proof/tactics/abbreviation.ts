/** Naming a term in a goal. The assumption `Abbrev (v = t)` keeps `v` from being eliminated. */
import { EQ_MP, HolError, REFL, isFreeIn, mkApp, mkEq } from "../../kernel/index.ts";
import type { Term, Theorem, Var } from "../../kernel/index.ts";
import { argumentsOf, constantAt, destEq } from "../../terms/index.ts";
import { listMkAbs, mkExists, rand, stripApp } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { BETA_RULE, EXISTS, SPEC, SYM } from "../rules/index.ts";
import { ASSUME_TAC, RULE_ASSUM_TAC, useAssumption } from "./assumptions.ts";
import { X_CHOOSE_THEN } from "./elimination.ts";
import { BETA_TAC, SUBST_ALL_TAC } from "./equality.ts";
import { TacticError, given, type Tactic, type TheoremTactic } from "./tactic.ts";
import { EVERY, THEN } from "./tacticals.ts";

export function destAbbrev(formula: Term): [variable: Var, meaning: Term] | undefined {
  const equation = argumentsOf(formula, "marker", "Abbrev", 1)?.[0];
  const sides = equation && destEq(equation);
  return sides?.[0].kind === "var" ? [sides[0], sides[1]] : undefined;
}

/** ⊢ Abbrev p  ⟹  ⊢ p */
export function unmarked(context: Context, theorem: Theorem): Theorem {
  return EQ_MP(marking(context, rand(theorem.concl)), theorem);
}

/** Introduces `variable` for `meaning`, and goes on with `⊢ meaning = variable`. */
export function withAbbreviation(variable: Var, meaning: Term, use: TheoremTactic): Tactic {
  return given((_, context) => {
    const marked = mkApp(
      constantAt(context.signature, "marker", "Abbrev"),
      mkEq(variable, meaning),
    );
    const trivial = EQ_MP(SYM(marking(context, mkEq(meaning, meaning))), REFL(meaning));
    const existence = EXISTS(
      context,
      mkExists(context.signature, variable, marked),
      meaning,
      trivial,
    );
    return X_CHOOSE_THEN(variable, (theorem) =>
      THEN(use(SYM(unmarked(context, theorem))), ASSUME_TAC(theorem)),
    )(existence);
  });
}

/** Takes `v = t`, or `f x = t` for `f = λx. t`. */
export function ABBREV_TAC(equation: Term): Tactic {
  const sides = destEq(equation);
  const [head, args] = sides ? stripApp(sides[0]) : [];
  if (!sides || head?.kind !== "var" || !args?.every((arg) => arg.kind === "var")) {
    throw new HolError("qabbrev_tac", "not an equation with a variable on the left", equation);
  }
  const meaning = listMkAbs(args, sides[1]);
  if (isFreeIn(head, meaning))
    throw new HolError("qabbrev_tac", `${head.name} occurs in what it is to stand for`, equation);
  return withAbbreviation(head, meaning, SUBST_ALL_TAC);
}

export function UNABBREV_TAC(name: string): Tactic {
  return given((goal, context) => {
    const index = goal.assumptions.findIndex((formula) => destAbbrev(formula)?.[0].name === name);
    if (index < 0) throw new TacticError("Abbr", `${name} is not an abbreviation`, goal);
    return useAssumption(index, (theorem) => {
      const expand = SUBST_ALL_TAC(unmarked(context, theorem));
      if (destAbbrev(theorem.concl)?.[1].kind !== "abs") return expand;
      return THEN(
        expand,
        BETA_TAC,
        RULE_ASSUM_TAC((assumption) => BETA_RULE(context, assumption)),
      );
    });
  });
}

export const UNABBREV_ALL_TAC = given(({ assumptions }) =>
  EVERY(assumptions.flatMap((formula) => destAbbrev(formula)?.[0].name ?? []).map(UNABBREV_TAC)),
);

/** ⊢ Abbrev p ⇔ p */
function marking(context: Context, formula: Term): Theorem {
  return SPEC(context, formula, context.theorem("marker", "Abbrev_def"));
}

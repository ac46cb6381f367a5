/** How the simplifier reads a theorem: as conditional rules, made safe from the plainest loops. */
import { BOOL, aconv, freeVariables } from "../../kernel/index.ts";
import type { Term, Theorem, Var } from "../../kernel/index.ts";
import { destEq, destImp, destNeg, flatten, headOf } from "../../terms/index.ts";
import { isConj, isEq, isFalse, isForall, isImp } from "../../terms/index.ts";
import { isTrue, lhs, occursFree, rhs, totalSize } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { Budget } from "../limits.ts";
import { cached, makeRule, type Reading } from "../rewrite/rule.ts";
import { CONJ_PAIR, CONTR, CONV_RULE, EQF_INTRO, EQT_INTRO, LAND_CONV } from "../rules/index.ts";
import { SYM, SYM_CONV, closeImplication, openAntecedent, openForall } from "../rules/index.ts";
import type { Opened } from "../rules/index.ts";
import { destAbbrev, unmarked } from "../tactics/abbreviation.ts";

/** To read a quantified or conditional clause is to search the hypotheses, so each of their nodes is a step. */
const STEP_LIMIT = 5_000_000;

const [unbounded, bounded] = [false, true].map((mayLoop) =>
  cached((context, theorem) => {
    const fixed = freeVariables(theorem.hyps);
    return clausesOf(context, theorem).flatMap(({ premises, theorem: clause }) =>
      equations(context, clause, fixed, mayLoop)
        .flatMap(withConverse)
        .map((equation) =>
          premises.length > 0
            ? closeImplication(context, { premises, theorem: equation })
            : equation,
        )
        .map((rule) => makeRule(context, rule, !isSchema(rule))),
    );
  }),
);

export const CONDITIONAL: Reading = (context, source) =>
  (source.times === undefined ? unbounded : bounded)(context, source);

function clausesOf(context: Context, whole: Theorem): Opened[] {
  const budget = new Budget("SIMP_CONV", context, STEP_LIMIT);
  const partsOf = ({ premises, theorem }: Opened): Opened[] | undefined => {
    if (isConj(theorem.concl))
      return CONJ_PAIR(context, theorem).map((part) => ({ premises, theorem: part }));
    if (!isForall(theorem.concl) && !isImp(theorem.concl)) return undefined;
    budget.spend(totalSize(theorem.hyps));
    const opened = openAntecedent(context, { premises, theorem });
    return [opened ?? { premises, theorem: openForall(context, theorem)[1] }];
  };
  return flatten(partsOf, { premises: [], theorem: whole });
}

function equations(
  context: Context,
  theorem: Theorem,
  fixed: ReadonlySet<Var>,
  mayLoop: boolean,
): Theorem[] {
  const { concl } = theorem;
  const matchesAnyFormula = (term: Term): boolean =>
    term.kind === "var" && term.type === BOOL && !fixed.has(term);
  const denied = destNeg(concl);
  if (isTrue(concl) || matchesAnyFormula(denied ?? concl)) return [];
  if (denied) return [EQF_INTRO(context, theorem)];
  if (isFalse(concl)) return [EQT_INTRO(context, CONTR(context, context.genvar(BOOL), theorem))];
  if (destAbbrev(concl)) return equations(context, SYM(unmarked(context, theorem)), fixed, mayLoop);
  const sides = destEq(concl);
  if (!sides) return [EQT_INTRO(context, theorem)];

  const [left, right] = sides;
  if (aconv(left, right)) return [];
  if (isTruthValue(left))
    return isTruthValue(right) ? [EQT_INTRO(context, theorem)] : [SYM(theorem)];
  const known = freeVariables([left]);
  const inventsVariable = [...freeVariables([right])].some((v) => !known.has(v) && !fixed.has(v));
  const loops = !mayLoop && (occursFree(left, right) || matchesAnyFormula(left));
  return [inventsVariable || loops ? EQT_INTRO(context, theorem) : theorem];
}

/** A rule for `a = b` also serves for `b = a`, unless it just turns equations round. */
function withConverse(equation: Theorem): Theorem[] {
  const result = destEq(rhs(equation.concl));
  const assignsConstant =
    result?.some(({ kind }) => kind === "const") && result.some(({ kind }) => kind === "var");
  const hasConverse = isEq(lhs(equation.concl)) && (!result || assignsConstant);
  return hasConverse ? [equation, CONV_RULE(LAND_CONV(SYM_CONV), equation)] : [equation];
}

/** A rule such as `… ⇒ P x` would fit every formula by higher-order matching, and help with none. */
function isSchema({ concl }: Theorem): boolean {
  const equation = destImp(concl)?.[1];
  return equation !== undefined && headOf(lhs(equation)).kind === "var";
}

function isTruthValue(term: Term): boolean {
  return isTrue(term) || isFalse(term);
}

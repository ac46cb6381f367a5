// What the shape of a rule cannot tell. No other part of the layout names an operator.
import type { Rule } from "../../grammar/rule.ts";
import { CONJUNCTION, Sugar } from "../../grammar/sugar.ts";
import type { Infix, Items, Term } from "../../syntax/tree.ts";

const COMMA = ",";

/** Infixes up to this level join propositions or statements, and tighter ones join values. */
const TIGHTEST_CONNECTIVE = 400;

/** These associate, but what follows one of them belongs to what is before it. */
const HANGING: readonly string[] = [Sugar.with, Sugar.assign, Sugar.updatedBy, Sugar.apply];

function isChainOf(name: string, term: Term): term is Infix {
  return term.kind === "infix" && term.operators.every(({ rule }) => rule.name === name);
}

/** A conjunction is what joins the clauses of a definition. */
export function isConjunction(term: Term): boolean {
  return isChainOf(CONJUNCTION, term);
}

/** `x = 1 and y = 2`, in a `let`. */
export function isParallelBinding(term: Term): boolean {
  return isChainOf(Sugar.and, term);
}

/** `f $ g $ x` */
export function isApplicationChain(term: Term): boolean {
  return isChainOf(Sugar.apply, term);
}

/** The `pattern => result` of an arm. */
export function arrowOf(term: Term): Infix | undefined {
  return isChainOf(Sugar.arrow, term) && term.operands.length === 2 ? term : undefined;
}

export function isComma(rule: Rule): boolean {
  return rule.name === COMMA;
}

export function isRecord({ element }: Items): boolean {
  return element.cons === Sugar.recordCons;
}

/** Whether the right operand is indented when it starts a line, as that of an equation is. */
export function hangs(rule: Rule): boolean {
  return rule.assoc === "none" || HANGING.includes(rule.name);
}

export function isConnective(rule: Rule): boolean {
  return rule.level <= TIGHTEST_CONNECTIVE && !hangs(rule) && !isComma(rule);
}

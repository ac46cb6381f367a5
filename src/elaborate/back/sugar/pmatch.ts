// `pmatch e of x .| p when g => a | …`.
import type { Rule } from "../../../grammar/rule.ts";
import { Sugar } from "../../../grammar/sugar.ts";
import { aconv, freeVariables, type Term } from "../../../kernel/index.ts";
import { argumentsOf, isConstant } from "../../../terms/constants.ts";
import { destList } from "../../../terms/lists.ts";
import { stripPair } from "../../../terms/pairs.ts";
import type { Call, Form, Tree } from "../form.ts";
import { closefix, joined } from "../trees.ts";
import type { Unparser } from "../unparser.ts";
import { alternatives } from "./case.ts";
import { bindPattern, destAbstraction } from "./patterns.ts";

interface Row {
  /** A tuple of the variables that the row binds. With none, it is one variable of type `unit`. */
  readonly bound: Term;
  readonly pattern: Term;
  readonly guard: Term;
  readonly result: Term;
}

const RULES = [Sugar.pmatch, Sugar.arrow, Sugar.guard, Sugar.rowVariables, "one"];

export function pmatch({ name, args }: Call, unparser: Unparser): Form | undefined {
  if (name !== "PMATCH" || args.length < 2) return undefined;
  const rules = RULES.flatMap((name) => unparser.rule(name) ?? []);
  const items = destList(args[1]) ?? [];
  const rows = items.flatMap((item) => destRow(item, unparser) ?? []);
  if (rules.length < RULES.length || rows.length === 0 || rows.length < items.length) {
    return undefined;
  }
  return {
    arity: 2,
    build(place) {
      const subject = unparser.tree(args[0], "enclosed");
      const arms = rows.map((row) => arm(row, rules, unparser));
      return alternatives(rules[0], subject, arms, place);
    },
  };
}

function destRow(term: Term, unparser: Unparser): Row | undefined {
  const functions = argumentsOf(term, "patternMatches", "PMATCH_ROW", 3) ?? [];
  const [pattern, guard, result] = functions.map((part) => destAbstraction(part, unparser));
  if (!pattern || !guard || !result) return undefined;
  const [bound] = pattern;
  if (!aconv(bound, guard[0]) || !aconv(bound, result[0])) return undefined;
  return { bound, pattern: pattern[1], guard: guard[1], result: result[1] };
}

function arm(row: Row, rules: readonly Rule[], unparser: Unparser): Tree {
  const [, arrow, when, binds, unit] = rules;
  const { depth } = unparser.variables;
  const inPattern = freeVariables([row.pattern]);
  const usedLater = freeVariables([row.guard, row.result]);
  const bindsNothing =
    row.bound.kind === "var" && !inPattern.has(row.bound) && !usedLater.has(row.bound);
  const variables = bindsNothing ? [] : stripPair(row.bound);
  const isImplicit =
    variables.length === inPattern.size &&
    variables.every((variable) => variable.kind === "var" && inPattern.has(variable)) &&
    unparser.allows("implicit variables");

  if (!bindsNothing) bindPattern(row.bound, unparser);
  for (const variable of isImplicit ? inPattern : []) {
    const isIgnored = /^_\d+$/.test(variable.name) && !usedLater.has(variable);
    if (isIgnored) unparser.variables.wildcards.add(variable);
  }
  const declared = [];
  if (!isImplicit)
    declared.push(bindsNothing ? closefix(unit, []) : unparser.tree(row.bound, binds));
  const isGuarded = !isConstant(row.guard, "bool", "T");
  const test = unparser.trees(isGuarded ? [row.pattern, row.guard] : [row.pattern], "enclosed");
  const result = unparser.tree(row.result, "enclosed");
  unparser.variables.unbindTo(depth);
  return joined(arrow, [joined(binds, [...declared, joined(when, test)]), result]);
}

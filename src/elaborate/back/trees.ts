// Shorthands for the trees that several kinds of sugar make.
import type { Rule } from "../../grammar/rule.ts";
import { operator } from "../../syntax/build.ts";
import type { Tree } from "./form.ts";

export type Slot = Tree | readonly Tree[];

/** One or more operands joined by an infix. */
export function joined(rule: Rule, operands: readonly Tree[]): Tree {
  if (operands.length === 1) return operands[0];
  return { kind: "infix", operands, operators: operands.slice(1).map(() => operator(rule)) };
}

export function closefix(rule: Rule, slots: readonly Slot[]): Tree {
  return { kind: "closefix", operator: operator(rule, slots) };
}

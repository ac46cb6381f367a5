// How rules are shown to people.
import type { Rule } from "../grammar/rule.ts";
import { piecesOf } from "../grammar/stage.ts";
import { columnsOf } from "../syntax/columns.ts";

const OPERANDS = "abcdefghijklm";

/** A use of the rule with these operands, as in `if a then b else c`. Any left over are `_`. */
export function useOf(rule: Rule, operands: Iterable<string> = []): string {
  const supply = [...operands];
  const operand = (): string => supply.shift() ?? "_";
  const { fixity } = rule;
  const words = fixity === "infix" || fixity === "suffix" ? [operand()] : [];
  for (const piece of piecesOf(rule)) {
    if (piece.kind === "token") words.push(piece.text);
    else if (piece.kind === "term") words.push(operand());
    else words.push(supply.length > 0 ? operand() : `_${piece.separator} …`);
  }
  if (fixity === "binder") words.push(`${operand()}.`);
  if (fixity !== "suffix" && fixity !== "closefix") words.push(operand());
  if (rule.alternatives !== undefined && supply.length === 0) words.push(rule.alternatives, "…");
  return words.join(" ");
}

/** A short term that uses the rule. `first` is its first operand. */
export function exampleOf(rule: Rule, first = "a"): string {
  return useOf(rule, [first, ...[...OPERANDS].filter((name) => !first.split(" ").includes(name))]);
}

/** `infix left`, `prefix` and so on. */
export function roleOf({ fixity, assoc }: Rule): string {
  return fixity === "infix" ? `infix ${assoc}` : fixity;
}

/** `infix left at level 500` */
export function placeOf(rule: Rule): string {
  const hasLevel = rule.fixity !== "closefix" && rule.fixity !== "binder";
  return hasLevel ? `${roleOf(rule)} at level ${rule.level}` : roleOf(rule);
}

/** `_ + _` (infix left at level 500, from arithmetic) */
export function declarationOf(rule: Rule): string {
  const origin = rule.origin === undefined ? "" : `, from ${rule.origin}`;
  return `\`${useOf(rule)}\` (${placeOf(rule)}${origin})`;
}

/** Rows of cells as lines, with each column as wide as its widest cell. */
export function columns(rows: readonly (readonly string[])[]): string[] {
  const widths = rows.reduce<number[]>(
    (most, row) => row.map((cell, i) => Math.max(most[i] ?? 0, columnsOf(cell))),
    [],
  );
  return rows.map((row) =>
    row
      .map((cell, i) => cell + " ".repeat(widths[i] - columnsOf(cell)))
      .join("  ")
      .trimEnd(),
  );
}

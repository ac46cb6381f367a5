// Ways to pick the column of patterns that is examined next. They are HOL4's, which tries each and
// keeps the smallest outcome, so the same ones are needed to arrive at the same term.
import type { Constant, Term } from "../../kernel/index.ts";
import { headOf, stripFunType } from "../../terms/index.ts";
import type { Scope } from "../scope/scope.ts";

export type Strategy = (
  rows: readonly { readonly patterns: readonly Term[] }[],
  scope: Scope,
) => number;

/** A higher score is better. */
type Score = (column: readonly Term[], scope: Scope) => number;

const firstRowTests: Score = ([first]) => Number(first.kind !== "var");

const firstRowBranches: Score = ([first], scope) =>
  Number(first.kind !== "var" && scope.datatypeOf(first.type)?.constructors.length !== 1);

const leadingTests: Score = (column) => {
  const firstVariable = column.findIndex(({ kind }) => kind === "var");
  return firstVariable < 0 ? column.length : firstVariable;
};

const fewBranches: Score = (column, scope) => {
  const all = scope.datatypeOf(column[0].type)?.constructors;
  if (all === undefined) return -(headsIn(column).size + 2);
  const { length } = constructorsIn(column, scope);
  return -(length === all.length ? length : length + 1);
};

const manyArguments: Score = (column, scope) =>
  constructorsIn(column, scope).reduce((sum, { type }) => sum + stripFunType(type)[0].length, 0);

function headsIn(column: readonly Term[]): Set<Constant> {
  return new Set(
    column.map(headOf).flatMap((head) => (head.kind === "const" ? head.constant : [])),
  );
}

function constructorsIn(column: readonly Term[], scope: Scope): Constant[] {
  const heads = headsIn(column);
  return scope.datatypeOf(column[0].type)?.constructors.filter((one) => heads.has(one)) ?? [];
}

/** The leftmost column with the best first score, ties going to the next score. */
function ranking(...scores: Score[]): Strategy {
  return (rows, scope) => {
    let best = rows[0].patterns.map((_, index) => index);
    for (const score of scores) {
      if (best.length === 1) break;
      const columns = best.map((index) => rows.map(({ patterns }) => patterns[index]));
      const points = columns.map((column) => score(column, scope));
      const most = points.reduce((a, b) => Math.max(a, b));
      best = best.filter((_, i) => points[i] === most);
    }
    return best[0];
  };
}

export const COMPETING: readonly Strategy[] = [
  ranking(leadingTests, fewBranches, manyArguments),
  ranking(firstRowBranches, leadingTests, fewBranches, manyArguments),
  ranking(firstRowTests),
  ([{ patterns }]) => patterns.length - 1,
  () => 0,
];

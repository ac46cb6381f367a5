/**
 * The search for a lexicographic order. A column of measures that rises at no call settles those
 * at which it falls, and the next column has only the rest to deal with.
 */
import type { Context } from "../../../theory/context.ts";
import { stronglyConnected } from "../../components.ts";
import type { Call } from "../well-founded/recursion.ts";
import type { Column, Comparisons } from "./comparisons.ts";
import { constantMeasure, type Measure } from "./measures.ts";

export interface Order {
  readonly columns: readonly Column[];
  /** The calls that the columns do not settle. */
  readonly stuck: readonly Call[];
}

/** How many measures are tried for one column. Many functions can have very many combinations. */
const ATTEMPT_LIMIT = 20_000;

/** `measures` are the candidates for each function. */
export function findOrder(
  context: Context,
  comparisons: Comparisons,
  measures: readonly (readonly Measure[])[],
  calls: readonly Call[],
): Order {
  const columns: Column[] = [];
  let stuck = calls;
  while (stuck.length > 0) {
    const column =
      findColumn(context, comparisons, measures, stuck) ?? ranks(context, measures.length, stuck);
    const rest = stuck.filter((call) => !comparisons.falls(call, column));
    if (rest.length === stuck.length) break;
    columns.push(column);
    stuck = rest;
  }
  return { columns, stuck };
}

/** The measures that fall at most of the `stuck` calls, and a call at which they do not. */
export function likeliestCulprit(
  comparisons: Comparisons,
  measures: readonly (readonly Measure[])[],
  stuck: readonly Call[],
): [Call, Column] {
  const width = Math.max(...measures.map(({ length }) => length));
  const attempts = Array.from({ length: width }, (_, i) => {
    const column = measures.map((own) => own[Math.min(i, own.length - 1)]);
    return { column, failures: stuck.filter((call) => !comparisons.falls(call, column)) };
  });
  const { column, failures } = attempts
    .filter((each) => each.failures.length > 0)
    .reduce((best, next) => (next.failures.length < best.failures.length ? next : best));
  return [failures[0], column];
}

/** Gives each function a measure in turn, and goes back when a call between those so far rises. */
function findColumn(
  context: Context,
  comparisons: Comparisons,
  measures: readonly (readonly Measure[])[],
  calls: readonly Call[],
): Column | undefined {
  let attempts = 0;
  function extend(chosen: Column): Column | undefined {
    const index = chosen.length;
    if (index === measures.length) {
      return calls.some((call) => comparisons.falls(call, chosen)) ? chosen : undefined;
    }
    const own = calls.filter(({ caller, callee }) => [caller.index, callee.index].includes(index));
    const due = own.filter(({ caller, callee }) => Math.max(caller.index, callee.index) === index);
    for (const measure of own.length > 0 ? measures[index] : [constantMeasure(context, 0)]) {
      context.tick();
      if (attempts++ > ATTEMPT_LIMIT) break;
      const column = [...chosen, measure];
      const fits = due.every(
        (call) => comparisons.falls(call, column) ?? comparisons.doesNotRise(call, column),
      );
      const found = fits ? extend(column) : undefined;
      if (found) return found;
    }
    return undefined;
  }
  return extend([]);
}

/** Numbers the functions so that a call goes down unless other calls lead back from it. */
function ranks(context: Context, count: number, calls: readonly Call[]): Column {
  const indices = [...Array(count).keys()];
  const groups = stronglyConnected(indices, (index) =>
    calls.flatMap(({ caller, callee }) => (caller.index === index ? callee.index : [])),
  );
  const rankOf = (index: number): number => groups.findIndex((group) => group.includes(index));
  return indices.map((index) => constantMeasure(context, rankOf(index)));
}

/** Runs the two searches in turn on one set of clauses, within their limits. */
import type { Type } from "../../kernel/index.ts";
import type { Context } from "../../theory/context.ts";
import type { Clause, Derivation } from "./first-order/clause.ts";
import { equalityAxioms } from "./first-order/equality.ts";
import { ModelElimination } from "./first-order/model-elimination.ts";
import { Saturation } from "./first-order/saturation.ts";
import type { Functor } from "./first-order/term.ts";
import type { Trail } from "./first-order/trail.ts";

/** In steps of unification and matching, for both searches together. */
export const STEP_LIMIT = 4_000_000;
const SIZE_LIMIT = 60;

/** What model elimination may spend before saturation gets a turn. Each turn is longer. */
const FIRST_TURN = 5_000;
const GROWTH = 4;
/** Saturation's steps are quicker, and its turns are this many times as long. */
const SATURATION_SHARE = 4;

export type Result =
  | { readonly refutation: Derivation }
  /** `isExhausted` tells a search that ran out of things to try from one that met its limit. */
  | { readonly refutation: undefined; readonly isExhausted: boolean };

export function search(
  context: Context,
  clauses: readonly Clause[],
  trail: Trail,
  equalityAt: (sort: Type) => Functor,
): Result {
  const level = context.settings.traceLevel("meson");
  const trace = (line: string): void => void (level > 1 && context.print(line));
  const tick = (): void => context.tick();
  const elimination = new ModelElimination(
    [...clauses, ...equalityAxioms(clauses, trail, equalityAt)],
    trail,
    tick,
  );
  let saturation: Saturation | undefined;

  let size = 0;
  const ended = (result: Result): Result => {
    if (level === 1) context.print(`Meson search level: ${".".repeat(size + 1)}`);
    return result;
  };
  const after = (steps: number): number => Math.min(trail.steps + steps, STEP_LIMIT);
  for (let turn = FIRST_TURN; trail.steps < STEP_LIMIT; turn *= GROWTH) {
    const limit = after(turn);
    while (size <= SIZE_LIMIT && trail.steps < limit) {
      trace(`${elimination.inferences} inferences so far. Searching with maximum size ${size}.`);
      const refutation = elimination.search(size, limit);
      if (refutation) {
        trace(`Internal goal solved with ${elimination.inferences} MESON inferences.`);
        return ended({ refutation });
      }
      if (elimination.isExhausted) return ended({ refutation, isExhausted: true });
      if (trail.steps < limit) size++;
    }
    saturation ??= new Saturation(clauses, trail, tick);
    trace(`${saturation.inferences} superposition inferences so far. Saturating.`);
    const refutation = saturation.search(after(turn * SATURATION_SHARE));
    if (refutation) {
      trace(`Internal goal solved with ${saturation.inferences} superposition inferences.`);
      return ended({ refutation });
    }
    if (saturation.isExhausted) return ended({ refutation, isExhausted: true });
  }
  return ended({ refutation: undefined, isExhausted: false });
}

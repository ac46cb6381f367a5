import { BOOL, HolError, type Term, type Theorem } from "../../kernel/index.ts";
import { mkNeg } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { CCONTR } from "../rules/index.ts";
import { refute } from "./propositional.ts";

/** Proves `goal` from some of `assumptions`, by the truth tables of the connectives alone. */
export function tautology(
  origin: string,
  context: Context,
  assumptions: readonly Term[],
  goal: Term,
): Theorem {
  if (goal.type !== BOOL) throw new HolError(origin, "the term is not of type bool", goal);
  const outcome = refute(origin, context, [mkNeg(context.signature, goal), ...assumptions]);
  if (outcome.absurdity) return CCONTR(context, goal, outcome.absurdity);
  throw new HolError(origin, "not a tautology; it is false when all these hold", ...outcome.model);
}

// `{f x | p x}` and `{f x y | x | p x y}`.
import { Sugar } from "../../../grammar/sugar.ts";
import { freeVariables, type Term } from "../../../kernel/index.ts";
import { destPair } from "../../../terms/pairs.ts";
import type { Call, Form } from "../form.ts";
import { closefix } from "../trees.ts";
import type { Unparser } from "../unparser.ts";
import { bindPattern, destAbstraction } from "./patterns.ts";

export function comprehension({ name, args }: Call, unparser: Unparser): Form | undefined {
  if (name !== "GSPEC" || args.length === 0) return undefined;
  const [pattern, body] = destAbstraction(args[0], unparser) ?? [];
  const [member, condition] = (body && destPair(body)) ?? [];
  if (!pattern || !member || !condition) return undefined;
  const isImplicit = isImplied(pattern, member, condition) && unparser.allows("implicit variables");
  const rule = unparser.rule(isImplicit ? Sugar.comprehension : Sugar.boundComprehension);
  if (!rule) return undefined;
  return {
    arity: 1,
    build(place) {
      const wasInside = unparser.isInComprehension;
      unparser.isInComprehension = true;
      bindPattern(pattern, unparser);
      const parts = isImplicit ? [member, condition] : [member, pattern, condition];
      // In HOL4 the parts of an argument are bracketed as arguments are: `CARD {n | (∃k. p k n)}`.
      const slots = unparser.trees(parts, place === "argument" ? place : "enclosed");
      unparser.isInComprehension = wasInside;
      return closefix(rule, slots);
    },
  };
}

/** Unless told, a comprehension binds what its sides share, or all of one if the other is closed. */
function isImplied(pattern: Term, member: Term, condition: Term): boolean {
  const [bound, left, right] = [pattern, member, condition].map((term) => freeVariables([term]));
  const isOneClosed = left.size === 0 || right.size === 0;
  const implied = isOneClosed ? [...left, ...right] : [...left].filter((v) => right.has(v));
  return implied.length === bound.size && implied.every((variable) => bound.has(variable));
}

// Questions about the theories that are loaded: HOL4's `DB`, and their ancestry.
import { grammarOrder } from "../grammar/ancestry.ts";
import { HolError, type Term } from "../kernel/index.ts";
import { findTerm, matchHigherOrder, matchTerm } from "../terms/index.ts";
import type { Context } from "./context.ts";
import type { Segment, StoredTheorem, TheoremClass } from "./segment.ts";

function sorted(segments: readonly Segment[]): StoredTheorem[] {
  return segments.flatMap(({ theorems }) =>
    [...theorems.values()].sort((a, b) => (a.name < b.name ? -1 : 1)),
  );
}

/** Letter case is ignored, `"-"` is the current theory, and an unknown one has no theorems. */
export function theoremsOf(
  { theories }: Context,
  theory: string,
  only?: TheoremClass,
): StoredTheorem[] {
  const wanted = (theory === "-" ? theories.current.name : theory).toLowerCase();
  const found = sorted(theories.all.filter(({ name }) => name.toLowerCase() === wanted));
  return found.filter(({ theoremClass }) => theoremClass === (only ?? theoremClass));
}

export function allTheorems({ theories }: Context): StoredTheorem[] {
  return sorted(theories.all);
}

/** Those with `pattern` in their names, in any case. In it `a|b` is either, and `a~b` is both. */
export function findByName(context: Context, pattern: string): StoredTheorem[] {
  const demands = pattern
    .toLowerCase()
    .split("~")
    .map((demand) => demand.split("|"));
  return allTheorems(context).filter(({ name }) =>
    demands.every((parts) => parts.some((part) => name.toLowerCase().includes(part))),
  );
}

/** Those with a subterm that `pattern` matches, in these theories, or in all if none is given. */
export function findByPattern(
  context: Context,
  theories: readonly string[],
  pattern: Term,
): StoredTheorem[] {
  const candidates =
    theories.length === 0
      ? allTheorems(context)
      : theories.flatMap((theory) => theoremsOf(context, theory));
  const matches = (subterm: Term): boolean =>
    (matchTerm(pattern, subterm) ?? matchHigherOrder(pattern, subterm)) !== undefined;
  return candidates.filter(({ theorem }) => {
    context.tick();
    return findTerm(matches, theorem.concl) !== undefined;
  });
}

/** `"-"` is the current theory. */
export function segmentNamed({ theories }: Context, origin: string, theory: string): Segment {
  const segment = theory === "-" ? theories.current : theories.segment(theory);
  if (segment) return segment;
  throw new HolError(origin, `${theory} is neither the current theory nor an ancestor of it`);
}

export function parentsOf(context: Context, theory: string): string[] {
  return [...segmentNamed(context, "parents", theory).parents];
}

/** Parents before children, and without the theory itself. */
export function ancestorsOf(context: Context, theory: string): string[] {
  const { parents } = segmentNamed(context, "ancestors", theory);
  return grammarOrder(parents, (ancestor) => parentsOf(context, ancestor));
}

type ParentsOf<T> = (theory: T) => readonly T[];

/**
 * The order in which theories make their changes, each once and parents first. As in HOL4, roots
 * that are ancestors of others are dropped, the first root that is left contributes its own order,
 * and the rest follow depth first.
 */
export function grammarOrder<T>(roots: readonly T[], parentsOf: ParentsOf<T>): T[] {
  const lines: (readonly T[])[] = [];
  const followed = new Set<T>();
  for (let line = roots; line.length > 0;) {
    const youngest = youngestOf(line, parentsOf);
    // The whole line follows once more, since in a cycle a theory may count as its own ancestor.
    lines.push([...youngest, ...line]);
    if (youngest.length === 0 || followed.has(youngest[0])) break;
    followed.add(youngest[0]);
    line = parentsOf(youngest[0]);
  }
  return parentsFirst(lines.reverse().flat(), parentsOf);
}

/** Those that are no ancestor of another. Nearer ancestors are searched first, until one is left. */
function youngestOf<T>(theories: readonly T[], parentsOf: ParentsOf<T>): T[] {
  const youngest = new Set(theories);
  const reached = new Set(theories);
  for (const theory of reached) {
    if (youngest.size <= 1) break;
    for (const parent of parentsOf(theory)) {
      youngest.delete(parent);
      reached.add(parent);
    }
  }
  return [...youngest];
}

function parentsFirst<T>(roots: readonly T[], parentsOf: ParentsOf<T>): T[] {
  const seen = new Set<T>();
  const order: T[] = [];
  const pending = roots.toReversed().map((theory) => ({ theory, isReady: false }));
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const { theory, isReady } = next;
    if (isReady) order.push(theory);
    if (seen.has(theory)) continue;
    seen.add(theory);
    pending.push({ theory, isReady: true });
    for (const parent of parentsOf(theory).toReversed()) {
      if (!seen.has(parent)) pending.push({ theory: parent, isReady: false });
    }
  }
  return order;
}

/**
 * The order in which theories make their changes: each once, parents first, depth first.
 * A root that is an ancestor of another root takes its place among that root's ancestors.
 */
export function grammarOrder<T>(roots: readonly T[], parentsOf: (theory: T) => readonly T[]): T[] {
  const inherited = new Set(
    parentsFirst(
      roots.flatMap((root) => parentsOf(root)),
      parentsOf,
    ),
  );
  const youngest = roots.filter((root) => !inherited.has(root));
  // The roots follow once more, since in a cycle each of them counts as inherited.
  return parentsFirst([...youngest, ...roots], parentsOf);
}

function parentsFirst<T>(roots: readonly T[], parentsOf: (theory: T) => readonly T[]): T[] {
  const seen = new Set<T>();
  const order: T[] = [];
  const visit = (theory: T): void => {
    if (seen.has(theory)) return;
    seen.add(theory);
    parentsOf(theory).forEach(visit);
    order.push(theory);
  };
  roots.forEach(visit);
  return order;
}

/**
 * The order in which theories make their changes, each once and parents first. As in HOL4, roots
 * that are ancestors of others are dropped, the first root that is left contributes its own order,
 * and the rest follow depth first.
 */
export function grammarOrder<T>(roots: readonly T[], parentsOf: (theory: T) => readonly T[]): T[] {
  const lines: (readonly T[])[] = [];
  for (let line = roots; line.length > 0;) {
    const inherited = new Set(
      parentsFirst(
        line.flatMap((theory) => parentsOf(theory)),
        parentsOf,
      ),
    );
    const youngest = line.filter((theory) => !inherited.has(theory));
    // The whole line follows once more, since in a cycle each theory counts as inherited.
    lines.push([...youngest, ...line]);
    if (youngest.length === 0) break;
    line = parentsOf(youngest[0]);
  }
  return parentsFirst(lines.reverse().flat(), parentsOf);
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

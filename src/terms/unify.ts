import { aconv, isFreeIn, subst, type Term, type Var } from "../kernel/index.ts";

/**
 * The most general values for `unknowns` that make two terms equal, if there are any. Types are
 * not instantiated, and abstractions must agree as they stand. Where either of two unknowns could
 * be given the other as its value, the one in `first` is.
 */
export function unify(
  first: Term,
  second: Term,
  unknowns: ReadonlySet<Var>,
): Map<Var, Term> | undefined {
  const values = new Map<Var, Term>();
  const isUnknown = (term: Term): term is Var => term.kind === "var" && unknowns.has(term);
  const pending = [[first, second]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [a, b] = pair.map((term) => subst(values, term));
    if (aconv(a, b)) continue;
    if (a.type !== b.type) return undefined;
    const [unknown, value] = isUnknown(a) ? [a, b] : [b, a];
    if (isUnknown(unknown)) {
      if (isFreeIn(unknown, value)) return undefined;
      for (const [other, earlier] of values) values.set(other, subst([[unknown, value]], earlier));
      values.set(unknown, value);
    } else if (a.kind === "app" && b.kind === "app")
      pending.push([a.rand, b.rand], [a.rator, b.rator]);
    else return undefined;
  }
  return values;
}

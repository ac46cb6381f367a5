import type { Term } from "./term.ts";
import { aconv } from "./variables.ts";

/** A frozen list in order of hash, with no two terms alpha-equivalent. */
export type Hypotheses = readonly Term[];

const byHash = (a: Term, b: Term): number => a.hash - b.hash;

/** The first place of `term` in a list that is in order of hash, or -1. */
function indexIn(sorted: readonly Term[], term: Term): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (sorted[middle].hash < term.hash) low = middle + 1;
    else high = middle;
  }
  for (; low < sorted.length && sorted[low].hash === term.hash; low++) {
    if (aconv(sorted[low], term)) return low;
  }
  return -1;
}

export function hypothesesOf(terms: readonly Term[]): Hypotheses {
  const sorted = terms.toSorted(byHash);
  return Object.freeze(sorted.filter((term, i) => indexIn(sorted, term) === i));
}

export function union(a: Hypotheses, b: Hypotheses): Hypotheses {
  if (a.length < b.length) return union(b, a);
  if (a === b || b.length === 0) return a;
  const added = [...b].filter((term) => indexIn(a, term) < 0);
  return added.length === 0 ? a : Object.freeze([...a, ...added].sort(byHash));
}

export function without(hyps: Hypotheses, term: Term): Hypotheses {
  const index = indexIn(hyps, term);
  return index < 0 ? hyps : Object.freeze([...hyps].toSpliced(index, 1));
}

// Where to write types, going by where a text was read with the wrong ones.
import type { Type } from "../../kernel/index.ts";
import type { Site } from "./unparser.ts";

/** A type is least in the way as a suffix, and most around a compound term. */
const OBTRUSIVENESS: Record<Site["kind"], number> = {
  suffix: 0,
  variable: 1,
  constant: 2,
  compound: 3,
};

/** The indexes of some sites, from the one that is least welcome to have a type. */
export function mostObtrusiveFirst(indexes: Iterable<number>, sites: readonly Site[]): number[] {
  const cost = (index: number): number => OBTRUSIVENESS[sites[index].kind];
  return [...indexes].sort((a, b) => cost(b) - cost(a) || b - a);
}

/**
 * Sites that between them show each wrongly read type `quota` times, those that show the most first.
 * Once is enough for a type variable that was made up. An overloaded name that fell to its first
 * meaning in two places may need telling twice.
 */
export function sitesToAnnotate(
  wanted: readonly Site[],
  read: readonly Site[],
  quota: number,
): number[] {
  const faults = wanted.map((site, i) => faultsOf(site.type, read[i].type));
  const faulty = [...faults.keys()].filter((index) => faults[index].size > 0);
  const shown = new Map<Type, number>();
  const isWanting = (fault: Type): boolean =>
    (shown.get(fault) ?? 0) < (fault.kind === "variable" ? 1 : quota);
  return mostObtrusiveFirst(faulty, wanted)
    .reverse()
    .sort((a, b) => faults[b].size - faults[a].size)
    .filter((index) => {
      if (![...faults[index]].some(isWanting)) return false;
      for (const fault of faults[index]) shown.set(fault, (shown.get(fault) ?? 0) + 1);
      return true;
    });
}

/** The outermost parts of `read` that differ from those of `wanted`. */
function faultsOf(wanted: Type, read: Type): Set<Type> {
  const faults = new Set<Type>();
  const pending = [[wanted, read]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [right, given] = pair;
    if (right === given) continue;
    if (right.kind === "variable" || given.kind === "variable") faults.add(given);
    else if (right.operator !== given.operator) faults.add(given);
    else right.args.forEach((arg, i) => pending.push([arg, given.args[i]]));
  }
  return faults;
}

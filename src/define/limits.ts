/**
 * The theorems of a definition grow with the square of these counts, or faster, so beyond them a
 * proof would take minutes and gigabytes. Typing has no such limits.
 */
import { SourceError, type Span } from "../syntax/diagnostic.ts";

const LIMITS = {
  "constructors in an enumeration": 500,
  "constructors in one type": 250,
  "constructors in one family of types": 1000,
  "types in one family, with those that it recurs through": 100,
  "arguments of one constructor": 500,
  "fields in one record": 150,
  "functions defined together": 100,
  "arguments in a clause that matches patterns or recurs": 500,
  "cases, once overlapping patterns are split": 2000,
  "literals at one place in the patterns": 300,
  "different recursive calls": 1000,
  "relations defined together": 200,
};

export type Counts = Partial<Record<keyof typeof LIMITS, number>>;

/** Says which limit is passed, if one is. */
export function excess(counts: Counts): string | undefined {
  for (const [what, limit] of Object.entries(LIMITS)) {
    const count = counts[what as keyof Counts] ?? 0;
    if (count > limit) return `there are more than ${limit} ${what}`;
  }
  return undefined;
}

export function checkLimits(span: Span, counts: Counts): void {
  const reason = excess(counts);
  if (reason) throw new SourceError(`this is too large to prove: ${reason}`, span);
}

export function largest(counts: readonly number[]): number {
  return counts.reduce((most, count) => Math.max(most, count), 0);
}

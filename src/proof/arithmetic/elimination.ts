/**
 * Fourier–Motzkin elimination over the natural numbers. Each new bound is divided through and
 * rounded, and remembers where it came from, so that a contradiction is its own certificate.
 */
import { intern } from "../../kernel/index.ts";
import type { Budget } from "../limits.ts";
import { UNIT, coefficient, combination, floorDivide, gcd, valueAt, type Form } from "./form.ts";

const BOUND_LIMIT = 2_000;

/** What it costs to handle a bound once, beside the steps of the propositional search. */
const STEPS_PER_BOUND = 20;

/** The claim that a form is at least 0. */
export type Bound<Source> = { readonly form: Form } & (
  | { readonly by: "source"; readonly source: Source }
  /** No unknown is negative. */
  | { readonly by: "sign" }
  | { readonly by: "adding"; readonly multiples: readonly (readonly [bigint, Bound<Source>])[] }
  | { readonly by: "rounding"; readonly divisor: bigint; readonly of: Bound<Source> }
);

export type Finding<Source> =
  /** A bound that is a negative constant. */
  | { readonly kind: "contradiction"; readonly bound: Bound<Source> }
  | { readonly kind: "solution"; readonly values: Form }
  /** A solution in fractions has this unknown strictly between `floor` and the next number. */
  | { readonly kind: "gap"; readonly unknown: number; readonly floor: bigint }
  | { readonly kind: "too large" };

/** The bounds on one unknown from below and from above. */
interface Interval<Source> {
  readonly unknown: number;
  readonly lower: Bound<Source>[];
  readonly upper: Bound<Source>[];
}

export function eliminate<Source>(
  given: readonly Bound<Source>[],
  budget: Budget,
): Finding<Source> {
  const unknowns = new Set(given.flatMap(({ form }) => [...form.keys()]));
  unknowns.delete(UNIT);
  const signs = Array.from(unknowns, (unknown): Bound<Source> => ({
    by: "sign",
    form: new Map([[unknown, 1n]]),
  }));
  const strongest = new Map<string, Bound<Source>>();
  const converses = new Map<string, string>();
  const eliminated: Interval<Source>[] = [];

  for (let added = [...signs, ...given]; ;) {
    budget.spend(STEPS_PER_BOUND * (added.length + strongest.size));
    for (const bound of added.map(rounded)) {
      const key = directionOf(bound.form, 1n);
      const constant = coefficient(bound.form, UNIT);
      if (key === "" && constant < 0n) return { kind: "contradiction", bound };
      const rival = strongest.get(key);
      if (key === "" || (rival && constant >= coefficient(rival.form, UNIT))) continue;
      strongest.set(key, bound);
      intern(converses, key, () => directionOf(bound.form, -1n));
    }
    if (strongest.size === 0) return solution(eliminated);
    const { interval, pairs } = cheapest(strongest, converses);
    if (pairs.length + strongest.size > BOUND_LIMIT) return { kind: "too large" };
    eliminated.push(interval);
    for (const [key, { form }] of strongest) if (form.has(interval.unknown)) strongest.delete(key);
    added = pairs.map(([lower, upper]) => cancelling(interval.unknown, lower, upper));
  }
}

/** A key for the coefficients of a form other than its constant. */
function directionOf(form: Form, sign: bigint): string {
  const unknowns = [...form.keys()].filter((unknown) => unknown !== UNIT).sort((a, b) => a - b);
  return unknowns.map((unknown) => `${unknown}:${sign * coefficient(form, unknown)}`).join();
}

function rounded<Source>(bound: Bound<Source>): Bound<Source> {
  let divisor = 0n;
  for (const [unknown, value] of bound.form) if (unknown !== UNIT) divisor = gcd(divisor, value);
  if (divisor <= 1n) return bound;
  const quotients = Array.from(
    bound.form,
    ([unknown, value]) => [unknown, floorDivide(value, divisor)] as const,
  );
  return {
    by: "rounding",
    divisor,
    of: bound,
    form: new Map(quotients.filter(([, value]) => value !== 0n)),
  };
}

function cancelling<Source>(
  unknown: number,
  lower: Bound<Source>,
  upper: Bound<Source>,
): Bound<Source> {
  const [a, b] = [coefficient(lower.form, unknown), -coefficient(upper.form, unknown)];
  const [forLower, forUpper] = [b / gcd(a, b), a / gcd(a, b)];
  return {
    by: "adding",
    multiples: [
      [forLower, lower],
      [forUpper, upper],
    ],
    form: combination([forLower, lower.form], [forUpper, upper.form]),
  };
}

type Pair<Source> = [lower: Bound<Source>, upper: Bound<Source>];

/**
 * The unknown to eliminate next, and the pairs of bounds to add. Best is one that an equation
 * defines, and next one whose elimination is exact, in that it admits no fractions.
 */
function cheapest<Source>(
  bounds: ReadonlyMap<string, Bound<Source>>,
  converses: ReadonlyMap<string, string>,
): {
  interval: Interval<Source>;
  pairs: Pair<Source>[];
} {
  const intervals = new Map<number, Interval<Source>>();
  for (const bound of bounds.values()) {
    for (const [unknown, value] of bound.form) {
      if (unknown === UNIT) continue;
      const interval = intern(intervals, unknown, () => ({ unknown, lower: [], upper: [] }));
      (value > 0n ? interval.lower : interval.upper).push(bound);
    }
  }
  for (const [key, bound] of bounds) {
    const converse = bounds.get(converses.get(key) ?? "");
    if (!converse || coefficient(bound.form, UNIT) + coefficient(converse.form, UNIT) > 0n)
      continue;
    const interval = [...intervals.values()].find(
      ({ unknown }) => coefficient(bound.form, unknown) === 1n,
    );
    if (!interval) continue;
    const fromBelow = interval.lower.map((lower): Pair<Source> => [lower, converse]);
    return {
      interval,
      pairs: [...fromBelow, ...interval.upper.map((upper): Pair<Source> => [bound, upper])],
    };
  }
  const cost = ({ unknown, lower, upper }: Interval<Source>): number => {
    const areUnits = (side: Bound<Source>[]): boolean =>
      side.every(({ form }) => coefficient(form, unknown) ** 2n === 1n);
    return lower.length * upper.length + (areUnits(lower) || areUnits(upper) ? 0 : BOUND_LIMIT);
  };
  const interval = [...intervals.values()].reduce((best, each) =>
    cost(each) < cost(best) ? each : best,
  );
  return {
    interval,
    pairs: interval.lower.flatMap((lower) =>
      interval.upper.map((upper): Pair<Source> => [lower, upper]),
    ),
  };
}

/** Gives each unknown, last eliminated first, the least value that its bounds allow. */
function solution<Source>(eliminated: readonly Interval<Source>[]): Finding<Source> {
  const values = new Map([[UNIT, 1n]]);
  for (const { unknown, lower, upper } of eliminated.toReversed()) {
    const limits = lower.map(
      ({ form }) => -floorDivide(valueAt(form, values), coefficient(form, unknown)),
    );
    const least = limits.reduce((a, b) => (a > b ? a : b), 0n);
    values.set(unknown, least);
    if (upper.some(({ form }) => valueAt(form, values) < 0n))
      return { kind: "gap", unknown, floor: least - 1n };
  }
  return { kind: "solution", values };
}

/** A sum of multiples of numbered unknowns. No coefficient is zero. */
export type Form = ReadonlyMap<number, bigint>;

/** The number of the unknown that is always 1, whose coefficient is the constant. */
export const UNIT = 0;

export function constantForm(value: bigint): Form {
  return new Map(value === 0n ? [] : [[UNIT, value]]);
}

export function coefficient(form: Form, unknown: number): bigint {
  return form.get(unknown) ?? 0n;
}

/** `values` must give 1 for the unit. */
export function valueAt(form: Form, values: Form): bigint {
  let sum = 0n;
  for (const [unknown, factor] of form) sum += factor * coefficient(values, unknown);
  return sum;
}

export function combination(...multiples: readonly (readonly [bigint, Form])[]): Form {
  const total = new Map<number, bigint>();
  for (const [factor, form] of multiples) {
    for (const [unknown, value] of form) {
      const sum = coefficient(total, unknown) + factor * value;
      if (sum === 0n) total.delete(unknown);
      else total.set(unknown, sum);
    }
  }
  return total;
}

/** The forms without negative coefficients whose difference is `form`. */
export function signedParts(form: Form): [positive: Form, negative: Form] {
  const part = (sign: bigint): Form =>
    new Map(
      [...form].flatMap(([unknown, value]) => (sign * value > 0n ? [[unknown, sign * value]] : [])),
    );
  return [part(1n), part(-1n)];
}

export function gcd(first: bigint, second: bigint): bigint {
  let [a, b] = [first, second];
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

/** For a positive divisor. */
export function floorDivide(dividend: bigint, divisor: bigint): bigint {
  return dividend / divisor - (dividend % divisor < 0n ? 1n : 0n);
}

/**
 * A numeral is `0`, or `NUMERAL` of digits, least significant outermost, that end in `ZERO`.
 * `BIT1 n` is 2n + 1 and `BIT2 n` is 2n + 2, so each number has just one spelling.
 */
import { HolError, mkApp, type Term, type Type } from "../kernel/index.ts";
import { argumentsOf, constantAt, isConstant } from "./constants.ts";
import type { Signature } from "./signature.ts";
import { typeNamed } from "./types.ts";

export function numType(signature: Signature): Type {
  return typeNamed(signature, "num", "num");
}

export function mkNumeral(signature: Signature, value: bigint): Term {
  if (value === 0n) return constantAt(signature, "num", "0");
  return mkApp(constantAt(signature, "arithmetic", "NUMERAL"), mkDigits(signature, value));
}

export function destNumeral(term: Term): bigint | undefined {
  if (isConstant(term, "num", "0")) return 0n;
  const digits = argumentsOf(term, "arithmetic", "NUMERAL", 1)?.[0];
  const value = digits && destDigits(digits);
  // `NUMERAL ZERO` is not how 0 is written.
  return value === 0n ? undefined : value;
}

export function isNumeral(term: Term): boolean {
  return destNumeral(term) !== undefined;
}

/** The digits of n are the bits of n + 1 after the leading one, with `BIT1` for 0 and `BIT2` for 1. */
export function mkDigits(signature: Signature, value: bigint): Term {
  if (value < 0n) throw new HolError("mk_numeral", `${value} is negative`);
  const bit1 = constantAt(signature, "arithmetic", "BIT1");
  const bit2 = constantAt(signature, "arithmetic", "BIT2");
  let term: Term = constantAt(signature, "arithmetic", "ZERO");
  for (const bit of (value + 1n).toString(2).slice(1))
    term = mkApp(bit === "0" ? bit1 : bit2, term);
  return term;
}

export function destDigits(digits: Term): bigint | undefined {
  let bits = "";
  let rest = digits;
  for (; rest.kind === "app"; rest = rest.rand) {
    if (isConstant(rest.rator, "arithmetic", "BIT1")) bits = "0" + bits;
    else if (isConstant(rest.rator, "arithmetic", "BIT2")) bits = "1" + bits;
    else return undefined;
  }
  return isConstant(rest, "arithmetic", "ZERO") ? BigInt(`0b1${bits}`) - 1n : undefined;
}

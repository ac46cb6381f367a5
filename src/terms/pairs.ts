import type { Term, Type } from "../kernel/index.ts";
import { destAbs, flatten, joinRight, type Operands } from "./basic.ts";
import { applyConstant, argumentsOf } from "./constants.ts";
import type { Signature } from "./signature.ts";
import { typeArgumentsOf, typeNamed } from "./types.ts";

export function mkPairType(signature: Signature, first: Type, second: Type): Type {
  return typeNamed(signature, "pair", "prod", [first, second]);
}

export function destPairType(type: Type): [first: Type, second: Type] | undefined {
  const args = typeArgumentsOf(type, "pair", "prod");
  return args && [args[0], args[1]];
}

export function mkPair(signature: Signature, first: Term, second: Term): Term {
  return applyConstant(signature, "pair", ",", [first, second]);
}

export function destPair(term: Term): Operands | undefined {
  return argumentsOf(term, "pair", ",", 2);
}

export function isPair(term: Term): boolean {
  return destPair(term) !== undefined;
}

export function listMkPair(signature: Signature, items: readonly Term[]): Term {
  return joinRight("list_mk_pair", items, (first, second) => mkPair(signature, first, second));
}

/** The leaves of a tuple, however it is nested. */
export function stripPair(term: Term): Term[] {
  return flatten(destPair, term);
}

/** The parts of `λpattern. body`, where the pattern is a variable or a tuple of them. */
export function destPairedAbs(
  signature: Signature,
  term: Term,
): [pattern: Term, body: Term] | undefined {
  const curried = argumentsOf(term, "pair", "UNCURRY", 1)?.[0];
  if (!curried) return destAbs(term);
  const first = destPairedAbs(signature, curried);
  const second = first && destPairedAbs(signature, first[1]);
  return second && [mkPair(signature, first[0], second[0]), second[1]];
}

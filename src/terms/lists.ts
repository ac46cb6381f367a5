import type { Term, Type } from "../kernel/index.ts";
import { mkBinop, stripRight, type Operands } from "./basic.ts";
import { applyConstant, argumentsOf, constantAt, isConstant } from "./constants.ts";
import type { Signature } from "./signature.ts";
import { listMkFunType, typeArgumentsOf, typeNamed } from "./types.ts";

function mkListType(signature: Signature, element: Type): Type {
  return typeNamed(signature, "list", "list", [element]);
}

export function destListType(type: Type): Type | undefined {
  return typeArgumentsOf(type, "list", "list")?.[0];
}

export function mkCons(signature: Signature, head: Term, tail: Term): Term {
  return applyConstant(signature, "list", "CONS", [head, tail]);
}

export function destCons(term: Term): Operands | undefined {
  return argumentsOf(term, "list", "CONS", 2);
}

export function isNil(term: Term): boolean {
  return isConstant(term, "list", "NIL");
}

export function mkList(signature: Signature, items: readonly Term[], element: Type): Term {
  const type = mkListType(signature, element);
  const cons = constantAt(signature, "list", "CONS", listMkFunType([element, type], type));
  const nil: Term = constantAt(signature, "list", "NIL", type);
  return items.reduceRight((tail, head) => mkBinop(cons, head, tail), nil);
}

/** The items of a list that is written out to its end. */
export function destList(term: Term): Term[] | undefined {
  const [items, tail] = stripRight(destCons, term);
  return isNil(tail) ? items : undefined;
}

export function isList(term: Term): boolean {
  return destList(term) !== undefined;
}

/** HOL4's forms of the searches that give `undefined`: these fail instead. */
import { BOOL, HolError, type Term, type Type, type TypeVariable } from "../kernel/index.ts";
import type { Operands } from "./basic.ts";
import { destBinary } from "./constants.ts";
import { matchTerm, type Match } from "./match.ts";
import { findTerm } from "./search.ts";
import { matchType } from "./types.ts";

export function orFail<T>(
  found: T | undefined,
  origin: string,
  reason: string,
  ...about: (Term | Type)[]
): T {
  if (found === undefined) throw new HolError(origin, reason, ...about);
  return found;
}

export function requireFormula(origin: string, term: Term): void {
  if (term.type !== BOOL) throw new HolError(origin, "the term is not of type bool", term);
}

export function requireMatch(pattern: Term, term: Term): Match {
  const reason = "the second term is no instance of the first";
  return orFail(matchTerm(pattern, term), "match_term", reason, pattern, term);
}

export function requireTypeMatch(pattern: Type, type: Type): Map<TypeVariable, Type> {
  const reason = "the second type is no instance of the first";
  return orFail(matchType(pattern, type), "match_type", reason, pattern, type);
}

export function requireTerm(test: (subterm: Term) => boolean, root: Term): Term {
  return orFail(findTerm(test, root), "find_term", "no subterm passes the test", root);
}

export function requireBinary(name: string, term: Term): Operands {
  return orFail(destBinary(name, term), "dest_binary", `not ${name} applied to two terms`, term);
}

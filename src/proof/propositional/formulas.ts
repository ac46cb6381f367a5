/** Where the logic in a formula ends, and its atoms begin. */
import { BOOL, EQUALS, IMPLIES, type Term } from "../../kernel/index.ts";
import { destCond, destConj, destDisj, destEq } from "../../terms/index.ts";
import { destExists, destForall, destImp, destNeg } from "../../terms/index.ts";

const CONNECTIVES = new Set(["T", "F", "~", "/\\", "\\/", "!", "?", "?!", "COND", "LET"]);

export function isLogical(term: Term): boolean {
  if (term.kind !== "const") return false;
  const { constant } = term;
  if (constant === EQUALS || constant === IMPLIES) return true;
  return constant.theory === "bool" && CONNECTIVES.has(constant.name);
}

/** The immediate ones, of which an atom has none. */
export function subformulas(formula: Term): readonly Term[] {
  const only = destNeg(formula) ?? (destForall(formula) ?? destExists(formula))?.[1];
  if (only) return [only];
  const parts =
    destConj(formula) ??
    destDisj(formula) ??
    destImp(formula) ??
    destEq(formula) ??
    destCond(formula);
  return parts?.[0].type === BOOL ? parts : [];
}

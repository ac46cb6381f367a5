// What abstractions bind: a variable, or a tuple of them.
import { freeVariables, type Term } from "../../../kernel/index.ts";
import { destAbs } from "../../../terms/basic.ts";
import { argumentsOf } from "../../../terms/constants.ts";
import { destPairedAbs } from "../../../terms/pairs.ts";
import type { Unparser } from "../unparser.ts";

export type Abstraction = [pattern: Term, body: Term];

export function destAbstraction(term: Term, unparser: Unparser): Abstraction | undefined {
  if (term.kind !== "app") return destAbs(term);
  if (term.rator.kind !== "const" || !argumentsOf(term, "pair", "UNCURRY", 1)) return undefined;
  const parts = destPairedAbs(unparser.environment.scope.signature, term);
  return parts && unparser.allows("tuple binders") ? parts : undefined;
}

/**
 * Brings the variables of a pattern into scope. A pattern is written as a term, where a name that
 * is a constant's would be read as that constant.
 */
export function bindPattern(pattern: Term, unparser: Unparser): void {
  const names = new Set<string>();
  for (const variable of pattern.kind === "var" ? [pattern] : freeVariables([pattern])) {
    unparser.variables.bind(variable);
    if (names.has(variable.name) || unparser.isConstant(variable.name)) {
      unparser.variables.clashing.add(variable);
    }
    names.add(variable.name);
  }
}

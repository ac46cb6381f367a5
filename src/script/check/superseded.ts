import type { ScopeChange } from "../../elaborate/scope/change.ts";
import { mentions, packConstant, packOperator, unqualify } from "../../elaborate/scope/packed.ts";

/**
 * Leaves out what a theory has itself replaced or deleted, and all that was built on that. What is
 * left declares nothing twice, so its declarations can be applied apart from its namings.
 */
export function withoutSuperseded(changes: readonly ScopeChange[]): ScopeChange[] {
  const kept = new Set<ScopeChange>();
  const declared = new Set<string>();
  const retire = (word: string): void => {
    declared.delete(word);
    for (const change of kept) {
      const own = declaredWord(change);
      if (own !== word && !mentions(packedIn(change), word)) continue;
      kept.delete(change);
      if (own !== undefined && own !== word) retire(own);
    }
  };
  for (const change of changes) {
    const word = declaredWord(change);
    if (word !== undefined && declared.has(word)) retire(word);
    if (change.kind === "delete-constant") continue;
    if (word !== undefined) declared.add(word);
    kept.add(change);
  }
  return [...kept];
}

function declaredWord(change: ScopeChange): string | undefined {
  if (change.kind === "type-operator") return packOperator(unqualify(change.name));
  const isConstant = change.kind === "constant" || change.kind === "delete-constant";
  return isConstant ? packConstant(unqualify(change.name)) : undefined;
}

function packedIn(change: ScopeChange): string {
  return ("term" in change ? change.term : "type" in change ? change.type : undefined) ?? "";
}

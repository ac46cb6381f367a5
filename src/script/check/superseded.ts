import type { ScopeChange } from "../../elaborate/scope/change.ts";
import { packConstant, packOperator, unqualify, wordsIn } from "../../elaborate/scope/packed.ts";
import { intern } from "../../kernel/index.ts";

/**
 * Leaves out what a theory has itself replaced or deleted, and all that was built on that. What is
 * left declares nothing twice, so its declarations can be applied apart from its namings.
 */
export function withoutSuperseded(changes: readonly ScopeChange[]): ScopeChange[] {
  const words = changes.flatMap((change) => declaredWord(change) ?? []);
  const deletes = changes.some(({ kind }) => kind === "delete-constant");
  if (!deletes && new Set(words).size === words.length) return [...changes];

  const kept = new Set<ScopeChange>();
  const declared = new Set<string>();
  /** For each word, the changes that declare or use it. */
  const users = new Map<string, ScopeChange[]>();
  for (const change of changes) {
    const word = declaredWord(change);
    const retired = word !== undefined && declared.has(word) ? [word] : [];
    for (const gone of retired) {
      declared.delete(gone);
      for (const user of users.get(gone) ?? []) {
        const own = declaredWord(user);
        if (kept.delete(user) && own !== undefined && own !== gone) retired.push(own);
      }
      users.delete(gone);
    }
    if (change.kind === "delete-constant") continue;
    kept.add(change);
    if (word !== undefined) declared.add(word);
    for (const used of wordsIn(`${word ?? ""} ${packedIn(change) ?? ""}`)) {
      intern(users, used, () => []).push(change);
    }
  }
  return [...kept];
}

function declaredWord(change: ScopeChange): string | undefined {
  if (change.kind === "type-operator") return packOperator(unqualify(change.name));
  const isConstant = change.kind === "constant" || change.kind === "delete-constant";
  return isConstant ? packConstant(unqualify(change.name)) : undefined;
}

/** The term or type that a change is about, if any. */
export function packedIn(change: ScopeChange): string | undefined {
  return "term" in change ? change.term : "type" in change ? change.type : undefined;
}

/** Which constants a theorem is about, so that it can be left unread until one of them is met. */
import type { Term } from "../kernel/index.ts";
import { destEq, destImp, flatten, headOf } from "./basic.ts";
import { destConj, destForall, destNeg, isFalse, isTrue } from "./logic.ts";

/** The name of the constant at the head of a term, or of those at the heads of an equation's sides. */
export function subjectsOf(term: Term): string[] {
  const names: string[] = [];
  for (const part of destEq(term) ?? [term]) {
    const head = headOf(part);
    // `T ⇔ p` may be read as a rule for `p`.
    if (head.kind === "const" && !isTrue(head) && !isFalse(head)) names.push(head.constant.name);
  }
  return names;
}

/** A subject of the left side of each clause of a formula, unless some clause has none. */
export function clauseSubjects(formula: Term): string[] | undefined {
  const names = flatten(clauseParts, formula).map((clause) =>
    subjectsOf(destEq(clause)?.[0] ?? destNeg(clause) ?? clause).at(0),
  );
  return names.every((name) => name !== undefined) ? [...new Set(names)] : undefined;
}

function clauseParts(formula: Term): Term[] | undefined {
  const body = (destForall(formula) ?? destImp(formula))?.[1];
  return body ? [body] : destConj(formula);
}

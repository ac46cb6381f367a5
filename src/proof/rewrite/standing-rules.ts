/** The large sets of rules that outlast a call: the basic rewrites, and those of simpsets. */
import { intern, type Constant, type Term, type Theorem } from "../../kernel/index.ts";
import { destConj, destEq, destForall, destImp } from "../../terms/index.ts";
import { destNeg, flatten, headOf, isFalse, isTrue } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { lemma } from "../rules/index.ts";
import { RuleSet, type Entry, type RuleIndex } from "./rule-set.ts";
import type { Reading } from "./rule.ts";

/**
 * The rules of the theorems that `list` finds in a context. The index grows with the list, and is
 * made afresh only when the list changes in another way.
 */
export function standingRules(
  reading: Reading,
  list: (context: Context) => readonly Theorem[],
): (context: Context) => RuleIndex {
  const cache = lemma((context) => ({ index: new DeferredRules(context, reading) }));
  return (context) => {
    const [state, theorems] = [cache(context), list(context)];
    const hasGrown = state.index.theorems.every((theorem, i) => theorem === theorems[i]);
    if (!hasGrown) state.index = new DeferredRules(context, reading);
    for (const theorem of theorems.slice(state.index.theorems.length)) state.index.add(theorem);
    return state.index;
  };
}

/** Those of the named theorems that exist so far, so that a theory can use the tools that it feeds. */
export function existing(context: Context, theory: string, names: readonly string[]): Theorem[] {
  return names.flatMap((name) => context.findTheorem(theory, name) ?? []);
}

/** Makes rules of a theorem only once a term comes up with a constant that the theorem is about. */
class DeferredRules implements RuleIndex {
  readonly theorems: Theorem[] = [];
  readonly #rules: RuleSet;
  readonly #waiting = new Map<Constant, Theorem[]>();
  readonly #read = new Set<Theorem>();

  constructor(context: Context, reading: Reading) {
    this.#rules = new RuleSet(context, reading);
  }

  add(theorem: Theorem): void {
    this.theorems.push(theorem);
    for (const clause of flatten(clauseParts, theorem.concl)) {
      const [subject] = subjectsOf(destEq(clause)?.[0] ?? destNeg(clause) ?? clause);
      if (subject) intern(this.#waiting, subject, () => []).push(theorem);
      else this.#readOnce(theorem);
    }
  }

  candidates(term: Term): Entry[] {
    for (const subject of subjectsOf(term)) {
      const theorems = this.#waiting.get(subject);
      if (!theorems) continue;
      this.#waiting.delete(subject);
      for (const theorem of theorems) this.#readOnce(theorem);
    }
    return this.#rules.candidates(term);
  }

  #readOnce(theorem: Theorem): void {
    if (!this.#read.has(theorem)) this.#rules.add({ theorem });
    this.#read.add(theorem);
  }
}

function clauseParts(formula: Term): Term[] | undefined {
  const body = (destForall(formula) ?? destImp(formula))?.[1];
  return body ? [body] : destConj(formula);
}

/** The constant at the head of a term, or those at the heads of the sides of an equation. */
function subjectsOf(term: Term): Constant[] {
  const subjects: Constant[] = [];
  for (const part of destEq(term) ?? [term]) {
    const head = headOf(part);
    // `T ⇔ p` may be read as a rule for `p`.
    if (head.kind === "const" && !isTrue(head) && !isFalse(head)) subjects.push(head.constant);
  }
  return subjects;
}

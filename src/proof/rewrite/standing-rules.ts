/** The large sets of rules that outlast a call: the basic rewrites, and those of simpsets. */
import { intern, isTheorem, type Term, type Theorem } from "../../kernel/index.ts";
import { clauseSubjects, subjectsOf } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import type { StoredTheorem } from "../../theory/segment.ts";
import { lemma } from "../rules/index.ts";
import { RuleSet, type Entry, type RuleIndex } from "./rule-set.ts";
import type { Reading } from "./rule.ts";

/** A stored theorem need not even be decoded until its rules are wanted. */
export type Listed = Theorem | StoredTheorem;

/**
 * The rules of the theorems that `list` finds in a context. The index grows with the list, and is
 * made afresh only when the list changes in another way.
 */
export function standingRules(
  reading: Reading,
  list: (context: Context) => readonly Listed[],
): (context: Context) => RuleIndex {
  const cache = lemma((context) => ({ index: new DeferredRules(context, reading), revision: -1 }));
  return (context) => {
    const state = cache(context);
    if (state.revision === context.revision) return state.index;
    const listed = list(context);
    const hasGrown = state.index.listed.every((each, i) => each === listed[i]);
    if (!hasGrown) state.index = new DeferredRules(context, reading);
    for (const each of listed.slice(state.index.listed.length)) state.index.add(each);
    state.revision = context.revision;
    return state.index;
  };
}

/** Those of the named theorems that exist so far, so that a theory can use the tools that it feeds. */
export function existing(context: Context, theory: string, names: readonly string[]): Theorem[] {
  return names.flatMap((name) => context.findTheorem(theory, name) ?? []);
}

/** Makes rules of a theorem only once a term comes up with a constant that the theorem is about. */
class DeferredRules implements RuleIndex {
  readonly listed: Listed[] = [];
  readonly #rules: RuleSet;
  readonly #waiting = new Map<string, Listed[]>();
  readonly #read = new Set<Theorem>();

  constructor(context: Context, reading: Reading) {
    this.#rules = new RuleSet(context, reading);
  }

  add(each: Listed): void {
    this.listed.push(each);
    const known = isTheorem(each) ? undefined : each.subjects;
    const subjects = known ?? clauseSubjects(theoremOf(each).concl);
    if (!subjects) this.#readOnce(theoremOf(each));
    for (const subject of subjects ?? []) intern(this.#waiting, subject, () => []).push(each);
  }

  candidates(term: Term): Entry[] {
    for (const subject of subjectsOf(term)) {
      const waiting = this.#waiting.get(subject);
      if (!waiting) continue;
      this.#waiting.delete(subject);
      for (const each of waiting) this.#readOnce(theoremOf(each));
    }
    return this.#rules.candidates(term);
  }

  #readOnce(theorem: Theorem): void {
    if (!this.#read.has(theorem)) this.#rules.add({ theorem });
    this.#read.add(theorem);
  }
}

function theoremOf(each: Listed): Theorem {
  return isTheorem(each) ? each : each.theorem;
}

import type { Term, Theorem } from "../../kernel/index.ts";
import type { Context } from "../../theory/context.ts";
import { lemma } from "../rules/index.ts";
import type { Reading, Rule, Source } from "./rule.ts";
import { TermNet } from "./term-net.ts";

export interface Entry {
  readonly rule: Rule;
  readonly source: Source;
}

/** Rules, indexed by their left sides. */
export class RuleSet {
  readonly #net = new TermNet<Entry>();
  readonly #context: Context;
  readonly #reading: Reading;

  constructor(context: Context, reading: Reading, sources: readonly Source[] = []) {
    this.#context = context;
    this.#reading = reading;
    for (const source of sources) this.add(source);
  }

  add(source: Source): void {
    // The net offers the newest first, and a theorem's first clause should win.
    for (const rule of this.#reading(this.#context, source).toReversed()) {
      this.#net.add(rule.pattern, { rule, source }, rule.fixed.variables);
    }
  }

  candidates(term: Term): Entry[] {
    return this.#net.candidates(term);
  }
}

/**
 * The rules of the theorems that `list` finds in a context. They are indexed once: the set grows
 * with the list, and is made afresh only when the list changes in another way.
 */
export function standingRules(
  reading: Reading,
  list: (context: Context) => readonly Theorem[],
): (context: Context) => RuleSet {
  const cache = lemma((context) => ({
    rules: new RuleSet(context, reading),
    indexed: [] as readonly Theorem[],
  }));
  return (context) => {
    const [state, theorems] = [cache(context), list(context)];
    const hasGrown = state.indexed.every((theorem, i) => theorem === theorems[i]);
    if (!hasGrown) state.rules = new RuleSet(context, reading);
    for (const theorem of theorems.slice(hasGrown ? state.indexed.length : 0))
      state.rules.add({ theorem });
    state.indexed = theorems;
    return state.rules;
  };
}

/** Those of the named theorems that exist so far, so that a theory can use tools that it feeds. */
export function existing(context: Context, theory: string, names: readonly string[]): Theorem[] {
  return names.flatMap((name) => context.findTheorem(theory, name) ?? []);
}

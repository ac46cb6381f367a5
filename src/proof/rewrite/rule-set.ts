import type { Term } from "../../kernel/index.ts";
import type { Context } from "../../theory/context.ts";
import type { Reading, Rule, Source } from "./rule.ts";
import { TermNet } from "./term-net.ts";

export interface Entry {
  readonly rule: Rule;
  readonly source: Source;
}

export interface RuleIndex {
  /** The rules that may apply to `term`, in the order in which to try them. */
  candidates(term: Term): Entry[];
}

/** Rules, indexed by their left sides. */
export class RuleSet implements RuleIndex {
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

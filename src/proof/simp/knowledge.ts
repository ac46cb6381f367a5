import type { Term, Theorem } from "../../kernel/index.ts";
import type { Context } from "../../theory/context.ts";
import type { Entry, RuleIndex } from "../rewrite/rule-set.ts";
import { TermNet } from "../rewrite/term-net.ts";
import { congruenceOf, type Congruence } from "./congruence.ts";
import type { Procedure, Simpset } from "./simpset.ts";

/** A simpset as it stands in one context just now, ready to be asked about terms. */
export class Knowledge {
  readonly congruences = new TermNet<Congruence>();
  readonly early: readonly Procedure[];
  readonly late: readonly Procedure[];
  readonly #indexes: readonly RuleIndex[];
  readonly #excluded: ReadonlySet<Theorem>;

  constructor(context: Context, { fragments, excluded }: Simpset) {
    const isKept = ({ name }: { name: string }): boolean => !excluded.includes(name);
    const kept = fragments.filter(isKept);
    for (const theorem of kept.flatMap(({ congruences }) => congruences?.(context) ?? [])) {
      const congruence = congruenceOf(context, theorem);
      this.congruences.add(congruence.pattern, congruence);
    }
    const procedures = kept.flatMap((part) => part.procedures ?? []).filter(isKept);
    this.early = procedures.filter(({ isLate }) => !isLate);
    this.late = procedures.filter(({ isLate }) => isLate);
    this.#indexes = kept.flatMap(({ rules }) => rules?.(context) ?? []).reverse();
    this.#excluded = new Set(excluded.flatMap((name) => theoremsCalled(context, name)));
  }

  candidates(term: Term): Entry[] {
    const found: Entry[] = [];
    for (const index of this.#indexes) {
      for (const entry of index.candidates(term))
        if (!this.#excluded.has(entry.source.theorem)) found.push(entry);
    }
    return found;
  }
}

/** The name is `theorem` or `theory.theorem`. */
function theoremsCalled(context: Context, name: string): Theorem[] {
  const [theorem, theory] = name.split(".").reverse();
  const segments = context.theories.all.filter(
    (segment) => segment.name === (theory ?? segment.name),
  );
  return segments.flatMap(({ theorems }) => theorems.get(theorem)?.theorem ?? []);
}

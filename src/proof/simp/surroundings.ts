import { freeVariables, mkEq, type Term, type Theorem, type Var } from "../../kernel/index.ts";
import { TermMap, destEq } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { RuleSet, type Entry } from "../rewrite/rule-set.ts";
import type { Source } from "../rewrite/rule.ts";
import { CONDITIONAL } from "./reading.ts";

/** What may be assumed at one place in a term: what this place adds, and what encloses it. */
export class Surroundings {
  /** Terms that cannot be simplified here, with the depth of side conditions at which that was found. */
  readonly settled = new WeakMap<Term, number>();
  /** This place, and then those around it. */
  readonly #layers: readonly Layer[];

  /** Of two rules that fit equally well, the earlier in `sources` is tried first. */
  constructor(context: Context, sources: readonly Source[], outer?: Surroundings) {
    const stated = new TermMap<true>();
    const variables = freeVariables(sources.flatMap(({ theorem }) => theorem.hyps));
    const layer = { sources, stated, variables, rules: new RuleSet(context, CONDITIONAL) };
    this.#layers = outer ? [layer, ...outer.#layers] : [layer];
    for (const source of sources.toReversed()) {
      if (source.times === undefined && this.#hasConverse(source.theorem.concl)) continue;
      stated.set(source.theorem.concl, true);
      layer.rules.add(source);
    }
  }

  get depth(): number {
    return this.#layers.length;
  }

  candidates(term: Term): Entry[] {
    return this.#layers.flatMap(({ rules }) => rules.candidates(term));
  }

  readonly facts = (): Theorem[] =>
    this.#layers.flatMap(({ sources }) => sources.map(({ theorem }) => theorem));

  /** The variables that the facts speak of, which a binder must not capture. */
  variables(): Var[] {
    return this.#layers.flatMap(({ variables }) => [...variables]);
  }

  mentions(variable: Var): boolean {
    return this.#layers.some(({ variables }) => variables.has(variable));
  }

  /** With both `a = b` and `b = a` for rules there would be no end. */
  #hasConverse(formula: Term): boolean {
    const sides = destEq(formula);
    const converse = sides && mkEq(sides[1], sides[0]);
    return converse !== undefined && this.#layers.some(({ stated }) => stated.has(converse));
  }
}

interface Layer {
  readonly sources: readonly Source[];
  readonly stated: TermMap<true>;
  readonly variables: ReadonlySet<Var>;
  readonly rules: RuleSet;
}

import { aconv, bindTypes, inst, isFreeIn, mkVar, subst } from "../kernel/index.ts";
import type { Term, Type, TypeVariable, Var } from "../kernel/index.ts";
import { withoutIdentities } from "./types.ts";

/** Instantiate the types first: the variables to replace are those of the pattern after that. */
export interface Match {
  readonly types: Map<TypeVariable, Type>;
  readonly terms: Map<Var, Term>;
}

/** The variables of a pattern that stand for themselves, such as those of a theorem's hypotheses. */
export interface Fixed {
  readonly variables?: ReadonlySet<Var>;
  readonly types?: Iterable<TypeVariable>;
}

/** The binders passed on the way down, in the pattern and in the term, innermost first. */
export interface Binders {
  readonly inPattern: Var;
  readonly inTerm: Var;
  readonly outer: Binders | undefined;
}

export type Problem = readonly [pattern: Term, term: Term, binders: Binders | undefined];

/** The least instantiation that makes `pattern` alpha-equivalent to `term`. */
export function matchTerm(pattern: Term, term: Term, fixed?: Fixed): Match | undefined {
  const matcher = new Matcher(fixed);
  return matcher.solve([[pattern, term, undefined]]) ? matcher.result() : undefined;
}

/** One instantiation for several pairs of a pattern and a term. */
export function matchTerms(
  pairs: readonly (readonly [Term, Term])[],
  fixed?: Fixed,
): Match | undefined {
  const matcher = new Matcher(fixed);
  const problems = pairs.map(([pattern, term]): Problem => [pattern, term, undefined]);
  return matcher.solve(problems.reverse()) ? matcher.result() : undefined;
}

export function instantiate({ types, terms }: Match, term: Term): Term {
  return subst(terms, types.size > 0 ? inst(types, term) : term);
}

/** First-order matching, with its findings so far. */
export class Matcher {
  protected readonly types = new Map<TypeVariable, Type>();
  /** For the variables of the pattern as it was given. */
  protected readonly images = new Map<Var, Term>();
  readonly #fixed: ReadonlySet<Var> | undefined;

  constructor(fixed: Fixed | undefined) {
    this.#fixed = fixed?.variables;
    for (const variable of fixed?.types ?? []) this.types.set(variable, variable);
  }

  solve(pending: Problem[]): boolean {
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (!this.step(next, pending)) return false;
    }
    return true;
  }

  result(): Match | undefined {
    const types = withoutIdentities(this.types);
    if (types.size === 0) return { types, terms: withoutIdentities(this.images) };
    const terms = new Map<Var, Term>();
    for (const [{ name }, image] of this.images) {
      // Variables that differed only in type may have become one.
      const variable = mkVar(name, image.type);
      if (!aconv(terms.get(variable) ?? image, image)) return undefined;
      terms.set(variable, image);
    }
    return { types, terms: withoutIdentities(terms) };
  }

  /** Solves one problem, or adds to `pending` those that it comes down to. */
  protected step([pattern, term, binders]: Problem, pending: Problem[]): boolean {
    switch (pattern.kind) {
      case "const":
        return (
          term.kind === "const" &&
          term.constant === pattern.constant &&
          this.sameType(pattern, term)
        );
      case "app":
        if (term.kind !== "app") return false;
        pending.push([pattern.rand, term.rand, binders], [pattern.rator, term.rator, binders]);
        return true;
      case "abs":
        if (term.kind !== "abs" || !this.sameType(pattern.bound, term.bound)) return false;
        pending.push([
          pattern.body,
          term.body,
          { inPattern: pattern.bound, inTerm: term.bound, outer: binders },
        ]);
        return true;
      case "var":
        for (let pair = binders; pair; pair = pair.outer) {
          if (pair.inPattern === pattern || pair.inTerm === term) {
            return pair.inPattern === pattern && pair.inTerm === term;
          }
        }
        return this.assign(pattern, term, binders);
    }
  }

  protected isFixed(variable: Var): boolean {
    return this.#fixed?.has(variable) ?? false;
  }

  protected sameType(pattern: Term, term: Term): boolean {
    if (!pattern.isPolymorphic) return pattern.type === term.type;
    return bindTypes(pattern.type, term.type, this.types);
  }

  protected assign(variable: Var, term: Term, binders: Binders | undefined): boolean {
    if (mentionsBound(term, binders)) return false;
    const earlier = this.images.get(variable);
    if (earlier) return aconv(earlier, term);
    if (this.isFixed(variable) && term !== variable) return false;
    this.images.set(variable, term);
    return this.sameType(variable, term);
  }
}

export function mentionsBound(term: Term, binders: Binders | undefined): boolean {
  for (let pair = binders; pair; pair = pair.outer) if (isFreeIn(pair.inTerm, term)) return true;
  return false;
}

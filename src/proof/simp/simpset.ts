/** What the simplifier knows, and how a call adds to it. These values serve any context. */
import { isTheorem, type Term, type Theorem } from "../../kernel/index.ts";
import type { Context } from "../../theory/context.ts";
import type { RuleIndex } from "../rewrite/rule-set.ts";
import type { Rewrite } from "../rewrite/rule.ts";

/** A conversion that the simplifier offers every subterm, so it must be quick to say no. */
export interface Procedure {
  readonly name: string;
  /** Whether it waits until the subterms are simplified and no rule applies. */
  readonly isLate?: boolean;
  /** `facts` gives what may be assumed at this place in the term. */
  readonly convert: (
    context: Context,
    term: Term,
    facts: () => readonly Theorem[],
  ) => Theorem | undefined;
}

export interface Fragment {
  readonly kind: "fragment";
  readonly name: string;
  readonly rules?: (context: Context) => RuleIndex;
  readonly congruences?: (context: Context) => readonly Theorem[];
  readonly procedures?: readonly Procedure[];
}

export interface Simpset {
  /** The later ones are asked first. */
  readonly fragments: readonly Fragment[];
  /** The names of theorems, procedures and fragments to do without. */
  readonly excluded: readonly string[];
}

/** What may stand in the list that a simplifying tactic is given. */
export type Hint =
  | Rewrite
  | Fragment
  | { readonly kind: "exclusion"; readonly name: string }
  | { readonly kind: "abbreviation"; readonly name: string };

export function fragment(name: string, parts: Omit<Fragment, "kind" | "name">): Fragment {
  return { kind: "fragment", name, ...parts };
}

/** HOL4's `++`. */
export function extended({ fragments, excluded }: Simpset, ...more: readonly Fragment[]): Simpset {
  return { fragments: [...new Set([...fragments, ...more])], excluded };
}

/** HOL4's `-*`. */
export function without({ fragments, excluded }: Simpset, names: readonly string[]): Simpset {
  return { fragments, excluded: [...excluded, ...names] };
}

export function Cong(theorem: Theorem): Fragment {
  return fragment("Cong", { congruences: () => [theorem] });
}

export function Excl(name: string): Hint {
  return { kind: "exclusion", name };
}

/** Asks a tactic to undo the abbreviation of this variable first. */
export function Abbr(name: string): Hint {
  return { kind: "abbreviation", name };
}

export function isRewrite(hint: Hint): hint is Rewrite {
  return isTheorem(hint) || !("kind" in hint);
}

export function hintsOfKind<Kind extends Exclude<Hint, Rewrite>["kind"]>(
  kind: Kind,
  hints: readonly Hint[],
): Extract<Hint, { kind: Kind }>[] {
  return hints.filter(
    (hint): hint is Extract<Hint, { kind: Kind }> => !isRewrite(hint) && hint.kind === kind,
  );
}

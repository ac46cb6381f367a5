/** Theorems as rewrite rules. */
import { intern, isTheorem, walk, type Term, type Theorem } from "../../kernel/index.ts";
import { destImp, isEq, isNeg, lhs, matchHigherOrder, matchTerm, rhs } from "../../terms/index.ts";
import type { Fixed, Match } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { BODY_CONJUNCTS, EQF_INTRO, EQT_INTRO, fixedBy, lemma } from "../rules/index.ts";

export interface Rule {
  /** `⊢ l = r`, or `⊢ condition ⇒ l = r` */
  readonly theorem: Theorem;
  readonly pattern: Term;
  readonly fixed: Fixed;
  readonly match: (term: Term) => Match | undefined;
  /** Whether each side is an instance of the other, so that the rule could apply for ever. */
  readonly isPermutative: boolean;
}

/** A theorem to rewrite with. */
export interface Source {
  readonly theorem: Theorem;
  /** How often it may be used in one run. */
  readonly times?: number;
}

/** What rewriting tactics are given: a theorem, perhaps under `Once` or `Ntimes`. */
export type Rewrite = Theorem | Source;

/** One way of reading theorems as rules. */
export type Reading = (context: Context, source: Source) => readonly Rule[];

export function Ntimes(theorem: Theorem, times: number): Source {
  return { theorem, times };
}

export function Once(theorem: Theorem): Source {
  return Ntimes(theorem, 1);
}

export function sourceOf(rewrite: Rewrite): Source {
  return isTheorem(rewrite) ? { theorem: rewrite } : rewrite;
}

/** The clauses of one assumption share their hypotheses, which may be large. */
const fixedParts = lemma(() => new WeakMap<readonly Term[], Fixed>());

export function makeRule(context: Context, theorem: Theorem, isHigherOrder: boolean): Rule {
  const equation = destImp(theorem.concl)?.[1] ?? theorem.concl;
  const [pattern, result] = [lhs(equation), rhs(equation)];
  const fixed = intern(fixedParts(context), theorem.hyps, () => fixedBy(theorem));
  const matching = isHigherOrder && appliesVariable(pattern, fixed) ? matchHigherOrder : matchTerm;
  const isPermutative =
    pattern.size === result.size &&
    matchTerm(pattern, result, fixed) !== undefined &&
    matchTerm(result, pattern, fixed) !== undefined;
  return {
    theorem,
    pattern,
    fixed,
    isPermutative,
    match: (term) => matching(pattern, term, fixed),
  };
}

/** A reading that does its work once for each theorem. */
export function cached(read: (context: Context, theorem: Theorem) => Rule[]): Reading {
  const cache = lemma(() => new WeakMap<Theorem, Rule[]>());
  return (context, { theorem }) => intern(cache(context), theorem, () => read(context, theorem));
}

/** An equation as it is, `¬p` as `p ⇔ F`, and any other `p` as `p ⇔ T`. */
export function asEquation(context: Context, theorem: Theorem): Theorem {
  if (isEq(theorem.concl)) return theorem;
  return (isNeg(theorem.concl) ? EQF_INTRO : EQT_INTRO)(context, theorem);
}

/** A rule for each conjunct. */
function plainReading(isHigherOrder: boolean): Reading {
  return cached((context, theorem) =>
    BODY_CONJUNCTS(context, theorem).map((part) =>
      makeRule(context, asEquation(context, part), isHigherOrder),
    ),
  );
}

export const FIRST_ORDER = plainReading(false);
export const HIGHER_ORDER = plainReading(true);

function appliesVariable(pattern: Term, { variables }: Fixed): boolean {
  let found = false;
  walk(pattern, (term) => {
    found ||= term.kind === "app" && term.rator.kind === "var" && !variables?.has(term.rator);
    return !found;
  });
  return found;
}

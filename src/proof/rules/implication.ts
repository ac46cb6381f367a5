/** A theorem seen as a rule, with premises and a conclusion. */
import { ASSUME, DISCH, MP, freeVariables, isFreeIn } from "../../kernel/index.ts";
import type { Term, Theorem, Var } from "../../kernel/index.ts";
import { conjuncts, destConj, destImp, foldTree, isForall, isNeg } from "../../terms/index.ts";
import {
  compareStructure,
  listMkConj,
  listMkExists,
  matchTerms,
  rand,
  rator,
} from "../../terms/index.ts";
import type { Fixed, Match } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { joined, type Cluster } from "../clusters.ts";
import { CONJ, CONJUNCTS, NOT_ELIM } from "./connectives.ts";
import { DISCHL, PROVE_HYPS, UNDISCH } from "./equality.ts";
import { CHOOSEL, openForall } from "./quantifiers.ts";

/** A theorem with its antecedents moved among its hypotheses. */
export interface Opened {
  readonly premises: readonly Term[];
  readonly theorem: Theorem;
}

/** The conjunction `formula`, from proofs of its conjuncts, which by default are assumed. */
export function fromConjuncts(context: Context, formula: Term, prove = ASSUME): Theorem {
  return foldTree<Term, Theorem>(
    formula,
    (term) => destConj(term) ?? [],
    (term, [left, right]) => (left ? CONJ(context, left, right) : prove(term)),
  );
}

/** Moves the conjuncts of the first antecedent, if there is one, to the premises. */
export function openAntecedent(
  context: Context,
  { premises, theorem }: Opened,
): Opened | undefined {
  const antecedent = destImp(theorem.concl)?.[0];
  return (
    antecedent && {
      premises: [...premises, ...conjuncts(antecedent)],
      theorem: MP(theorem, fromConjuncts(context, antecedent)),
    }
  );
}

/** `⊢ ¬p` as `⊢ p ⇒ F`, and any other theorem as it is. */
export function asImplication(context: Context, theorem: Theorem): Theorem {
  return isNeg(theorem.concl) ? NOT_ELIM(context, theorem) : theorem;
}

/** Strips every ∀ and antecedent. The variables that this frees are not free in `avoid`. */
export function openImplication(
  context: Context,
  theorem: Theorem,
  avoid: readonly Term[],
): Opened {
  let opened: Opened = { premises: [], theorem };
  for (;;) {
    if (isForall(opened.theorem.concl))
      opened = { ...opened, theorem: openForall(context, opened.theorem, avoid)[1] };
    const next = openAntecedent(context, opened);
    if (!next) return opened;
    opened = next;
  }
}

/** A, p₁ … pₙ ⊢ q  ⟹  A ⊢ p₁ ∧ … ∧ pₙ ⇒ q */
export function dischargeTogether(
  context: Context,
  premises: readonly Term[],
  theorem: Theorem,
): Theorem {
  const antecedent = listMkConj(context.signature, premises);
  return DISCH(antecedent, PROVE_HYPS(CONJUNCTS(context, ASSUME(antecedent)), theorem));
}

/** A, p₁ … pₙ ⊢ q  ⟹  A ⊢ (∃xs. p₁ ∧ … ∧ pₙ) ⇒ q,  where only the premises have the xs */
export function closeImplication(context: Context, { premises, theorem }: Opened): Theorem {
  const implication = dischargeTogether(context, premises, theorem);
  return dischargeExistentially(context, rand(rator(implication.concl)), UNDISCH(implication));
}

/**
 * As `closeImplication`, but with a quantifier for each group of premises that share variables.
 * Premises, groups and variables come in the order that HOL4's `irule` gives them.
 */
export function closeInGroups(context: Context, { premises, theorem }: Opened): Theorem {
  const kept = freeVariables([theorem.concl, ...DISCHL(premises, theorem).hyps]);
  let groups: Cluster<Term, Var>[] = [];
  for (const premise of [...new Set(premises)].sort(compareStructure)) {
    const own = [...freeVariables([premise])].filter((variable) => !kept.has(variable));
    const [merged, ...others] = joined(groups, [premise], own);
    groups = [...others, merged];
  }
  let result = theorem;
  const claims = groups.map(({ items: formulas, keys: variables }) => {
    const conjunction = listMkConj(context.signature, formulas);
    const bound = [...variables].sort(compareStructure);
    const together = UNDISCH(dischargeTogether(context, formulas, result));
    result = CHOOSEL(context, bound, conjunction, together);
    return listMkExists(context.signature, bound, conjunction);
  });
  return dischargeTogether(context, claims, result);
}

/** A, p ⊢ q  ⟹  A ⊢ (∃xs. p) ⇒ q,  where xs are those of `candidates` that only p has */
export function dischargeExistentially(
  context: Context,
  premise: Term,
  theorem: Theorem,
  candidates: Iterable<Var> = freeVariables([premise]),
): Theorem {
  const others = freeVariables([theorem.concl, ...DISCH(premise, theorem).hyps]);
  const variables = [...candidates].filter((v) => !others.has(v) && isFreeIn(v, premise));
  return DISCH(
    listMkExists(context.signature, variables, premise),
    CHOOSEL(context, variables, premise, theorem),
  );
}

/** Every way to match each of `premises` with one of `facts`, and the facts that it uses. */
export function* matchPremises(
  context: Context,
  premises: readonly Term[],
  facts: readonly Term[],
  fixed: Fixed,
  used: readonly Term[] = [],
): Generator<[Match, readonly Term[]]> {
  for (const fact of facts) {
    context.tick();
    const chosen = [...used, fact];
    const match = matchTerms(
      chosen.map((term, i) => [premises[i], term]),
      fixed,
    );
    if (match && chosen.length === premises.length) yield [match, chosen];
    else if (match) yield* matchPremises(context, premises, facts, fixed, chosen);
  }
}

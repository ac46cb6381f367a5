/** Equations between lists that are put together in different ways. */
import { TRANS, type Term, type Theorem } from "../../kernel/index.ts";
import { argumentsOf, destEq, rhs } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { REWRITE_CONV } from "../rewrite/index.ts";
import { existing } from "../rewrite/standing-rules.ts";
import { GSYM, isTrivial, lemma } from "../rules/index.ts";

/** Regrouping may take a step for each pair of parts, so a larger equation is left. */
const SIZE_LIMIT = 1_000;

const LAWS = ["APPEND", "APPEND_ASSOC", "CONS_11", "APPEND_11", "APPEND_EQ_SELF"];

const stages = lemma((context) => {
  const [append, associate, ...cancellations] = existing(context, "list", LAWS);
  return {
    regroup: REWRITE_CONV(context, [append, GSYM(context, associate)], { pure: true }),
    cancel: REWRITE_CONV(context, cancellations, { pure: true }),
  };
});

/** ⊢ xs ++ [a] ++ ys = xs ++ b::zs ⇔ a = b ∧ ys = zs */
export function cancelAppends(context: Context, term: Term): Theorem | undefined {
  const hasAppend = destEq(term)?.some((side) => argumentsOf(side, "list", "APPEND", 2));
  if (!hasAppend || term.size > SIZE_LIMIT) return undefined;
  if (existing(context, "list", LAWS).length < LAWS.length) return undefined;
  const { regroup, cancel } = stages(context);
  const regrouped = regroup(term);
  const cancelled = cancel(rhs(regrouped.concl));
  // The simplifier groups the other way, so regrouping alone is no progress.
  return isTrivial(cancelled) ? undefined : TRANS(regrouped, cancelled);
}

/** Rewriting with unconditional equations: `REWRITE_CONV` and its family. */
import { HolError, type Term, type Theorem } from "../../kernel/index.ts";
import { isEq, lhs } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { CONV_RULE, HO_PART_MATCH, ONCE_DEPTH_CONV } from "../rules/index.ts";
import { PART_MATCH, TOP_DEPTH_CONV, convert } from "../rules/index.ts";
import type { Conv } from "../rules/index.ts";
import { RuleSet } from "./rule-set.ts";
import { FIRST_ORDER, HIGHER_ORDER, sourceOf, type Rewrite } from "./rule.ts";
import { Run } from "./run.ts";
import { existing, standingRules } from "./standing-rules.ts";

export interface RewriteOptions {
  /** Leaves out the basic rewrites. */
  readonly pure?: boolean;
  /** Rewrites the outermost subterms that match, once each. */
  readonly once?: boolean;
  readonly higherOrder?: boolean;
  /** Where to rewrite, if not everywhere. Permutative rules are then used as they stand. */
  readonly strategy?: (conv: Conv) => Conv;
}

export const BASIC_REWRITES = [
  ...["REFL_CLAUSE", "EQ_CLAUSES", "NOT_CLAUSES", "AND_CLAUSES", "OR_CLAUSES", "IMP_CLAUSES"],
  ...["COND_CLAUSES", "FORALL_SIMP", "EXISTS_SIMP", "EXISTS_UNIQUE_FALSE"],
];

const basicRules = standingRules(FIRST_ORDER, (context) => [
  ...existing(context, "bool", [...BASIC_REWRITES, "ABS_SIMP"]),
  ...existing(context, "pair", ["PAIR", "FST", "SND"]),
]);

/** Rewrites a whole term by one equation, from left to right. */
export function REWR_CONV(context: Context, equation: Theorem): Conv {
  return PART_MATCH(context, leftSide, equation);
}

export function HO_REWR_CONV(context: Context, equation: Theorem): Conv {
  return HO_PART_MATCH(context, leftSide, equation);
}

/** Gives `⊢ t = t` where nothing applies. The rules are indexed once, however many terms follow. */
export function REWRITE_CONV(
  context: Context,
  rewrites: readonly Rewrite[],
  { pure, once, higherOrder, strategy }: RewriteOptions = {},
): (term: Term) => Theorem {
  const given = new RuleSet(
    context,
    higherOrder ? HIGHER_ORDER : FIRST_ORDER,
    rewrites.map(sourceOf).reverse(),
  );
  const sets = pure ? [given] : [given, basicRules(context)];
  const options = {
    origin: "REWRITE_CONV",
    trace: higherOrder ? "Ho_Rewrite" : "Rewrite",
    isOrdered: !once && !strategy,
  };
  return (root) => {
    const run = new Run(context, options, root);
    const step: Conv = (term) => {
      for (const set of sets) {
        for (const entry of set.candidates(term)) {
          const instance = run.instance(entry, term);
          if (instance) return run.step(instance, entry.source);
        }
      }
      return undefined;
    };
    if (strategy) return convert("GEN_REWRITE_CONV", strategy(step), root);
    return (once ? ONCE_DEPTH_CONV : TOP_DEPTH_CONV)(context, step)(root);
  };
}

export function REWRITE_RULE(
  context: Context,
  rewrites: readonly Rewrite[],
  theorem: Theorem,
  options?: RewriteOptions,
): Theorem {
  return CONV_RULE(REWRITE_CONV(context, rewrites, options), theorem);
}

function leftSide(equation: Term): Term {
  if (!isEq(equation)) throw new HolError("REWR_CONV", "not an equation", equation);
  return lhs(equation);
}

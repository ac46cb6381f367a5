/** First-order proof search, as a rule and as tactics. */
import type { Term, Theorem } from "../../kernel/index.ts";
import type { Context } from "../../theory/context.ts";
import { PROVE_HYPS } from "../rules/index.ts";
import { destAbbrev, unmarked } from "../tactics/abbreviation.ts";
import { assumptionsOf } from "../tactics/assumptions.ts";
import { outright, type Tactic } from "../tactics/tactic.ts";
import { meson } from "./meson.ts";

/** Takes no notice of the goal's assumptions. */
export function MESON_TAC(lemmas: readonly Theorem[]): Tactic {
  return outright(({ conclusion }, context) => meson("MESON_TAC", context, lemmas, [], conclusion));
}

/** Also goes by the names `metis_tac`, `METIS_TAC` and `PROVE_TAC`, which `origin` may give. */
export function ASM_MESON_TAC(lemmas: readonly Theorem[], origin = "ASM_MESON_TAC"): Tactic {
  return outright((goal, context) => {
    // To the search an abbreviation is just its equation.
    const facts = assumptionsOf(goal, context).map((fact) =>
      destAbbrev(fact.concl) ? unmarked(context, fact) : fact,
    );
    const formulas = facts.map(({ concl }) => concl);
    return PROVE_HYPS(facts, meson(origin, context, lemmas, formulas, goal.conclusion));
  });
}

export function METIS_PROVE(context: Context, lemmas: readonly Theorem[], formula: Term): Theorem {
  return meson("METIS_PROVE", context, lemmas, [], formula);
}

/** `WF_REL_TAC`. */
import { TRANS, type Term, type Theorem } from "../../../kernel/index.ts";
import { REWRITE_CONV } from "../../../proof/rewrite/index.ts";
import { MK_BINOP, TRY_CONV } from "../../../proof/rules/index.ts";
import {
  CONJ_TAC,
  CONV_TAC,
  MATCH_ACCEPT_TAC,
  MATCH_MP_TAC,
  ORELSE,
  REPEAT,
  THEN,
  THENL,
  qexists_tac,
} from "../../../proof/tactics/index.ts";
import type { Quotation } from "../../../proof/tactics/quotation.ts";
import { given, type Tactic } from "../../../proof/tactics/tactic.ts";
import { constantAt, destConj, rhs, stripRight } from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import { simplifyCondition, theoremsMarked } from "./conditions.ts";

/** Gives the relation, proves it well founded, and simplifies the conditions that it cannot prove. */
export function WF_REL_TAC(relation: Quotation): Tactic {
  const conditions = given((_, context) => CONV_TAC((term) => eachCondition(context, term)));
  return THEN(qexists_tac(relation), THENL(CONJ_TAC, [WF_TAC, conditions]));
}

/** Works back from `WF R` by the theorems marked `[tfl_WF]`. */
const WF_TAC = given((_, context) => {
  const steps = theoremsMarked(context, "tfl_WF").flatMap((theorem) => [
    MATCH_ACCEPT_TAC(theorem),
    MATCH_MP_TAC(theorem),
  ]);
  return REPEAT(ORELSE(...steps, CONJ_TAC));
});

/** ⊢ c₁ ∧ … ∧ cₙ ⇔ what is left of them */
function eachCondition(context: Context, term: Term): Theorem {
  const dropTruth = REWRITE_CONV(context, [], { strategy: TRY_CONV });
  const [others, last] = stripRight(destConj, term);
  return others.reduceRight(
    (rest, condition) => {
      const conjunction = constantAt(context.signature, "bool", "/\\");
      const both = MK_BINOP(conjunction, simplifyCondition(context, condition), rest);
      return TRANS(both, dropTruth(rhs(both.concl)));
    },
    simplifyCondition(context, last),
  );
}

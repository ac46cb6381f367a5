/** Proving and simplifying the conditions of a termination goal. */
import { TRANS, type Term, type Theorem } from "../../../kernel/index.ts";
import { DECIDE_TAC } from "../../../proof/arithmetic/index.ts";
import { REDUCE_ss } from "../../../proof/arithmetic/fragments.ts";
import { REWRITE_CONV } from "../../../proof/rewrite/index.ts";
import { standingRules } from "../../../proof/rewrite/standing-rules.ts";
import { EQT_INTRO, MK_BINOP, TRY_CONV } from "../../../proof/rules/index.ts";
import { DATATYPE_ss } from "../../../proof/simp/datatypes.ts";
import {
  ARITH_ss,
  Excl,
  RW_TAC,
  SIMP_CONV,
  SIMP_TAC,
  bool_ss,
  extended,
} from "../../../proof/simp/index.ts";
import { CONDITIONAL } from "../../../proof/simp/reading.ts";
import { fragment, type Fragment } from "../../../proof/simp/simpset.ts";
import {
  CONJ_TAC,
  CONV_TAC,
  MATCH_ACCEPT_TAC,
  MATCH_MP_TAC,
  ORELSE,
} from "../../../proof/tactics/index.ts";
import { REPEAT, THEN, THENL, prove, qexists_tac } from "../../../proof/tactics/index.ts";
import type { Quotation } from "../../../proof/tactics/quotation.ts";
import { given, unlessFailed, type Tactic } from "../../../proof/tactics/tactic.ts";
import { destConj, headOf, rhs } from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";

const simplifier = extended(bool_ss, REDUCE_ss, DATATYPE_ss, ARITH_ss, marked("tfl_termsimp"));

/** Its further rules would leave a goal unrecognisable, so they serve only to finish one. */
const solver = extended(simplifier, marked("tfl_termsolve"));

/** Gives the relation, proves it well founded, and simplifies the conditions that it cannot prove. */
export function WF_REL_TAC(relation: Quotation): Tactic {
  const conditions = given((_, context) => CONV_TAC((term) => eachCondition(context, term)));
  return THEN(qexists_tac(relation), THENL(CONJ_TAC, [WF_TAC, conditions]));
}

export function proveCondition(context: Context, condition: Term): Theorem | undefined {
  const tactic = THEN(SIMP_TAC(solver, []), RW_TAC(solver, []), DECIDE_TAC);
  return unlessFailed(() => prove(context, condition, tactic));
}

/** Works back from `WF R` by the theorems marked `[tfl_WF]`. */
const WF_TAC = given((_, context) => {
  const steps = theoremsMarked(context, "tfl_WF").flatMap((theorem) => [
    MATCH_ACCEPT_TAC(theorem),
    (...args: Parameters<Tactic>) => MATCH_MP_TAC(theorem)(...args),
  ]);
  return REPEAT(ORELSE(...steps, CONJ_TAC));
});

function eachCondition(context: Context, term: Term): Theorem {
  const parts = destConj(term);
  if (!parts) {
    const proved = proveCondition(context, term);
    return proved
      ? EQT_INTRO(context, proved)
      : SIMP_CONV(context, simplifier, [Excl("ARITH_NORM")])(term);
  }
  const both = MK_BINOP(
    headOf(term),
    eachCondition(context, parts[0]),
    eachCondition(context, parts[1]),
  );
  const dropTruth = REWRITE_CONV(context, [], { strategy: TRY_CONV });
  return TRANS(both, dropTruth(rhs(both.concl)));
}

function marked(attribute: string): Fragment {
  const rules = standingRules(CONDITIONAL, (context) => theoremsMarked(context, attribute));
  return fragment(attribute, { rules });
}

function theoremsMarked(context: Context, attribute: string): Theorem[] {
  return context.theories.withAttribute(attribute).map(({ theorem }) => theorem);
}

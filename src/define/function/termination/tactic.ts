/** Proving and simplifying the conditions of a termination goal. */
import {
  TRANS,
  freeVariables,
  mkApp,
  mkImp,
  type Term,
  type Theorem,
} from "../../../kernel/index.ts";
import { REDUCE_ss } from "../../../proof/arithmetic/fragments.ts";
import { DECIDE_TAC } from "../../../proof/arithmetic/index.ts";
import { REWRITE_CONV } from "../../../proof/rewrite/index.ts";
import { standingRules } from "../../../proof/rewrite/standing-rules.ts";
import { EQT_INTRO, MK_BINOP, SPECL, TRY_CONV, UNDISCH } from "../../../proof/rules/index.ts";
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
import { CONJ_TAC, CONV_TAC, MATCH_ACCEPT_TAC } from "../../../proof/tactics/index.ts";
import { MATCH_MP_TAC, MP_TAC, ORELSE, REPEAT, STRIP_TAC } from "../../../proof/tactics/index.ts";
import { THEN, THENL, prove, qexists_tac } from "../../../proof/tactics/index.ts";
import type { Quotation } from "../../../proof/tactics/quotation.ts";
import { given, unlessFailed, type Tactic } from "../../../proof/tactics/tactic.ts";
import {
  applyConstant,
  argumentsOf,
  destConj,
  findTerms,
  headOf,
  listMkForall,
  rand,
  rhs,
} from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import { sizeFunction } from "../../datatype/size-function.ts";

const simplifier = extended(bool_ss, REDUCE_ss, DATATYPE_ss, ARITH_ss, marked("tfl_termsimp"));

/** Its further rules would leave a goal unrecognisable, so they serve only to finish one. */
const solver = extended(simplifier, marked("tfl_termsolve"));

/** Gives the relation, proves it well founded, and simplifies the conditions that it cannot prove. */
export function WF_REL_TAC(relation: Quotation): Tactic {
  const conditions = given((_, context) => CONV_TAC((term) => eachCondition(context, term)));
  return THEN(qexists_tac(relation), THENL(CONJ_TAC, [WF_TAC, conditions]));
}

export function proveCondition(context: Context, condition: Term): Theorem | undefined {
  const hasSeveralMembers =
    findTerms((term) => membershipOf(term) !== undefined, condition).length > 1;
  const tactic = hasSeveralMembers ? ORELSE(SOLVE_TAC, SOLVE_BY_MEMBERS_TAC) : SOLVE_TAC;
  return unlessFailed(() => prove(context, condition, tactic));
}

const SOLVE_TAC = THEN(SIMP_TAC(solver, []), RW_TAC(solver, []), DECIDE_TAC);

/** The solver splits a list at one of its members only, so this bounds each of them on its own. */
const SOLVE_BY_MEMBERS_TAC = THEN(
  SIMP_TAC(simplifier, []),
  REPEAT(STRIP_TAC),
  given(({ assumptions }, context) =>
    THEN(...assumptions.flatMap((each) => boundOn(context, each) ?? []).map(MP_TAC)),
  ),
  SIMP_TAC(simplifier, []),
  DECIDE_TAC,
);

/** MEM x l ⊢ the size of x < the size of l */
function boundOn(context: Context, assumption: Term): Theorem | undefined {
  const [member, list] = membershipOf(assumption) ?? [];
  const size = list && sizeFunction(context, list.type);
  if (!member || !size) return undefined;
  const sizes = [mkApp(rand(size), member), mkApp(size, list)];
  const claim = mkImp(assumption, applyConstant(context.signature, "prim_rec", "<", sizes));
  const variables = [...freeVariables([claim])];
  const closed = listMkForall(context.signature, variables, claim);
  return unlessFailed(() => UNDISCH(SPECL(context, variables, prove(context, closed, SOLVE_TAC))));
}

function membershipOf(term: Term): [member: Term, list: Term] | undefined {
  const [member, set] = argumentsOf(term, "bool", "IN", 2) ?? [];
  const list = set && argumentsOf(set, "list", "LIST_TO_SET", 1)?.[0];
  return member && list && [member, list];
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

/** Proving and simplifying the conditions of a termination goal. */
import { freeVariables, mkApp, mkImp, type Term, type Theorem } from "../../../kernel/index.ts";
import { REDUCE_ss } from "../../../proof/arithmetic/fragments.ts";
import { DECIDE_TAC } from "../../../proof/arithmetic/index.ts";
import { standingRules } from "../../../proof/rewrite/standing-rules.ts";
import { EQT_INTRO, SPECL, UNDISCH } from "../../../proof/rules/index.ts";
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
import { MP_TAC, ORELSE, REPEAT, STRIP_TAC, THEN, prove } from "../../../proof/tactics/index.ts";
import { given, unlessFailed } from "../../../proof/tactics/tactic.ts";
import { applyConstant, argumentsOf, findTerms, listMkForall, rand } from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import { sizeFunction } from "../../datatype/size-function.ts";

const simplifier = extended(bool_ss, REDUCE_ss, DATATYPE_ss, ARITH_ss, marked("tfl_termsimp"));

/** Its further rules would leave a goal unrecognisable, so they serve only to finish one. */
const solver = extended(simplifier, marked("tfl_termsolve"));

/** ⊢ condition ⇔ T,  or else the condition in a simpler form */
export function simplifyCondition(context: Context, condition: Term): Theorem {
  const proved = proveCondition(context, condition);
  if (proved) return EQT_INTRO(context, proved);
  return SIMP_CONV(context, simplifier, [Excl("ARITH_NORM")])(condition);
}

/** For a condition whose variables are not quantified. */
export function proveOpenCondition(context: Context, condition: Term): Theorem | undefined {
  const variables = [...freeVariables([condition])];
  const proved = proveCondition(context, listMkForall(context.signature, variables, condition));
  return proved && SPECL(context, variables, proved);
}

function proveCondition(context: Context, condition: Term): Theorem | undefined {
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
  const bound = proveOpenCondition(context, claim);
  return bound && UNDISCH(bound);
}

function membershipOf(term: Term): [member: Term, list: Term] | undefined {
  const [member, set] = argumentsOf(term, "bool", "IN", 2) ?? [];
  const list = set && argumentsOf(set, "list", "LIST_TO_SET", 1)?.[0];
  return member && list && [member, list];
}

function marked(attribute: string): Fragment {
  const rules = standingRules(CONDITIONAL, (context) => theoremsMarked(context, attribute));
  return fragment(attribute, { rules });
}

export function theoremsMarked(context: Context, attribute: string): Theorem[] {
  return context.theories.withAttribute(attribute).map(({ theorem }) => theorem);
}

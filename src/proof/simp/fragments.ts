/** The standard fragments and simpsets. */
import { ASSUME, DISCH, EQUALS, HolError, REFL } from "../../kernel/index.ts";
import { freeVariables, mkConst, mkEq, mkVar } from "../../kernel/index.ts";
import type { Term, Theorem } from "../../kernel/index.ts";
import { constantAt, destEq, stripFunType } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { ARITH_ss as LINEAR_ss, REDUCE_ss } from "../arithmetic/fragments.ts";
import { BASIC_REWRITES } from "../rewrite/rewrite.ts";
import { RuleSet } from "../rewrite/rule-set.ts";
import { sourceOf } from "../rewrite/rule.ts";
import { existing, standingRules, type Listed } from "../rewrite/standing-rules.ts";
import { AP_TERM, BETA_CONV, DISCH_ALL, ETA_CONV } from "../rules/index.ts";
import { GSYM, MK_BINOP, SYM_CONV, UNDISCH, lemma } from "../rules/index.ts";
import { DATATYPE_ss, datatypesOf } from "./datatypes.ts";
import { cancelAppends } from "./lists.ts";
import { CONDITIONAL } from "./reading.ts";
import { satisfy } from "./satisfy.ts";
import { Cong, extended, fragment, type Fragment, type Simpset } from "./simpset.ts";
import { unwindExists, unwindForall } from "./unwind.ts";

function rewriting(name: string, list: (context: Context) => readonly Listed[]): Fragment {
  return fragment(name, { rules: standingRules(CONDITIONAL, list) });
}

export function rewrites(theorems: readonly Theorem[]): Fragment {
  return fragment("rewrites", {
    rules: (context) => new RuleSet(context, CONDITIONAL, theorems.map(sourceOf)),
  });
}

const fromBool =
  (...names: readonly string[]) =>
  (context: Context): Theorem[] =>
    existing(context, "bool", names);

/** The theorems marked `[simp]` in these theories, or in all. */
function marked(name: string, theories?: readonly string[]): Fragment {
  return rewriting(name, (context) =>
    context.theories
      .withAttribute("simp")
      .filter(({ theory }) => theories?.includes(theory) ?? true),
  );
}

const BOOL_ss = fragment("BOOL", {
  rules: standingRules(
    CONDITIONAL,
    fromBool(
      ...BASIC_REWRITES,
      ...["COND_ID", "COND_BOOL_CLAUSES", "SELECT_REFL", "SELECT_REFL_2", "EXISTS_UNIQUE_REFL"],
      ...["EXCLUDED_MIDDLE", "EXCLUDED_MIDDLE_SYM", "NOT_AND", "NOT_AND_SYM"],
      ...[
        "LIFT_DISJ_EQ",
        "LIFT_IMP_DISJ",
        "RES_FORALL_TRUE",
        "RES_EXISTS_FALSE",
        "literal_case_THM",
      ],
    ),
  ),
  procedures: [{ name: "BETA_CONV", convert: (_, term) => BETA_CONV(term) }],
});

const NOT_ss = rewriting(
  "NOT",
  fromBool("NOT_IMP", "DE_MORGAN_THM", "NOT_FORALL_THM", "NOT_EXISTS_THM", "NOT_IFF_NOT"),
);

const CONG_ss = fragment("CONG", {
  congruences: fromBool("IMP_CONG", "COND_CONG", "RES_FORALL_CONG", "RES_EXISTS_CONG"),
});

const UNWIND_ss = fragment("UNWIND", {
  procedures: [
    { name: "UNWIND_EXISTS_CONV", convert: unwindExists },
    { name: "UNWIND_FORALL_CONV", convert: unwindForall },
  ],
});

/** ⊢ a = b ⇒ op a c = op b c,  or the same on the right */
function oneSided(operator: Term, side: 0 | 1): Theorem {
  const types = stripFunType(operator.type)[0];
  if (types.length < 2) throw new HolError("SimpL", "not a binary operator", operator);
  const [a, b] = ["a", "b"].map((name) => mkVar(name, types[side]));
  const [change, other] = [ASSUME(mkEq(a, b)), REFL(mkVar("c", types[1 - side]))];
  return DISCH(
    change.concl,
    side === 0 ? MK_BINOP(operator, change, other) : MK_BINOP(operator, other, change),
  );
}

/** Keeps the simplifier to the left operand of an operator. */
export const SimpL = (operator: Term): Fragment => Cong(oneSided(operator, 0));
export const SimpR = (operator: Term): Fragment => Cong(oneSided(operator, 1));
export const SimpLHS = SimpL(mkConst(EQUALS));
export const SimpRHS = SimpR(mkConst(EQUALS));

/** ⊢ a = b ⇒ (Abbrev (c = a) ⇔ Abbrev (c = b)) */
const abbreviationCongruence = lemma(({ signature }) =>
  DISCH_ALL(
    AP_TERM(constantAt(signature, "marker", "Abbrev"), UNDISCH(oneSided(mkConst(EQUALS), 1))),
  ),
);

/** An abbreviation keeps its shape: only what it stands for is simplified. */
const ABBREV_ss = fragment("ABBREV", {
  congruences: (context) =>
    context.findTheorem("marker", "Abbrev_def") ? [abbreviationCongruence(context)] : [],
});

/** In an equation a side without variables goes on the right. */
const NORMEQ_ss = fragment("NORMEQ", {
  procedures: [
    {
      name: "NORMEQ_CONV",
      isLate: true,
      convert(_, term) {
        const sides = destEq(term);
        return sides && isClosed(sides[0]) && !isClosed(sides[1]) ? SYM_CONV(term) : undefined;
      },
    },
  ],
});

export const LET_ss = rewriting("LET", fromBool("LET_THM"));
export const CONJ_ss = fragment("CONJ", { congruences: fromBool("AND_CONG") });
export const DISJ_ss = fragment("DISJ", { congruences: fromBool("OR_CONG") });
export const ETA_ss = fragment("ETA", {
  procedures: [{ name: "ETA_CONV", convert: (context, term) => ETA_CONV(context)(term) }],
});

/** Pulls disjunctions and existentials outwards, and pushes universals in. */
export const DNF_ss = rewriting("DNF", (context) => [
  ...fromBool(
    "FORALL_AND_THM",
    "EXISTS_OR_THM",
    "DISJ_IMP_THM",
    "IMP_CONJ_THM",
    "RIGHT_AND_OVER_OR",
    "LEFT_AND_OVER_OR",
  )(context),
  ...quantifiersOutwards(context),
]);

const quantifiersOutwards = lemma((context) =>
  [
    "LEFT_FORALL_IMP_THM",
    "RIGHT_FORALL_IMP_THM",
    "LEFT_EXISTS_AND_THM",
    "RIGHT_EXISTS_AND_THM",
  ].map((name) => GSYM(context, context.theorem("bool", name))),
);

export const SATISFY_ss = fragment("SATISFY", {
  procedures: [{ name: "SATISFY", isLate: true, convert: satisfy }],
});

/** Membership of a set comprehension. */
const SET_SPEC_ss = rewriting("SET_SPEC", (context) =>
  existing(context, "pred_set", ["GSPECIFICATION"]),
);

const LIST_EQ_ss = fragment("LIST_EQ", {
  procedures: [{ name: "LIST_EQ_SIMP_CONV", isLate: true, convert: cancelAppends }],
});

const NUMBER_THEORIES = ["num", "prim_rec", "arithmetic"];
const BASIC_THEORIES = ["combin", "pair", "sum", "option", ...NUMBER_THEORIES];

/** Linear arithmetic with the rewrites that it counts on, for a simpset that may lack them. */
export const ARITH_ss = { ...LINEAR_ss, rules: marked("ARITH", NUMBER_THEORIES).rules };

export const pure_ss: Simpset = { fragments: [], excluded: [] };
export const bool_ss = extended(pure_ss, BOOL_ss, NOT_ss, CONG_ss, UNWIND_ss);
export const std_ss = extended(
  bool_ss,
  REDUCE_ss,
  datatypesOf(BASIC_THEORIES),
  marked("STD", BASIC_THEORIES),
);
export const arith_ss = extended(std_ss, LINEAR_ss);
export const list_ss = extended(arith_ss, datatypesOf(["list"]), marked("LIST", ["list"]));
export const srw_ss = extended(
  bool_ss,
  ABBREV_ss,
  NORMEQ_ss,
  SET_SPEC_ss,
  LIST_EQ_ss,
  REDUCE_ss,
  DATATYPE_ss,
  marked("SIMP"),
);

/** What `simp`, `rw`, `fs` and the other short names simplify with. */
export const boss_ss = extended(srw_ss, LET_ss, LINEAR_ss);

function isClosed(term: Term): boolean {
  return term.variableBits === 0 || freeVariables([term]).size === 0;
}

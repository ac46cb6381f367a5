/** The standard fragments and simpsets. */
import { ALPHA_TYPE, ASSUME, DISCH, freeVariables, mkEq, mkVar } from "../../kernel/index.ts";
import type { Term, Theorem } from "../../kernel/index.ts";
import { constantAt, destEq, rator } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { ARITH_ss, REDUCE_ss } from "../arithmetic/fragments.ts";
import { BASIC_REWRITES } from "../rewrite/rewrite.ts";
import { RuleSet } from "../rewrite/rule-set.ts";
import { sourceOf } from "../rewrite/rule.ts";
import { existing, standingRules } from "../rewrite/standing-rules.ts";
import { AP_TERM, BETA_CONV, ETA_CONV, GSYM, SYM_CONV, lemma } from "../rules/index.ts";
import { DATATYPE_ss, datatypesOf } from "./datatypes.ts";
import { CONDITIONAL } from "./reading.ts";
import { extended, fragment, type Fragment, type Simpset } from "./simpset.ts";
import { unwindExists, unwindForall } from "./unwind.ts";

function rewriting(name: string, list: (context: Context) => readonly Theorem[]): Fragment {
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
      .flatMap((stored) => (theories?.includes(stored.theory) === false ? [] : stored.theorem)),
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

/** ⊢ a = b ⇒ (Abbrev (v = a) ⇔ Abbrev (v = b)) */
const abbreviationCongruence = lemma(({ signature }) => {
  const [v, a, b] = ["v", "a", "b"].map((name) => mkVar(name, ALPHA_TYPE));
  const inside = AP_TERM(rator(mkEq(v, a)), ASSUME(mkEq(a, b)));
  return DISCH(mkEq(a, b), AP_TERM(constantAt(signature, "marker", "Abbrev"), inside));
});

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

const BASIC_THEORIES = ["combin", "pair", "sum", "option", "num", "prim_rec", "arithmetic"];

export const pure_ss: Simpset = { fragments: [], excluded: [] };
export const bool_ss = extended(pure_ss, BOOL_ss, NOT_ss, CONG_ss, UNWIND_ss);
export const std_ss = extended(
  bool_ss,
  REDUCE_ss,
  datatypesOf(BASIC_THEORIES),
  marked("STD", BASIC_THEORIES),
);
export const arith_ss = extended(std_ss, ARITH_ss);
export const list_ss = extended(arith_ss, datatypesOf(["list"]), marked("LIST", ["list"]));
export const srw_ss = extended(
  bool_ss,
  ABBREV_ss,
  NORMEQ_ss,
  REDUCE_ss,
  DATATYPE_ss,
  marked("SIMP"),
);

/** What `simp`, `rw`, `fs` and the other short names simplify with. */
export const boss_ss = extended(srw_ss, LET_ss, ARITH_ss);

function isClosed(term: Term): boolean {
  return term.variableBits === 0 || freeVariables([term]).size === 0;
}

import { NUMERAL_INJECTION } from "../special-names.ts";
import type { ScopeChange } from "./change.ts";
import { packConstant, unqualify } from "./packed.ts";

export type NumberType = "num" | "int" | "real" | "rat" | "word";

/** For each kind of number, the operators that `prefer_…` and `deprecate_…` act on. */
const OPERATORS: Record<NumberType, Record<string, string>> = {
  num: {
    "+": "arithmetic$+",
    "-": "arithmetic$-",
    "*": "arithmetic$*",
    "<": "prim_rec$<",
    "<=": "arithmetic$<=",
    ">": "arithmetic$>",
    ">=": "arithmetic$>=",
    "**": "arithmetic$EXP",
    [NUMERAL_INJECTION]: "arithmetic$nat_elim__magic",
  },
  int: {
    ...signed("integer$int_", "add sub mul lt le gt ge neg of_num"),
    "/": "integer$int_div",
    "**": "integer$int_exp",
  },
  real: { ...signed("realax$real_", "add sub mul lt lte gt ge neg of_num"), "/": "realax$/" },
  rat: { ...signed("rat$rat_", "add sub mul les leq gre geq ainv of_num"), "/": "rat$rat_div" },
  word: {
    "+": "words$word_add",
    "-": "words$word_sub",
    "*": "words$word_mul",
    "<": "words$word_lt",
    "<=": "words$word_le",
    ">": "words$word_gt",
    ">=": "words$word_ge",
    "/": "words$word_quot",
    numeric_negate: "words$word_2comp",
  },
};

function signed(prefix: string, endings: string): Record<string, string> {
  const [add, sub, mul, lt, le, gt, ge, neg, ofNum] = endings.split(" ").map((end) => prefix + end);
  return {
    "+": add,
    "-": sub,
    "*": mul,
    "<": lt,
    "<=": le,
    ">": gt,
    ">=": ge,
    "~": neg,
    numeric_negate: neg,
    "&": ofNum,
    [NUMERAL_INJECTION]: ofNum,
  };
}

/** Makes a kind of number the first choice for numerals and arithmetic. */
export function prefer(type: NumberType): ScopeChange[] {
  return forOperators(type, type === "num" ? "overload" : "prefer-overload");
}

/** Makes it the last choice, or in the case of `num` no choice at all, as HOL4 does. */
export function deprecate(type: NumberType): ScopeChange[] {
  return forOperators(type, type === "num" ? "remove-overload" : "demote-overload");
}

function forOperators(
  type: NumberType,
  kind: "overload" | "remove-overload" | "prefer-overload" | "demote-overload",
): ScopeChange[] {
  return Object.entries(OPERATORS[type]).map(([name, constant]) => {
    return { kind, name, term: packConstant(unqualify(constant)) };
  });
}

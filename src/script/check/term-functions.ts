// The few ML functions on terms and types that antiquotations are often built with.
import { BOOL, isTerm, isType, mkFunType, mkVar, mkVartype } from "../../kernel/index.ts";
import type { Term, Type } from "../../kernel/index.ts";
import { itemsOf, stringOf, type Value } from "../calls/value.ts";
import type { Site } from "./site.ts";

type Meaning = Term | Type;
type Operand = Meaning | string | undefined;

/** By name. A tuple counts as several operands. */
const FUNCTIONS = new Map<string, (...operands: Operand[]) => Meaning | undefined>([
  ["bool", () => BOOL],
  ["alpha", () => mkVartype("'a")],
  ["beta", () => mkVartype("'b")],
  ["gamma", () => mkVartype("'c")],
  ["delta", () => mkVartype("'d")],
  ["ty_antiq", (type) => (isType(type) ? type : undefined)],
  ["type_of", (term) => (isTerm(term) ? term.type : undefined)],
  ["-->", (from, to) => (isType(from) && isType(to) ? mkFunType(from, to) : undefined)],
  [
    "mk_var",
    (name, type) => (typeof name === "string" && isType(type) ? mkVar(name, type) : undefined),
  ],
]);

export function computed(value: Value, site: Site): Meaning | undefined {
  if (value.kind !== "named") return undefined;
  const operands = value.args.flatMap((argument) => itemsOf(argument) ?? argument);
  return FUNCTIONS.get(value.name)?.(...operands.map((one) => stringOf(one) ?? site.meaning(one)));
}

// The few ML functions on terms and types that antiquotations are often built with.
import {
  BOOL,
  inst,
  isTerm,
  isType,
  mkConst,
  mkFunType,
  mkVar,
  mkVartype,
} from "../../kernel/index.ts";
import type { Term, Type, TypeVariable } from "../../kernel/index.ts";
import {
  constructorOf,
  everyItem,
  itemsOf,
  stringField,
  stringOf,
  type Maybe,
  type Value,
} from "../calls/value.ts";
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

/** The names that HOL4's syntax libraries give to common constants. */
const CONSTANTS = new Map([
  ["T", ["bool", "T"]],
  ["F", ["bool", "F"]],
  ["nil_tm", ["list", "NIL"]],
  ["cons_tm", ["list", "CONS"]],
  ["none_tm", ["option", "NONE"]],
  ["some_tm", ["option", "SOME"]],
  ["zero_tm", ["num", "0"]],
]);

function constantNamedBy(call: Value): (string | undefined)[] {
  const [name, record] = constructorOf(call);
  return name === "prim_mk_const" ? [stringField(record, "Thy"), stringField(record, "Name")] : [];
}

export function computed(value: Value, site: Site): Meaning | undefined {
  if (value.kind !== "named") return undefined;
  const { signature } = site.environment.scope;
  const [theory, name] = CONSTANTS.get(value.name) ?? constantNamedBy(value);
  const constant = theory && name && signature.constant(theory, name);
  if (constant) return mkConst(constant);
  if (value.name === "inst") return instantiated(value.args, site);
  const operands = value.args.flatMap((argument) => itemsOf(argument) ?? argument);
  return FUNCTIONS.get(value.name)?.(...operands.map((one) => stringOf(one) ?? site.meaning(one)));
}

/** `inst [alpha |-> “:num”, …] term`. */
function instantiated([pairs, term]: readonly Maybe[], site: Site): Term | undefined {
  const bindings = everyItem(pairs, (pair): [TypeVariable, Type] | undefined => {
    const [variable, type] =
      itemsOf(constructorOf(pair)[1])?.map((part) => site.meaning(part)) ?? [];
    return isType(variable) && variable.kind === "variable" && isType(type)
      ? [variable, type]
      : undefined;
  });
  const general = site.meaning(term);
  return bindings && isTerm(general) ? inst(bindings, general) : undefined;
}

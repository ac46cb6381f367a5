import {
  ABS,
  ASSUME,
  BETA,
  DEDUCT_ANTISYM,
  EQ_MP,
  INST,
  INST_TYPE,
  MK_COMB,
  REFL,
  TRANS,
} from "../../kernel/index.ts";
import {
  mkVartype,
  type Term,
  type Theorem,
  type Type,
  type TypeVariable,
} from "../../kernel/index.ts";
import { PROVE_HYP, SYM } from "../rules/index.ts";
import { itemsOf, pairOf, type Stack } from "./stack.ts";

export const typeVariable = (name: string): TypeVariable => mkVartype(`'${name}`);

const BINARY_RULES = new Map<string, (first: Theorem, second: Theorem) => Theorem>([
  ["appThm", MK_COMB],
  ["deductAntisym", DEDUCT_ANTISYM],
  ["eqMp", EQ_MP],
  ["proveHyp", PROVE_HYP],
  ["trans", TRANS],
]);

const TERM_RULES = new Map<string, (term: Term) => Theorem>([
  ["assume", ASSUME],
  ["betaConv", BETA],
  ["refl", REFL],
]);

/** The theorem that the command infers from the top of the stack, if it is a rule. */
export function inference(command: string, stack: Stack): Theorem | undefined {
  const ofTerm = TERM_RULES.get(command);
  if (ofTerm !== undefined) return ofTerm(stack.pop("term"));
  const binary = BINARY_RULES.get(command);
  if (binary === undefined && !["sym", "absThm", "subst"].includes(command)) return undefined;
  const theorem = stack.pop("theorem");
  if (binary !== undefined) return binary(stack.pop("theorem"), theorem);
  if (command === "sym") return SYM(theorem);
  if (command === "absThm") return ABS(stack.pop("variable"), theorem);
  const [typeItems, termItems] = pairOf("list", "list", stack.popItem()).map(itemsOf);
  const types = typeItems.map((item): [TypeVariable, Type] => {
    const [name, type] = pairOf("name", "type", item);
    return [typeVariable(name), type];
  });
  const typed = types.length === 0 ? theorem : INST_TYPE(types, theorem);
  return termItems.length === 0
    ? typed
    : INST(
        termItems.map((item) => pairOf("variable", "term", item)),
        typed,
      );
}

/** Makes recursive functions part of the theory. */
import type { Theorem } from "../../kernel/index.ts";
import { GENL, LIST_CONJ } from "../../proof/rules/index.ts";
import type { Context } from "../../theory/context.ts";
import { variablesOf, type Clause } from "../clause.ts";
import type { RecursiveFunctions } from "./functions.ts";

/** Enters the functions, and stores their clauses, each closed, as one definition. */
export function storeFunctions(
  context: Context,
  { constants, equations }: RecursiveFunctions,
  clauses: readonly Clause[],
  { name, attributes }: { readonly name: string; readonly attributes?: readonly string[] },
): Theorem {
  const closed = equations.map((equation, i) => GENL(context, variablesOf(clauses[i]), equation));
  return context.atomically(() => {
    for (const constant of constants) context.enterConstant(constant);
    return context.save(name, LIST_CONJ(context, closed), { theoremClass: "Def", attributes });
  });
}

/** Definitions that the recursion theorem of a datatype gives at once. */
import { mkVar, type Term } from "../../kernel/index.ts";
import type { Diagnostic } from "../../syntax/diagnostic.ts";
import { listMkApp, stripFunType } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { unmentioned } from "../allelse.ts";
import { byFunction, type Clause, type WrittenClause } from "../clause.ts";
import { tryRecursiveFunctions, type RecursiveFunctions } from "../recursion/functions.ts";
import { missingCases } from "./warnings.ts";

/** The functions, if the clauses are primitive recursive over one family of types. */
export function primitiveRecursion(
  context: Context,
  clauses: readonly Clause[],
): RecursiveFunctions | undefined {
  // The first function may be over a type that the family is nested in, such as a list.
  const axioms = Array.from(byFunction(clauses).values(), ([first]) => {
    const pattern = first.patterns.find(isConstructed);
    return pattern && context.typeBase.of(pattern.type)?.find("axiom");
  });
  for (const axiom of new Set(axioms)) {
    const functions = axiom && tryRecursiveFunctions(context, axiom, clauses);
    if (functions) return functions;
  }
  return undefined;
}

/** The warnings for the constructors that primitive recursive clauses leave out. */
export function missingConstructors(
  context: Context,
  clauses: readonly WrittenClause[],
): Diagnostic[] {
  return [...byFunction(clauses).values()].flatMap((own) => {
    const [{ patterns }] = own;
    const position = patterns.findIndex(isConstructed);
    const { type } = patterns[position];
    const all = context.typeBase.of(type)?.constructorsAt(type) ?? [];
    const missing = unmentioned(all, own, position).map((constructor) => {
      const fields = stripFunType(constructor.type)[0].map((field) => mkVar("_", field));
      return { patterns: patterns.with(position, listMkApp(constructor, fields)) };
    });
    return missingCases(context, own, missing);
  });
}

function isConstructed({ kind }: Term): boolean {
  return kind !== "var";
}

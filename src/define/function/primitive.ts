/** Definitions that the recursion theorem of a datatype gives at once. */
import { mkVar, type Term, type Theorem } from "../../kernel/index.ts";
import type { Diagnostic } from "../../syntax/diagnostic.ts";
import { listMkApp, stripFunType } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { tryRecursiveFunctions } from "../recursion/existence.ts";
import { unmentioned } from "./allelse.ts";
import { byFunction, closureOf, type Clause, type WrittenClause } from "./clause.ts";
import { missingCases } from "./coverage.ts";

/** ⊢ ∃functions. clauses,  if they are primitive recursive over one family of types */
export function primitiveRecursion(
  context: Context,
  clauses: readonly Clause[],
): Theorem | undefined {
  const groups = byFunction(clauses);
  const statements = clauses.map((clause) => closureOf(context, clause));
  // The first function may be over a type that the family is nested in, such as a list.
  const axioms = Array.from(groups.values(), ([first]) => {
    const pattern = first.patterns.find(isConstructed);
    return pattern && context.typeBase.of(pattern.type)?.find("axiom");
  });
  for (const axiom of new Set(axioms)) {
    const existence =
      axiom && tryRecursiveFunctions(context, axiom, [...groups.keys()], statements);
    if (existence) return existence;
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

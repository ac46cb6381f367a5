// HOL4's declarations that give a name a meaning, or take one away.
import { abbreviateType, overload } from "../elaborate/scope/declare.ts";
import { packTerm } from "../elaborate/scope/packed.ts";
import type { Term, Type } from "../kernel/index.ts";
import type { Context } from "./context.ts";
import type { NotationChanges } from "./notation.ts";

/** A `local` change is not exported with the theory. */
export function changeNotation(context: Context, changes: NotationChanges, local = false): void {
  context.notation[local ? "changeLocally" : "change"](changes);
}

export function overloadOn(
  context: Context,
  name: string,
  term: Term,
  { local, inferior }: { readonly local?: boolean; readonly inferior?: boolean } = {},
): void {
  const grammar = [{ kind: "overload", name, meaning: packTerm(term) }] as const;
  changeNotation(context, { grammar, scope: [overload(name, term, inferior)] }, local);
}

export function abbreviate(
  context: Context,
  name: string,
  type: Type,
  { local, printed = false }: { readonly local?: boolean; readonly printed?: boolean } = {},
): void {
  const scope = [abbreviateType({ theory: context.theory, name }, type, printed)];
  changeNotation(context, { grammar: [{ kind: "type", name }], scope }, local);
}

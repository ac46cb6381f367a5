/** The equations that define functions, taken apart. */
import { freeVariables, mkEq, typeVariables, type Term, type Var } from "../kernel/index.ts";
import type { Span } from "../syntax/diagnostic.ts";
import { destEq, listMkApp, listMkForall, stripApp, stripForall } from "../terms/index.ts";
import type { Context } from "../theory/context.ts";
import { stronglyConnected } from "./components.ts";

/** `∀quantified. head patterns = right` */
export interface Clause {
  readonly quantified?: readonly Var[];
  readonly head: Var;
  readonly patterns: readonly Term[];
  readonly right: Term;
}

export interface WrittenClause extends Clause {
  readonly span: Span;
}

export function readClause(term: Term): Clause | undefined {
  const [quantified, body] = stripForall(term);
  const sides = destEq(body);
  if (!sides) return undefined;
  const [head, patterns] = stripApp(sides[0]);
  return head.kind === "var" ? { quantified, head, patterns, right: sides[1] } : undefined;
}

export function leftOf({ head, patterns }: Clause): Term {
  return listMkApp(head, patterns);
}

/** The variables that were quantified by hand, then the others of the left side. */
export function variablesOf({ quantified = [], patterns }: Clause): Var[] {
  return [...new Set([...quantified, ...freeVariables(patterns)])];
}

export function closureOf({ signature }: Context, clause: Clause): Term {
  return listMkForall(signature, variablesOf(clause), mkEq(leftOf(clause), clause.right));
}

/** The clauses of each function, in order of its first. */
export function byFunction<C extends Pick<Clause, "head">>(clauses: readonly C[]): Map<Var, C[]> {
  const groups = new Map(clauses.map(({ head }): [Var, C[]] => [head, []]));
  for (const clause of clauses) groups.get(clause.head)?.push(clause);
  return groups;
}

/** The clauses of each set of functions that all call one another, after those that it calls. */
export function callGroups<C extends Clause>(clauses: readonly C[]): C[][] {
  const functions = [...byFunction(clauses).values()];
  const calledBy = (own: readonly C[]): C[][] => {
    const free = freeVariables(own.map(({ right }) => right));
    return functions.filter(([{ head }]) => free.has(head));
  };
  return stronglyConnected(functions, calledBy).map((group) => group.flat());
}

/** Functions that are defined together must have the same type variables. Says which does not. */
export function lackedTypeVariable(
  heads: readonly Var[],
  schematics: readonly Var[] = [],
): string | undefined {
  const own = heads.map((head) => typeVariables([head, ...schematics].map(({ type }) => type)));
  for (const [i, variables] of own.entries()) {
    for (const variable of variables) {
      const lacking = heads.find((_, j) => !own[j].has(variable));
      if (!lacking) continue;
      return `${heads[i].name} has the type variable ${variable.name} and ${lacking.name} has not, so they cannot be defined together`;
    }
  }
  return undefined;
}

export function isRecursive(clauses: readonly Clause[]): boolean {
  const free = freeVariables(clauses.map(({ right }) => right));
  return clauses.some(({ head }) => free.has(head));
}

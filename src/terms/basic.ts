/** Applications, abstractions, equations and implications: the shapes that need no theory. */
import { BOOL, EQUALS, HolError, IMPLIES } from "../kernel/index.ts";
import { mkAbs, mkApp, mkImp, operandsOf } from "../kernel/index.ts";
import type { Term, Var } from "../kernel/index.ts";

export type Binding = [bound: Var, body: Term];
export type Operands = [left: Term, right: Term];

/** What a `dest…` function found in `term`, for a caller that cannot go on without it. */
export function shaped<T>(
  origin: string,
  shape: string,
  dest: (term: Term) => T | undefined,
  term: Term,
): T {
  const parts = dest(term);
  if (parts === undefined) throw new HolError(origin, `not ${shape}`, term);
  return parts;
}

/** The immediate subterms, with a bound variable among them. */
export function partsOf(term: Term): readonly Term[] {
  return destApp(term) ?? destAbs(term) ?? [];
}

export function totalSize(terms: readonly Term[]): number {
  return terms.reduce((sum, { size }) => sum + size, 0);
}

export function destApp(term: Term): Operands | undefined {
  return term.kind === "app" ? [term.rator, term.rand] : undefined;
}

export function listMkApp(head: Term, args: readonly Term[]): Term {
  let term = head;
  for (const arg of args) term = mkApp(term, arg);
  return term;
}

export function stripApp(term: Term): [head: Term, args: Term[]] {
  // An array that grows takes room for many more items than most applications have.
  let count = 0;
  for (let rest = term; rest.kind === "app"; rest = rest.rator) count++;
  const args = new Array<Term>(count);
  let head = term;
  for (; head.kind === "app"; head = head.rator) args[--count] = head.rand;
  return [head, args];
}

export function headOf(term: Term): Term {
  let head = term;
  while (head.kind === "app") head = head.rator;
  return head;
}

export function mkBinop(operator: Term, left: Term, right: Term): Term {
  return mkApp(mkApp(operator, left), right);
}

export function destAbs(term: Term): Binding | undefined {
  return term.kind === "abs" ? [term.bound, term.body] : undefined;
}

export function listMkAbs(variables: readonly Var[], body: Term): Term {
  return variables.reduceRight<Term>((term, variable) => mkAbs(variable, term), body);
}

export function stripAbs(term: Term): [variables: Var[], body: Term] {
  return stripRight(destAbs, term);
}

export function destEq(term: Term): Operands | undefined {
  return operandsOf(EQUALS, term);
}

/** The sides of an equation between formulas. */
export function destIff(term: Term): Operands | undefined {
  const sides = destEq(term);
  return sides?.[0].type === BOOL ? sides : undefined;
}

export function isEq(term: Term): boolean {
  return destEq(term) !== undefined;
}

export function lhs(equation: Term): Term {
  return shaped("lhs", "an equation", destEq, equation)[0];
}

export function rhs(equation: Term): Term {
  return shaped("rhs", "an equation", destEq, equation)[1];
}

export function rator(term: Term): Term {
  return shaped("rator", "an application", destApp, term)[0];
}

export function rand(term: Term): Term {
  return shaped("rand", "an application", destApp, term)[1];
}

/** Unlike HOL4's `dest_imp`, this does not take `¬p` for `p ⇒ F`. */
export function destImp(term: Term): Operands | undefined {
  return operandsOf(IMPLIES, term);
}

export function isImp(term: Term): boolean {
  return destImp(term) !== undefined;
}

export function listMkImp(antecedents: readonly Term[], consequent: Term): Term {
  return antecedents.reduceRight((term, antecedent) => mkImp(antecedent, term), consequent);
}

export function stripImp(term: Term): [antecedents: Term[], consequent: Term] {
  return stripRight(destImp, term);
}

/** Applies `dest` down the right side for as long as it fits: the left parts, and what remains. */
export function stripRight<T>(
  dest: (term: Term) => [T, Term] | undefined,
  term: Term,
): [T[], Term] {
  const items: T[] = [];
  let rest = term;
  for (let parts = dest(rest); parts; parts = dest(rest)) {
    items.push(parts[0]);
    rest = parts[1];
  }
  return [items, rest];
}

/** The leaves of the tree that `dest` takes apart, however it is nested, from left to right. */
export function flatten<T>(dest: (node: T) => readonly T[] | undefined, root: T): T[] {
  const leaves: T[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const parts = dest(node);
    if (!parts) leaves.push(node);
    else for (let i = parts.length - 1; i >= 0; i--) pending.push(parts[i]);
  }
  return leaves;
}

/** Joins one or more items, nested to the right. */
export function joinRight<T>(
  origin: string,
  items: readonly T[],
  join: (left: T, right: T) => T,
): T {
  if (items.length === 0) throw new HolError(origin, "the list is empty");
  return items.reduceRight((right, left) => join(left, right));
}

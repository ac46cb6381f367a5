import { mkVar, type Term, type Var } from "./term.ts";
import { typeVariables, type Type, type TypeVariable } from "./type.ts";

/** A term up to this size is cheaper to visit again than to remember, and safe to recurse on. */
export const SMALL = 200;

/** Visits subterms from left to right, and large shared ones once. `visit` says whether to go in. */
export function walk(root: Term, visit: (term: Term) => boolean): void {
  const seen = root.size > SMALL ? new Set<Term>() : undefined;
  const pending = [root];
  for (let term = pending.pop(); term; term = pending.pop()) {
    if (term.size > SMALL && seen?.size === seen?.add(term).size) continue;
    if (!visit(term)) continue;
    if (term.kind === "app") pending.push(term.rand, term.rator);
    else if (term.kind === "abs") pending.push(term.body, term.bound);
  }
}

export function isFreeIn(variable: Var, root: Term): boolean {
  if ((root.variableBits & variable.variableBits) === 0) return false;
  let found = false;
  walk(root, (term) => {
    found ||= term === variable;
    if (found || (term.variableBits & variable.variableBits) === 0) return false;
    return term.kind !== "abs" || term.bound !== variable;
  });
  return found;
}

/** The free variables of some terms, in order of first occurrence. */
export function freeVariables(terms: Iterable<Term>): Set<Var> {
  const free = new Set<Var>();
  const bound = new Set<Var>();
  // What was seen under a binder may have more free variables outside it.
  let seen: Set<Term> | undefined;
  const pending: (Term | { kind: "exit"; from: Var; seen: typeof seen })[] = [...terms].reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (next.kind === "exit") {
      bound.delete(next.from);
      seen = next.seen;
    } else if (next.kind === "var") {
      if (!bound.has(next)) free.add(next);
    } else if (next.variableBits !== 0 && !seen?.has(next)) {
      if (next.size > SMALL) (seen ??= new Set()).add(next);
      if (next.kind === "app") pending.push(next.rand, next.rator);
      if (next.kind !== "abs") continue;
      if (!bound.has(next.bound)) {
        pending.push({ kind: "exit", from: next.bound, seen });
        bound.add(next.bound);
        seen = undefined;
      }
      pending.push(next.body);
    }
  }
  return free;
}

export function typeVariablesIn(root: Term): Set<TypeVariable> {
  const types = new Set<Type>();
  walk(root, (term) => {
    if (term.size === 1) types.add(term.type);
    return term.isPolymorphic;
  });
  return typeVariables(types);
}

/** `variable`, with primes added until its name is that of none of `avoid`. */
export function primed(variable: Var, avoid: Iterable<Var>): Var {
  const taken = new Set(Array.from(avoid, ({ name }) => name));
  let { name } = variable;
  while (taken.has(name)) name += "'";
  return mkVar(name, variable.type);
}

/** The pairs of binders that enclose two subterms, innermost first, from the first that differs. */
interface Binders {
  readonly left: Var;
  readonly right: Var;
  readonly variableBits: number;
  readonly outer: Binders | undefined;
}

/** Whether two terms are equal up to the names of bound variables. */
export function aconv(first: Term, second: Term): boolean {
  if (first === second) return true;
  if (first.hash !== second.hash) return false;
  let compared: Map<Term, [Term, Binders | undefined]> | undefined;
  const pending: [Term, Term, Binders | undefined][] = [[first, second, undefined]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [a, b, enclosing] = next;
    const mayBeBound = (a.variableBits | b.variableBits) & (enclosing?.variableBits ?? 0);
    let binders = mayBeBound ? enclosing : undefined;
    if (a === b && !binders) continue;
    if (a.type !== b.type) return false;
    if (a.size > SMALL) {
      const earlier = (compared ??= new Map()).get(a);
      if (earlier?.[0] === b && earlier[1] === binders) continue;
      compared.set(a, [b, binders]);
    }
    if (a.kind === "app" && b.kind === "app") {
      pending.push([a.rand, b.rand, binders], [a.rator, b.rator, binders]);
    } else if (a.kind === "abs" && b.kind === "abs") {
      if (binders || a.bound !== b.bound) {
        const variableBits =
          a.bound.variableBits | b.bound.variableBits | (binders?.variableBits ?? 0);
        binders = { left: a.bound, right: b.bound, variableBits, outer: binders };
      }
      pending.push([a.body, b.body, binders]);
    } else {
      while (binders && binders.left !== a && binders.right !== b) binders = binders.outer;
      if (binders ? binders.left !== a || binders.right !== b : a !== b) return false;
    }
  }
  return true;
}

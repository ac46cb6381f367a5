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

type Comparison = readonly [Term, Term, Binders | undefined];

/** Whether two terms are equal up to the names of bound variables. */
export function aconv(first: Term, second: Term): boolean {
  if (first === second || first.hash !== second.hash) return first === second;
  const large: Comparison[] = [];
  if (!partsAgree(first, second, undefined, large)) return false;
  let compared: Map<Term, Comparison> | undefined;
  for (let next = large.pop(); next; next = large.pop()) {
    const [a, b, binders] = next;
    const earlier = (compared ??= new Map()).get(a);
    if (earlier?.[1] === b && earlier[2] === binders) continue;
    compared.set(a, next);
    if (!partsAgree(a, b, binders, large)) return false;
  }
  return true;
}

/** Compares small terms at once, and leaves the others in `large`. */
function agree(a: Term, b: Term, enclosing: Binders | undefined, large: Comparison[]): boolean {
  const mayBeBound = (a.variableBits | b.variableBits) & (enclosing?.variableBits ?? 0);
  const binders = mayBeBound ? enclosing : undefined;
  if (a === b && !binders) return true;
  if (a.size <= SMALL) return partsAgree(a, b, binders, large);
  large.push([a, b, binders]);
  return true;
}

function partsAgree(a: Term, b: Term, outer: Binders | undefined, large: Comparison[]): boolean {
  if (a.type !== b.type) return false;
  if (a.kind === "app" && b.kind === "app") {
    return agree(a.rator, b.rator, outer, large) && agree(a.rand, b.rand, outer, large);
  }
  if (a.kind === "abs" && b.kind === "abs") {
    const [left, right] = [a.bound, b.bound];
    const variableBits = left.variableBits | right.variableBits | (outer?.variableBits ?? 0);
    const inner = outer || left !== right ? { left, right, variableBits, outer } : undefined;
    return agree(a.body, b.body, inner, large);
  }
  let pair = outer;
  while (pair && pair.left !== a && pair.right !== b) pair = pair.outer;
  return pair ? pair.left === a && pair.right === b : a === b;
}

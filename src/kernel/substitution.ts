import { HolError } from "./error.ts";
import { checkTerm, checkVar, mkAbs, mkApp, mkConst, mkVar } from "./term.ts";
import type { Abs, Term, Var } from "./term.ts";
import { typeInstantiator, type Type, type TypeSubstitution } from "./type.ts";
import { SMALL, freeVariables, isFreeIn, primed, walk } from "./variables.ts";

export type Substitution = Iterable<readonly [Var, Term]>;

/** Gives the result for a subterm, or `undefined` to have it made from those for its parts. */
type Replace = (term: Term) => Term | undefined;

/** Rebuilds `root`. What does not change is kept, and what was shared stays shared. */
export function rebuild(root: Term, replace: Replace): Term {
  checkTerm("subst", root);
  if (root.size <= SMALL) return resultFor(root, replace);
  // Large subterms are done first, from the bottom up, so that the recursion stays shallow.
  const done = new Map<Term, Term>();
  const pending: [term: Term, partsAreDone: boolean][] = [[root, false]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [term, partsAreDone] = next;
    if (term.size <= SMALL || done.has(term)) continue;
    const image = partsAreDone ? fromParts(term, replace, done) : replace(term);
    if (image) done.set(term, image);
    else pending.push([term, true]);
    if (!image && term.kind === "abs") pending.push([term.body, false]);
    if (!image && term.kind === "app") pending.push([term.rand, false], [term.rator, false]);
  }
  return resultFor(root, replace, done);
}

function resultFor(term: Term, replace: Replace, done?: Map<Term, Term>): Term {
  return (term.size > SMALL ? done?.get(term) : replace(term)) ?? fromParts(term, replace, done);
}

function fromParts(term: Term, replace: Replace, done?: Map<Term, Term>): Term {
  if (term.kind === "app") {
    const rator = resultFor(term.rator, replace, done);
    const rand = resultFor(term.rand, replace, done);
    return rator === term.rator && rand === term.rand ? term : mkApp(rator, rand);
  }
  if (term.kind !== "abs") return term;
  const bound = resultFor(term.bound, replace) as Var;
  const body = resultFor(term.body, replace, done);
  return bound === term.bound && body === term.body ? term : mkAbs(bound, body);
}

/** The function that replaces free variables all at once, renaming binders that would capture. */
export function substituter(substitution: Substitution): (term: Term) => Term {
  const images = new Map<Var, Term>();
  let replacedBits = 0;
  let incomingBits = 0;
  for (const [variable, image] of substitution) {
    checkVar("subst", variable);
    checkTerm("subst", image);
    if (variable.type !== image.type) {
      throw new HolError("subst", "a variable and its replacement differ in type", variable, image);
    }
    if (!images.has(variable)) images.set(variable, image);
    if (image === variable) continue;
    replacedBits |= variable.variableBits;
    incomingBits |= image.variableBits;
  }
  let incoming: Set<Var> | undefined;
  const replace: Replace = (term) => {
    if ((term.variableBits & replacedBits) === 0) return term;
    if (term.kind === "var") return images.get(term);
    if (term.kind !== "abs") return undefined;
    const mayCapture =
      (term.bound.variableBits & incomingBits) !== 0 &&
      (incoming ??= freeVariables(images.values())).has(term.bound);
    return mayCapture || images.has(term.bound) ? underBinder(images, term) : undefined;
  };
  return (root) => rebuild(root, replace);
}

/** Substitution in an abstraction whose variable may hide an entry, or capture an image. */
function underBinder(images: ReadonlyMap<Var, Term>, abs: Abs): Term | undefined {
  const captures = [...images].some(([v, image]) => isFreeIn(abs.bound, image) && isFreeIn(v, abs));
  if (!captures && (images.get(abs.bound) ?? abs.bound) === abs.bound) return undefined;
  const bound = captures ? primed(abs.bound, freeVariables([abs, ...images.values()])) : abs.bound;
  const body = subst(new Map(images).set(abs.bound, bound), abs.body);
  return body === abs.body ? abs : mkAbs(bound, body);
}

/** Instantiates the types in `root`, renaming binders that would capture. */
export function instantiate(instType: (type: Type) => Type, root: Term): Term {
  let overloaded: Set<string> | undefined;
  return rebuild(root, (term) => {
    if (!term.isPolymorphic) return term;
    if (term.kind === "var") return mkVar(term.name, instType(term.type));
    if (term.kind === "const") return mkConst(term.constant, instType(term.type));
    if (term.kind === "app") return undefined;
    const { name, type } = term.bound;
    if (!(overloaded ??= namesWithSeveralTypes(root)).has(name)) return undefined;
    const free = [...freeVariables([term])];
    if (!free.some((v) => v.name === name && instType(v.type) === instType(type))) return undefined;
    const bound = primed(term.bound, free);
    return instantiate(instType, mkAbs(bound, subst([[term.bound, bound]], term.body)));
  });
}

/** Only variables with these names can become one by instantiation. */
function namesWithSeveralTypes(root: Term): Set<string> {
  const types = new Map<string, Type>();
  const names = new Set<string>();
  walk(root, (term) => {
    if (term.kind !== "var") return term.variableBits !== 0;
    if ((types.get(term.name) ?? term.type) !== term.type) names.add(term.name);
    types.set(term.name, term.type);
    return false;
  });
  return names;
}

/** Of two entries for one variable, the first counts. */
export function subst(substitution: Substitution, term: Term): Term {
  return substituter(substitution)(term);
}

export function inst(substitution: TypeSubstitution, term: Term): Term {
  return instantiate(typeInstantiator(substitution), term);
}

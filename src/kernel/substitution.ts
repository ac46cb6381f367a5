import { HolError } from "./error.ts";
import { checkTerm, checkVar, mkAbs, mkApp, mkConst, mkVar } from "./term.ts";
import type { Abs, Term, Var } from "./term.ts";
import { typeInstantiator, type Type, type TypeSubstitution } from "./type.ts";
import { SMALL, freeVariables, isFreeIn, primed, walk } from "./variables.ts";

export type Substitution = Iterable<readonly [Var, Term]>;

/**
 * Rebuilds `root`, where `replace` gives the result for a subterm, or `undefined` to have it made
 * from the results for its parts. What does not change is kept, and what was shared stays shared.
 */
export function rebuild(root: Term, replace: (term: Term) => Term | undefined): Term {
  const done = root.size > SMALL ? new Map<Term, Term>() : undefined;
  const result = (term: Term): Term =>
    (term.size > SMALL ? done?.get(term) : replace(term)) ?? fromParts(term);
  const fromParts = (term: Term): Term => {
    if (term.kind === "app") {
      const [rator, rand] = [result(term.rator), result(term.rand)];
      return rator === term.rator && rand === term.rand ? term : mkApp(rator, rand);
    }
    if (term.kind !== "abs") return term;
    const [bound, body] = [result(term.bound) as Var, result(term.body)];
    return bound === term.bound && body === term.body ? term : mkAbs(bound, body);
  };
  // Large subterms are done first, from the bottom up, so that the recursion stays shallow.
  const pending: [term: Term, partsAreDone: boolean][] = [[root, false]];
  for (let next = pending.pop(); done && next; next = pending.pop()) {
    const [term, partsAreDone] = next;
    if (term.size <= SMALL || done.has(term)) continue;
    const image = partsAreDone ? fromParts(term) : replace(term);
    if (image) done.set(term, image);
    else if (term.kind === "abs") pending.push([term, true], [term.body, false]);
    else if (term.kind === "app")
      pending.push([term, true], [term.rand, false], [term.rator, false]);
  }
  return result(root);
}

/** The function that replaces free variables all at once, renaming binders that would capture. */
export function substituter(substitution: Substitution): (term: Term) => Term {
  const images = new Map<Var, Term>();
  let [replacedBits, incomingBits] = [0, 0];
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
  const isIncoming = (variable: Var): boolean =>
    (variable.variableBits & incomingBits) !== 0 &&
    (incoming ??= freeVariables(images.values())).has(variable);
  const captures = (abs: Abs): boolean =>
    isIncoming(abs.bound) &&
    [...images].some(([variable, image]) => isFreeIn(abs.bound, image) && isFreeIn(variable, abs));

  const replace = (term: Term): Term | undefined => {
    if ((term.variableBits & replacedBits) === 0) return term;
    if (term.kind === "var") return images.get(term);
    if (term.kind !== "abs") return undefined;
    const bound = captures(term)
      ? primed(term.bound, freeVariables([term.body, ...images.values()]))
      : term.bound;
    if (bound === term.bound && (images.get(bound) ?? bound) === bound) return undefined;
    const body = subst(new Map(images).set(term.bound, bound), term.body);
    return body === term.body ? term : mkAbs(bound, body);
  };
  return (term) => {
    checkTerm("subst", term);
    return rebuild(term, replace);
  };
}

/** The function that instantiates type variables, renaming binders that would capture. */
export function instantiator(substitution: TypeSubstitution): (term: Term) => Term {
  const instType = typeInstantiator(substitution);
  return function instantiate(root: Term): Term {
    checkTerm("inst", root);
    let overloaded: Set<string> | undefined;
    return rebuild(root, (term) => {
      if (!term.isPolymorphic) return term;
      if (term.kind === "var") return mkVar(term.name, instType(term.type));
      if (term.kind === "const") return mkConst(term.constant, instType(term.type));
      if (term.kind === "app") return undefined;
      const { name, type } = term.bound;
      if (!(overloaded ??= namesWithSeveralTypes(root)).has(name)) return undefined;
      const free = [...freeVariables([term])];
      if (!free.some((v) => v.name === name && instType(v.type) === instType(type)))
        return undefined;
      const bound = primed(term.bound, free);
      return instantiate(mkAbs(bound, subst([[term.bound, bound]], term.body)));
    });
  };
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
  return instantiator(substitution)(term);
}

import type { Type } from "../../../kernel/index.ts";
import type { Clause, Derivation, Literal } from "./clause.ts";
import { compound, visitSubtrees, type Compound, type Functor, type Tree } from "./term.ts";
import type { Trail } from "./trail.ts";

/**
 * What model elimination must be told about equality, symmetry apart: reflexivity, and that
 * equals can be put for equals, one argument at a time. That includes transitivity.
 */
export function equalityAxioms(
  clauses: readonly Clause[],
  trail: Trail,
  equalityAt: (sort: Type) => Functor,
): Clause[] {
  const literals = clauses.flatMap((clause) => clause.literals);
  const predicates = new Set(literals.map(({ atom }) => atom.functor));
  const functions = new Set<Functor>();
  for (const arg of literals.flatMap(({ atom }) => atom.args)) {
    visitSubtrees(arg, ({ functor }) => functor && functions.add(functor));
  }
  // A set's iterator also visits what is added meanwhile.
  const equated = new Set(
    literals.flatMap(({ positive, atom }) =>
      positive && atom.functor.isEquality ? [atom.functor.argumentSorts[0]] : [],
    ),
  );
  for (const sort of equated) {
    for (const f of functions) if (f.argumentSorts.includes(sort)) equated.add(f.sort);
  }
  for (const sort of equated) predicates.add(equalityAt(sort));

  const equation = (sort: Type, a: Tree, b: Tree): Compound => compound(equalityAt(sort), [a, b]);
  const axiom = (derivation: Derivation, ...parts: Literal[]): Clause => ({
    literals: parts,
    derivation,
    fromGoal: false,
  });
  const holds = (atom: Compound): Literal => ({ positive: true, atom });
  const fails = (atom: Compound): Literal => ({ positive: false, atom });

  const substitutivity = (functor: Functor, sort: Type, place: number): Clause => {
    const args = functor.argumentSorts.map((each) => trail.fresh(each));
    const other = trail.fresh(sort);
    const premise = equation(sort, args[place], other);
    const [before, after] = [args, args.with(place, other)].map((each) => compound(functor, each));
    const rewritten = (atom: Compound, result: Compound, target: Derivation): Derivation => {
      const source: Derivation = { rule: "excluded middle", atom: premise };
      return { rule: "rewriting", equation: premise, source, literal: holds(atom), result, target };
    };
    if (predicates.has(functor)) {
      const derivation = rewritten(before, after, { rule: "excluded middle", atom: before });
      return axiom(derivation, holds(after), fails(premise), fails(before));
    }
    const [atom, result] = [before, after].map((right) => equation(functor.sort, before, right));
    return axiom(
      rewritten(atom, result, { rule: "reflexivity", atom }),
      holds(result),
      fails(premise),
    );
  };

  const reflexivity = [...predicates].flatMap(({ isEquality, argumentSorts: [sort] }) => {
    if (!isEquality) return [];
    const x = trail.fresh(sort);
    const atom = equation(sort, x, x);
    return [axiom({ rule: "reflexivity", atom }, holds(atom))];
  });
  const congruences = [...new Set([...functions, ...predicates])].flatMap((functor) =>
    functor.argumentSorts.flatMap((sort, place) =>
      equated.has(sort) && !(functor.isEquality && place === 0)
        ? [substitutivity(functor, sort, place)]
        : [],
    ),
  );
  return [...reflexivity, ...congruences];
}

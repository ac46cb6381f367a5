/** The rules of the superposition calculus, applied between one clause and those before it. */
import { intern } from "../../../kernel/index.ts";
import { readings, resolution, type Clause, type Derivation, type Literal } from "./clause.ts";
import { Kept, orientations } from "./kept.ts";
import { greater, outweighs } from "./order.ts";
import { compound, mapArguments, replaceWithin, same, visitSubtrees } from "./term.ts";
import type { Compound, Functor, Tree } from "./term.ts";
import type { Trail } from "./trail.ts";

/** A tree in an eligible literal of a clause. */
interface Site<T extends Tree = Tree> {
  readonly kept: Kept;
  /** The place of the literal in the clause. */
  readonly place: number;
  readonly tree: T;
}

/** Sites, by the functor at the root of some tree of theirs. All unknowns count as one. */
class Sites<T extends Tree = Tree> {
  readonly #byRoot = new Map<Functor | undefined, Site<T>[]>();

  add({ functor }: Tree, site: Site<T>): void {
    intern(this.#byRoot, functor, (): Site<T>[] => []).push(site);
  }

  /** Those in clauses still in use that were filed under a tree that may unify with this one. */
  near({ functor }: Tree): Site<T>[] {
    const roots = functor ? [functor, undefined] : [...this.#byRoot.keys()];
    return roots
      .flatMap((root) => this.#byRoot.get(root) ?? [])
      .filter(({ kept }) => !kept.isRetired);
  }
}

export class Inferences {
  /** Negative and positive atoms. */
  readonly #atoms = [new Sites<Compound>(), new Sites<Compound>()];
  /** Equations, filed by their left sides. */
  readonly #equations = new Sites<Compound>();
  readonly #subtrees = new Sites();

  constructor(
    private readonly trail: Trail,
    private readonly emit: (clause: Clause) => void,
  ) {}

  /** Emits all that follows in one step from `kept` and the clauses added before it. */
  add(kept: Kept): void {
    for (const literal of kept.eligible()) {
      const place = kept.clause.literals.indexOf(literal);
      const site = <T extends Tree>(tree: T): Site<T> => ({ kept, place, tree });
      const { positive, atom } = literal;
      this.#factor(site(atom), positive);
      if (!atom.functor.isEquality) {
        for (const other of this.#atoms[Number(!positive)].near(atom))
          this.#resolve(site(atom), other);
        this.#atoms[Number(positive)].add(atom, site(atom));
      }
      for (const tree of rewritableIn(atom)) {
        for (const equation of this.#equations.near(tree)) this.#superpose(equation, site(tree));
        this.#subtrees.add(tree, site(tree));
      }
      for (const equation of positive && atom.functor.isEquality ? orientations(atom) : []) {
        for (const target of this.#subtrees.near(equation.args[0]))
          this.#superpose(site(equation), target);
        this.#equations.add(equation.args[0], site(equation));
      }
    }
  }

  /** Emits what `infer` makes while `a` and `b` are unified, by copying trees as they then are. */
  #unifying(a: Tree, b: Tree, infer: (copy: (tree: Tree) => Tree) => Clause | undefined): void {
    const mark = this.trail.mark;
    const clause = this.trail.unify(a, b) && infer(this.trail.copier());
    this.trail.undo(mark);
    if (clause) this.emit(clause);
  }

  /** The instances in which a literal becomes t ≠ t, or merges with another. */
  #factor({ kept, place, tree: atom }: Site<Compound>, positive: boolean): void {
    const instance = (copy: (tree: Tree) => Tree): Clause => kept.instance(copy);
    if (!positive) {
      if (atom.functor.isEquality) this.#unifying(atom.args[0], atom.args[1], instance);
      return;
    }
    kept.clause.literals.forEach((other, i) => {
      if (i === place || !other.positive || other.atom.functor !== atom.functor) return;
      if (!atom.functor.isEquality) return this.#unifying(atom, other.atom, instance);
      for (const first of orientations(atom)) {
        for (const second of readings(other.atom)) {
          this.#unifying(first.args[0], second.args[0], (copy) =>
            equalityFactor(instance(copy), place, mapArguments(first, copy), copy(second.args[1])),
          );
        }
      }
    });
  }

  /** p ∨ C,  ¬p ∨ D  ⟹  C ∨ D */
  #resolve(first: Site, given: Site): void {
    const second = this.#apart(given, first);
    this.#unifying(first.tree, second.tree, (copy) => {
      const [a, b] = [first.kept.instance(copy), second.kept.instance(copy)];
      if (!staysEligible(a, first.place) || !staysEligible(b, second.place)) return undefined;
      return {
        literals: [
          ...a.literals.toSpliced(first.place, 1),
          ...b.literals.toSpliced(second.place, 1),
        ],
        derivation: resolution(a.literals[first.place], a.derivation, b.derivation),
        fromGoal: a.fromGoal || b.fromGoal,
      };
    });
  }

  /** s = t ∨ C,  L[s] ∨ D  ⟹  L[t] ∨ C ∨ D */
  #superpose(from: Site<Compound>, given: Site): void {
    const into = this.#apart(given, from);
    this.#unifying(from.tree.args[0], into.tree, (copy) => {
      const equation = mapArguments(from.tree, copy);
      const [s, t] = equation.args;
      if (same(s, t) || greater(t, s)) return undefined;
      const [a, b] = [from.kept.instance(copy), into.kept.instance(copy)];
      if (!staysEligible(a, from.place) || !staysEligible(b, into.place)) return undefined;
      const literal = b.literals[into.place];
      const result = replaceWithin(literal.atom, s, t);
      return {
        literals: [
          ...a.literals.toSpliced(from.place, 1),
          ...b.literals.with(into.place, { positive: literal.positive, atom: result }),
        ],
        derivation: {
          rule: "rewriting",
          equation,
          source: a.derivation,
          literal,
          result,
          target: b.derivation,
        },
        fromGoal: a.fromGoal || b.fromGoal,
      };
    });
  }

  /** `site`, in a copy of its clause if that is also the clause of `other`. */
  #apart(site: Site, other: Site): Site {
    if (site.kept !== other.kept) return site;
    const copy = this.trail.copier();
    return { kept: new Kept(site.kept.instance(copy)), place: site.place, tree: copy(site.tree) };
  }
}

/** The different compound subtrees of an atom, leaving out the smaller side of an equation. */
function rewritableIn(atom: Compound): Tree[] {
  const found: Tree[] = [];
  const roots = atom.functor.isEquality ? orientations(atom).map(({ args }) => args[0]) : atom.args;
  for (const root of roots) {
    visitSubtrees(
      root,
      (tree) => tree.functor && !found.some((other) => same(other, tree)) && found.push(tree),
    );
  }
  return found;
}

/** A positive literal must still be among the largest after unification. */
function staysEligible({ literals }: Clause, place: number): boolean {
  return !literals[place].positive || !literals.some((other) => outweighs(other, literals[place]));
}

/** s = t ∨ s = u ∨ C  ⟹  t ≠ u ∨ s = u ∨ C */
function equalityFactor(clause: Clause, place: number, atom: Compound, u: Tree): Clause {
  const [s, t] = atom.args;
  const equation = compound(atom.functor, [t, u]);
  const source: Derivation = { rule: "excluded middle", atom: equation };
  const literal: Literal = { positive: true, atom };
  const result = compound(atom.functor, [s, u]);
  return {
    literals: clause.literals.with(place, { positive: false, atom: equation }),
    derivation: { rule: "rewriting", equation, source, literal, result, target: clause.derivation },
    fromGoal: clause.fromGoal,
  };
}

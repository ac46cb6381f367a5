import type { Type } from "../../../kernel/index.ts";
import { follow, mapUnknowns, occurs, same, sortOf, type Tree, type Unknown } from "./term.ts";

/** Unification and matching bind unknowns in place. The trail lists them, so they can be undone. */
export class Trail {
  readonly #bound: Unknown[] = [];
  #serial = 0;
  /** How many pairs of nodes have been compared: a measure of work that is the same on any machine. */
  steps = 0;

  /** A point to come back to with `undo`. */
  get mark(): number {
    return this.#bound.length;
  }

  /** The serial that the next unknown will have. */
  get serial(): number {
    return this.#serial;
  }

  fresh(sort: Type): Unknown {
    return { functor: undefined, sort, serial: this.#serial++, binding: undefined };
  }

  undo(mark: number): void {
    const bound = this.#bound;
    for (let i = bound.length; i > mark; i--) (bound.pop() as Unknown).binding = undefined;
  }

  /** Whether an unknown older than `serial` has been bound since `mark`. */
  hasBoundOlder(mark: number, serial: number): boolean {
    for (let i = mark; i < this.#bound.length; i++) if (this.#bound[i].serial < serial) return true;
    return false;
  }

  /** On failure some bindings may remain, for the caller to undo. */
  unify(first: Tree, second: Tree): boolean {
    this.steps++;
    const a = follow(first);
    const b = follow(second);
    if (a === b) return true;
    if (!a.functor && (b.functor || a.serial > b.serial)) return !occurs(a, b) && this.#bind(a, b);
    if (!b.functor) return !occurs(b, a) && this.#bind(b, a);
    if (a.functor !== b.functor) return false;
    for (let i = 0; i < a.args.length; i++) if (!this.unify(a.args[i], b.args[i])) return false;
    return true;
  }

  /** As `unify`, but binds only in `pattern`, which must share no unknown with `tree`. */
  match(pattern: Tree, tree: Tree): boolean {
    this.steps++;
    if (!pattern.functor) {
      return pattern.binding ? same(pattern.binding, tree) : this.#bind(pattern, tree);
    }
    if (pattern.functor !== tree.functor || pattern.weight > tree.weight) return false;
    for (let i = 0; i < tree.args.length; i++) {
      if (!this.match(pattern.args[i], tree.args[i])) return false;
    }
    return true;
  }

  /** A function that copies trees as they are now bound, with new unknowns for the unbound. */
  copier(): (tree: Tree) => Tree {
    const originals: Unknown[] = [];
    const copies: Unknown[] = [];
    const copy = mapUnknowns((unknown): Tree => {
      if (unknown.binding) return copy(unknown.binding);
      const index = originals.indexOf(unknown);
      return index < 0
        ? (copies[originals.push(unknown) - 1] = this.fresh(unknown.sort))
        : copies[index];
    });
    return copy;
  }

  #bind(unknown: Unknown, tree: Tree): boolean {
    if (unknown.sort !== sortOf(tree)) return false;
    unknown.binding = tree;
    this.#bound.push(unknown);
    return true;
  }
}

/** A copy of a tree as it is now bound, which keeps the unknowns that are not. */
export const settled: (tree: Tree) => Tree = mapUnknowns((unknown) =>
  unknown.binding ? settled(unknown.binding) : unknown,
);

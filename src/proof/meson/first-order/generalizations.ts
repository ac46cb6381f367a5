import { intern } from "../../../kernel/index.ts";
import { visitSubtrees, type Functor, type Tree } from "./term.ts";

/** The trees that are still to be read, as a list that the branches of a search can share. */
interface Rest {
  readonly tree: Tree;
  readonly next: Rest | undefined;
}

/** A discrimination tree: entries filed by the symbols of a pattern, with all unknowns alike. */
export class Generalizations<Entry> {
  readonly #children = new Map<Functor | undefined, Generalizations<Entry>>();
  readonly #entries: Entry[] = [];

  add(pattern: Tree, entry: Entry): void {
    const path: Generalizations<Entry>[] = [this];
    visitSubtrees(pattern, ({ functor }) =>
      path.push(intern(path[path.length - 1].#children, functor, () => new Generalizations())),
    );
    path[path.length - 1].#entries.push(entry);
  }

  /** The entries whose patterns may match `tree`. */
  of(tree: Tree): Entry[] {
    const found: Entry[] = [];
    if (this.#children.has(tree.functor)) this.#collect({ tree, next: undefined }, found);
    return found;
  }

  #collect(rest: Rest | undefined, found: Entry[]): void {
    if (!rest) return void found.push(...this.#entries);
    const { tree } = rest;
    const exact = tree.functor && this.#children.get(tree.functor);
    if (exact)
      exact.#collect(
        tree.args.reduceRight((next, arg) => ({ tree: arg, next }), rest.next),
        found,
      );
    const general = this.#children.get(undefined);
    if (general) general.#collect(rest.next, found);
  }
}

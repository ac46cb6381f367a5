import { grammarOrder } from "./ancestry.ts";
import type { Change } from "./change.ts";
import { Grammar } from "./grammar.ts";
import { decodeChanges, type Table } from "./table.ts";

/** Gives the text of a file under the package's `grammar` folder, if there is one. */
export type DataReader = (path: string) => string | undefined;

interface Index {
  readonly theories: Record<string, { parents: string[]; grammarParents: string[] }>;
  readonly libraries: Record<string, string[]>;
}

/** HOL4's standard theories. The notation of each is read when it is first needed. */
export class StandardTheories {
  /** The grammar before any theory's changes. */
  readonly base: Grammar;
  readonly read: DataReader;
  readonly #theories: ReadonlyMap<string, Index["theories"][string]>;
  readonly #libraries: ReadonlyMap<string, string[]>;
  readonly #notation = new Map<string, readonly Change[]>();
  readonly #grammars = new Map<string, Grammar>();

  constructor(read: DataReader) {
    const text = read("hol4/index.json");
    if (text === undefined) throw new Error("holterm's grammar folder is missing: reinstall it");
    const index = JSON.parse(text) as Index;
    this.read = read;
    this.#theories = new Map(Object.entries(index.theories));
    this.#libraries = new Map(Object.entries(index.libraries));
    this.base = Grammar.empty.apply(this.#changesIn("hol4/base.json", "min"));
  }

  get names(): string[] {
    return [...this.#theories.keys()];
  }

  has(theory: string): boolean {
    return this.#theories.has(theory);
  }

  parents(theory: string): readonly string[] {
    return this.#theories.get(theory)?.parents ?? [];
  }

  grammarParents(theory: string): readonly string[] {
    return this.#theories.get(theory)?.grammarParents ?? [];
  }

  /** The theories beyond `hol` that opening an ML library loads. */
  theoriesOfLibrary(library: string): readonly string[] {
    return this.#libraries.get(library) ?? [];
  }

  /** The changes that the theory itself makes. */
  notation(theory: string): readonly Change[] {
    let changes = this.#notation.get(theory);
    if (changes === undefined) {
      changes = this.has(theory) ? this.#changesIn(`hol4/notation/${theory}.json`, theory) : [];
      this.#notation.set(theory, changes);
    }
    return changes;
  }

  /** The grammar of a file that stands on these theories. */
  grammar(theories: readonly string[]): Grammar {
    const key = theories.join(" ");
    let grammar = this.#grammars.get(key);
    if (grammar === undefined) {
      const order = grammarOrder(theories, (theory) => this.grammarParents(theory));
      grammar = this.base.apply(order.flatMap((theory) => this.notation(theory)));
      this.#grammars.set(key, grammar);
    }
    return grammar;
  }

  /** A theory that changes no notation has no file. */
  #changesIn(path: string, origin: string): Change[] {
    const text = this.read(path);
    return text === undefined ? [] : decodeChanges((JSON.parse(text) as Table).changes, origin);
  }
}

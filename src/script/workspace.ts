import type { Grammar } from "../grammar/grammar.ts";
import type { StandardTheories } from "../grammar/standard.ts";
import { memoized } from "./memo.ts";
import { Finder, type SearchOptions } from "./project/finder.ts";
import { SourceFile } from "./source-file.ts";

/** All paths are absolute. */
export interface WorkspaceOptions extends SearchOptions {
  readonly standard: StandardTheories;
  /** Stands in for the header of each file that is worked on: `hol` and these. */
  readonly ancestors?: readonly string[];
  /** Extends or replaces the grammar that each file starts from. */
  readonly adjust?: (start: Grammar) => Grammar;
  /** Where to keep what is learnt of ancestors, for later runs. */
  readonly cache?: Cache;
}

/** Values by the content that they were worked out from. It may forget any of them. */
export interface Cache {
  /** A short key that no other `parts` have. */
  keyOf(parts: readonly string[]): string;
  get(key: string): unknown;
  /** The value must survive a trip through JSON. */
  set(key: string, value: unknown): void;
}

/** The files of one run. Each is read once, so make a new workspace when they may have changed. */
export class Workspace {
  readonly options: WorkspaceOptions;
  readonly finder: Finder;
  #read = new Map<string, SourceFile | undefined>();
  readonly #results = memoized((compute: (key: never, workspace: Workspace) => unknown) =>
    memoized((key: unknown) => compute(key as never, this)),
  );
  #ofAncestors: Workspace | undefined;

  constructor(options: WorkspaceOptions) {
    this.options = options;
    this.finder = new Finder(options);
  }

  get pathsRead(): string[] {
    return [...this.#read.keys()];
  }

  /** The same files, each under its own header: `options.ancestors` does not reach an ancestor. */
  get ofAncestors(): Workspace {
    const { ancestors, ...options } = this.options;
    if (ancestors === undefined) return this;
    if (this.#ofAncestors === undefined) {
      this.#ofAncestors = new Workspace(options);
      this.#ofAncestors.#read = this.#read;
    }
    return this.#ofAncestors;
  }

  /** The file as it is stored, unless it cannot be read. */
  read(path: string): SourceFile | undefined {
    if (!this.#read.has(path)) {
      const text = this.options.files.readText(path);
      this.#read.set(path, text === undefined ? undefined : new SourceFile(path, text));
    }
    return this.#read.get(path);
  }

  /** A file whose text is at hand, and may be newer than what is stored. */
  open(path: string, text: string): SourceFile {
    const known = this.#read.get(path);
    if (known?.text === text) return known;
    const file = new SourceFile(path, text);
    this.#read.set(path, file);
    return file;
  }

  /** `compute(key, this)`, worked out once in the life of the workspace. */
  once<Key, Result>(compute: (key: Key, workspace: Workspace) => Result, key: Key): Result {
    return this.#results(compute)(key) as Result;
  }

  /** The one thing that `make` gives for this workspace. */
  single<Result>(make: (workspace: Workspace) => Result): Result {
    return this.once(make, this);
  }
}

import { basename, resolve } from "pathe";
import type { FileSystem } from "../file-system.ts";
import { memoized } from "../memo.ts";
import { expandPath, Holmakefile, type Variables } from "./holmakefile.ts";
import { byDistanceFrom, childOf, folderOf, foldersAbove } from "./paths.ts";
import { projectAt } from "./project-file.ts";

export interface SearchOptions {
  readonly files: FileSystem;
  /** The `-I` folders. */
  readonly includes?: readonly string[];
  /** The folders being worked on. One stands for the project of a file that has none. */
  readonly folders?: readonly string[];
}

/** The folders that hold a source file of each name. */
type Index = ReadonlyMap<string, readonly string[]>;

/** Picks paths, given a way to list the files that have a name. */
type Choice = (named: (name: string) => string[]) => string[];

/** A `project` search leaves out the `-I` folders and `$HOLDIR`. */
export type Reach = "project" | "anywhere";

const MAX_FOLDERS = 50_000;
const MODULE = /([^/]+)\.u[oi]$/;

/** Finds source files from the point of view of a folder. Each folder is listed at most once. */
export class Finder {
  readonly #options: SearchOptions;
  readonly #list = memoized((folder: string) => this.#options.files.list(folder));
  readonly #projectAt = memoized((folder: string) => projectAt(folder, this.#options.files));
  readonly #holmakefileIn = memoized((folder: string) => this.#readHolmakefile(folder));
  readonly #preloadedIn = memoized((folder: string) => this.#readHeaps(folder));
  readonly #includesOf = memoized((folder: string) => this.#readIncludes(folder));
  readonly #nearIndex = memoized((folder: string) => this.#index(this.#reachedFrom(folder)));
  readonly #deepIndex = memoized((top: string) => this.#index(this.#foldersUnder(top)));
  readonly #ringsAround = memoized((project: string) => this.#rings(project));
  /** Whether a folder is HOL4's `src`, or a copy of it. */
  readonly #isHolSource = memoized(
    (folder: string) => this.#options.files.kind(childOf(folder, "bool/boolScript.sml")) === "file",
  );

  constructor(options: SearchOptions) {
    this.#options = options;
  }

  isInHolSource(path: string): boolean {
    return foldersAbove(folderOf(path)).some(this.#isHolSource);
  }

  /** The ML structures in the heap that the scripts of `folder` are run in, oldest first. */
  preloaded(folder: string): readonly string[] {
    return this.#preloadedIn(folder);
  }

  /** The files called `name` in `folder`, then in those that `INCLUDES` lead to. */
  near(folder: string, name: string): string[] {
    return (this.#nearIndex(folder).get(name) ?? []).map((holder) => childOf(holder, name));
  }

  /** The files that `wanted` picks in the innermost ring around `folder` with any, nearest first. */
  far(folder: string, wanted: Choice, reach: Reach = "anywhere"): string[] {
    const rings = this.#ringsAround(this.#projectOf(folder)).slice(
      0,
      reach === "project" ? -1 : undefined,
    );
    let nested: string[] = [];
    for (const tops of rings) {
      const found = wanted((name) =>
        tops
          .flatMap((top) => this.#deepIndex(top).get(name) ?? [])
          .map((holder) => childOf(holder, name)),
      );
      // A project that merely lies inside a searched folder is a last resort.
      const direct = found.filter((path) => this.#belongsTo(tops, path));
      if (direct.length > 0) return this.#ranked(direct, folder);
      if (nested.length === 0) nested = found;
    }
    return this.#ranked(nested, folder);
  }

  #belongsTo(tops: readonly string[], path: string): boolean {
    const owner = foldersAbove(folderOf(path)).find(
      (at) => tops.includes(at) || this.#projectAt(at),
    );
    return tops.some((top) => top === owner);
  }

  #ranked(paths: string[], folder: string): string[] {
    if (paths.length < 2) return paths;
    const sorted = paths.toSorted(byDistanceFrom(folder));
    const real = sorted.map((path) => this.#options.files.realPath(path));
    return sorted.filter((_, i) => real.indexOf(real[i]) === i);
  }

  #index(folders: Iterable<string>): Index {
    const index = new Map<string, string[]>();
    for (const folder of folders) {
      for (const { name, kind } of this.#list(folder)) {
        if (kind !== "file" || !(name.endsWith(".sml") || name.endsWith(".hol"))) continue;
        const holders = index.get(name);
        if (holders === undefined) index.set(name, [folder]);
        else holders.push(folder);
      }
    }
    return index;
  }

  #reachedFrom(start: string): Set<string> {
    const reached = new Set([start]);
    for (const folder of reached) this.#includesOf(folder).forEach((next) => reached.add(next));
    return reached;
  }

  #readHolmakefile(folder: string): Holmakefile {
    const text = this.#options.files.readText(childOf(folder, "Holmakefile")) ?? "";
    const listing = (): string[] => this.#list(folder).map(({ name }) => name);
    return new Holmakefile(text, this.#variablesOf(folder), listing);
  }

  #readIncludes(folder: string): string[] {
    const { includes } = this.#holmakefileIn(folder);
    return includes.map((path) => this.#options.files.realPath(resolve(folder, path)));
  }

  /** A heap holds what the rule that makes it depends on, and that may be another heap. */
  #readHeaps(start: string): string[] {
    const { heap } = this.#holmakefileIn(start);
    const targets = new Set(heap === undefined ? [] : [resolve(start, heap)]);
    const modules: string[][] = [];
    for (const target of targets) {
      const folder = folderOf(target);
      const needed = this.#holmakefileIn(folder).prerequisitesOf(basename(target));
      modules.unshift(needed.flatMap((path) => MODULE.exec(path)?.[1] ?? []));
      for (const path of needed) if (!MODULE.test(path)) targets.add(resolve(folder, path));
    }
    return modules.flat();
  }

  #variablesOf(folder: string): Variables {
    return (name) =>
      foldersAbove(folder).find((top) => this.#projectAt(top)?.names.includes(name)) ??
      this.#options.files.environment(name) ??
      (name === "HOLDIR" ? this.#holAround(folder) : undefined);
  }

  /** The HOL4 tree that holds `folder`, or else an `-I` folder. */
  #holAround(folder: string): string | undefined {
    const candidates = [folder, ...(this.#options.includes ?? [])].flatMap(foldersAbove);
    return candidates.find((top) => this.#isHolSource(childOf(top, "src")));
  }

  #projectOf(folder: string): string {
    const above = foldersAbove(folder);
    return (
      above.find((top) => this.#projectAt(top) !== undefined) ??
      above.findLast((top) => this.#options.folders?.includes(top)) ??
      folder
    );
  }

  /** The project, then what it builds on, then the `-I` folders and `$HOLDIR`. */
  #rings(project: string): string[][] {
    const { files, includes = [] } = this.#options;
    const linked = new Set([project]);
    for (const top of linked) {
      for (const written of this.#projectAt(top)?.others ?? []) {
        const path = expandPath(written, this.#variablesOf(top));
        if (path !== undefined) linked.add(files.realPath(resolve(top, path)));
      }
    }
    const holdir = files.environment("HOLDIR");
    const outer = [...includes, ...(holdir ? [holdir] : [])].map((path) => resolve(path));
    return [[project], [...linked].slice(1), outer];
  }

  #foldersUnder(top: string): string[] {
    const excluded = new Set(this.#projectAt(top)?.excluded.map((path) => resolve(top, path)));
    const repeats = new Set<string>();
    const folders = [top];
    for (const folder of folders) {
      for (const { name, kind } of this.#list(folder)) {
        if (kind !== "folder" || name.startsWith(".") || name === "node_modules") continue;
        const path = childOf(folder, name);
        if (excluded.has(path) || folders.length >= MAX_FOLDERS) continue;
        // A loop of links makes a name come round again, so only then is the real path needed.
        if (`${folder}/`.includes(`/${name}/`)) {
          const real = this.#options.files.realPath(path);
          if (repeats.has(real)) continue;
          repeats.add(real);
        }
        folders.push(path);
      }
    }
    return folders;
  }
}

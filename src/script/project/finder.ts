import { dirname, join, resolve } from "pathe";
import type { FileSystem } from "../file-system.ts";
import { memoized } from "../memo.ts";
import { expandPath, includesOf, type Variables } from "./holmakefile.ts";
import { projectAt } from "./project-file.ts";

export interface SearchOptions {
  readonly files: FileSystem;
  /** The `-I` folders. */
  readonly includes?: readonly string[];
  /** The folders being worked on. One stands for the project of a file that has none. */
  readonly folders?: readonly string[];
}

/** Source files by name. */
type Index = ReadonlyMap<string, readonly string[]>;

const MAX_FOLDERS = 50_000;

/** Finds source files from the point of view of a folder. Each folder is listed at most once. */
export class Finder {
  readonly #options: SearchOptions;
  readonly #list = memoized((folder: string) => this.#options.files.list(folder));
  readonly #projectAt = memoized((folder: string) => projectAt(folder, this.#options.files));
  readonly #includesOf = memoized((folder: string) => this.#readIncludes(folder));
  readonly #nearIndex = memoized((folder: string) => this.#index(this.#reachedFrom(folder)));
  readonly #deepIndex = memoized((top: string) => this.#index(this.#foldersUnder(top)));
  readonly #topsOf = memoized((folder: string) => this.#searchedFrom(folder));

  /** HOL4's `src` folder, or a copy of it, if `folder` is in one. */
  readonly holSourceAbove: (folder: string) => string | undefined = memoized((folder: string) => {
    if (this.#options.files.kind(join(folder, "bool/boolScript.sml")) === "file") return folder;
    return dirname(folder) === folder ? undefined : this.holSourceAbove(dirname(folder));
  });

  constructor(options: SearchOptions) {
    this.#options = options;
  }

  /** The files called `name` in `folder`, then in those that `INCLUDES` lead to. */
  near(folder: string, name: string): readonly string[] {
    return this.#nearIndex(folder).get(name) ?? [];
  }

  /** The files called `name` in the project, under `-I` and under `$HOLDIR`, nearest first. */
  far(folder: string, name: string): string[] {
    const tops = this.#topsOf(folder);
    const all = tops.flatMap((top) =>
      (this.#deepIndex(top).get(name) ?? []).toSorted(byDistanceFrom(folder)),
    );
    // A project that merely lies inside a searched folder is a last resort.
    const direct = all.filter((path) => {
      const owner = foldersAbove(dirname(path)).find(
        (at) => tops.includes(at) || this.#projectAt(at),
      );
      return tops.some((top) => top === owner);
    });
    const found = direct.length > 0 ? direct : all;
    const real = found.map((path) => this.#options.files.realPath(path));
    return found.filter((_, i) => real.indexOf(real[i]) === i);
  }

  #index(folders: Iterable<string>): Index {
    const index = new Map<string, string[]>();
    for (const folder of folders) {
      for (const { name, kind } of this.#list(folder)) {
        if (kind !== "file" || !(name.endsWith(".sml") || name.endsWith(".hol"))) continue;
        index.set(name, [...(index.get(name) ?? []), childOf(folder, name)]);
      }
    }
    return index;
  }

  #reachedFrom(start: string): Set<string> {
    const reached = new Set([start]);
    for (const folder of reached) this.#includesOf(folder).forEach((next) => reached.add(next));
    return reached;
  }

  #readIncludes(folder: string): string[] {
    const { files } = this.#options;
    if (!this.#list(folder).some(({ name }) => name === "Holmakefile")) return [];
    const text = files.readText(join(folder, "Holmakefile")) ?? "";
    const included = includesOf(text, this.#variablesOf(folder));
    return included.map((path) => files.realPath(resolve(folder, path)));
  }

  #variablesOf(folder: string): Variables {
    return (name) =>
      foldersAbove(folder).find((top) => this.#projectAt(top)?.names.includes(name)) ??
      this.#options.files.environment(name) ??
      (name === "HOLDIR" ? this.#holAround(folder) : undefined);
  }

  /** Without `$HOLDIR`, the HOL4 tree that holds `folder` or an `-I` folder. */
  #holAround(folder: string): string | undefined {
    const candidates = [folder, ...(this.#options.includes ?? [])].flatMap(foldersAbove);
    return candidates.find((top) => this.holSourceAbove(join(top, "src")) === join(top, "src"));
  }

  #searchedFrom(folder: string): string[] {
    const { files, includes = [], folders = [] } = this.#options;
    const above = foldersAbove(folder);
    const project =
      above.find((top) => this.#projectAt(top) !== undefined) ??
      above.findLast((top) => folders.includes(top)) ??
      folder;
    const tops = new Set([project]);
    for (const top of tops) {
      for (const written of this.#projectAt(top)?.others ?? []) {
        const path = expandPath(written, this.#variablesOf(top));
        if (path !== undefined) tops.add(files.realPath(resolve(top, path)));
      }
    }
    const holdir = files.environment("HOLDIR");
    return [...tops, ...includes, ...(holdir ? [resolve(holdir)] : [])];
  }

  #foldersUnder(top: string): string[] {
    const { files } = this.#options;
    const excluded = new Set(this.#projectAt(top)?.excluded.map((path) => resolve(top, path)));
    const seen = new Set([files.realPath(top)]);
    const folders = [top];
    for (const folder of folders) {
      for (const { name, kind } of this.#list(folder)) {
        if (kind !== "folder" || name.startsWith(".") || name === "node_modules") continue;
        const path = childOf(folder, name);
        const real = files.realPath(path);
        if (excluded.has(path) || seen.has(real) || seen.size > MAX_FOLDERS) continue;
        seen.add(real);
        folders.push(path);
      }
    }
    return folders;
  }
}

/** `join`, without the cost of normalising what is normal already. */
function childOf(folder: string, name: string): string {
  return folder.endsWith("/") ? folder + name : `${folder}/${name}`;
}

/** `folder` and each that holds it, innermost first. */
function foldersAbove(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersAbove(dirname(folder))];
}

/** Fewer steps up from `folder` come first, then fewer steps down. */
function byDistanceFrom(folder: string): (a: string, b: string) => number {
  const above = foldersAbove(folder);
  const up = (path: string): number => above.findIndex((top) => path.startsWith(childOf(top, "")));
  return (a, b) => up(a) - up(b) || a.split("/").length - b.split("/").length;
}

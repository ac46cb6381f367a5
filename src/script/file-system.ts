import { dirname, relative, resolve } from "pathe";

/** What finding and reading theories needs of the outside world. Paths are written with `/`. */
export interface FileSystem {
  /** The decoded text of a file, or `undefined` if it cannot be read as text. */
  readText(path: string): string | undefined;
  /** What a folder holds, sorted by name. Empty if it cannot be listed. */
  list(folder: string): readonly Entry[];
  /** What a path leads to, through any symbolic links. */
  kind(path: string): Entry["kind"] | undefined;
  /** The absolute path, free of symbolic links. Two names of one file give the same result. */
  realPath(path: string): string;
  environment(name: string): string | undefined;
}

export interface Entry {
  readonly name: string;
  readonly kind: "file" | "folder";
}

/** Files held in memory, keyed by path. A relative path starts at the root. */
export function memoryFileSystem(
  files: Readonly<Record<string, string>> = {},
  environment: Readonly<Record<string, string>> = {},
): FileSystem {
  const realPath = (path: string): string => resolve("/", path);
  const texts = new Map(Object.entries(files).map(([path, text]) => [realPath(path), text]));
  const folders = new Map<string, Set<string>>();
  for (let path of texts.keys()) {
    for (let folder = dirname(path); folder !== path; path = folder, folder = dirname(path)) {
      folders.set(folder, (folders.get(folder) ?? new Set<string>()).add(relative(folder, path)));
    }
  }
  return {
    readText: (path) => texts.get(realPath(path)),
    list: (folder) =>
      [...(folders.get(realPath(folder)) ?? [])].sort().map((name) => ({
        name,
        kind: texts.has(resolve("/", folder, name)) ? "file" : "folder",
      })),
    kind(path) {
      if (texts.has(realPath(path))) return "file";
      return folders.has(realPath(path)) ? "folder" : undefined;
    },
    realPath,
    environment: (name) => (Object.hasOwn(environment, name) ? environment[name] : undefined),
  };
}

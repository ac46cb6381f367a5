import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from "node:fs";
import { join, normalize, resolve } from "pathe";
import type { Entry, FileSystem } from "../script/file-system.ts";
import { accessing, unlessRefused } from "./file-error.ts";
import { readTextFile } from "./read-file.ts";

/** The real files. What is out of reach counts as absent. */
export const nodeFileSystem: FileSystem = {
  readText: (path) =>
    kind(path) === "file" ? unlessRefused(() => readTextFile(path))?.text : undefined,
  list: (folder) => unlessRefused(() => listFolder(folder)) ?? [],
  kind,
  realPath: (path) => normalize(unlessRefused(() => realpathSync.native(path)) ?? resolve(path)),
  environment: (name) => process.env[name],
};

/** The files and folders in a folder, by name, or a `FileError` thrown. */
export function listFolder(folder: string): Entry[] {
  return accessing(folder, "read", () => readdirSync(folder, { withFileTypes: true }))
    .flatMap((entry) => {
      const found = entry.isSymbolicLink() ? kind(join(folder, entry.name)) : kindOf(entry);
      return found === undefined ? [] : [{ name: entry.name, kind: found }];
    })
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

function kind(path: string): Entry["kind"] | undefined {
  if (path.includes("\0")) return undefined;
  const stats = unlessRefused(() => statSync(path, { throwIfNoEntry: false }));
  return stats && kindOf(stats);
}

function kindOf(entry: Dirent | Stats): Entry["kind"] | undefined {
  if (entry.isFile()) return "file";
  return entry.isDirectory() ? "folder" : undefined;
}

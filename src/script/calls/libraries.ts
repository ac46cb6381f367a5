import type { Reach } from "../project/finder.ts";
import { resolveLibrary } from "../project/resolve.ts";
import { SourceFile } from "../source-file.ts";
import type { Workspace } from "../workspace.ts";
import { CallFinder } from "./call-finder.ts";
import type { Watch } from "./watch.ts";

/**
 * The library of specifications that are exported from L3. Its functions are known by name and not
 * looked into, and elsewhere their names have other uses.
 */
const IMPORT = { name: "Import", functions: ["Construct", "Record", "Def", "Def0", "tDef"] };

/** A finder for `file` that sees through the functions of its libraries, of those within `reach`. */
export function callFinderOf(
  file: SourceFile,
  watch: Watch,
  reach: Reach,
  workspace: Workspace,
): CallFinder {
  const finders = workspace.once(findersOfLibraries, watch);
  const libraries = file.libraryNames.flatMap((name) => {
    if (name === IMPORT.name) return [];
    const library = resolveLibrary(name, file, reach, workspace);
    if (!(library instanceof SourceFile)) return [];
    if (!finders.has(library)) {
      // Entering it first ends a cycle of libraries.
      finders.set(library, undefined);
      finders.set(library, callFinderOf(library, watch, reach, workspace));
    }
    return finders.get(library) ?? [];
  });
  const own = file.libraryNames.includes(IMPORT.name)
    ? watch
    : workspace.once(withoutImport, watch);
  return new CallFinder(file, own, libraries);
}

function withoutImport(watch: Watch): Watch {
  return watch.without(IMPORT.functions);
}

function findersOfLibraries(): Map<SourceFile, CallFinder | undefined> {
  return new Map();
}

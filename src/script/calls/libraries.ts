import type { Reach } from "../project/finder.ts";
import { resolveLibrary } from "../project/resolve.ts";
import { SourceFile } from "../source-file.ts";
import type { Workspace } from "../workspace.ts";
import { CallFinder } from "./call-finder.ts";
import type { Watch } from "./watch.ts";

/** A finder for `file` that sees through the functions of its libraries, of those within `reach`. */
export function callFinderOf(
  file: SourceFile,
  watch: Watch,
  reach: Reach,
  workspace: Workspace,
): CallFinder {
  const finders = workspace.once(findersOfLibraries, watch);
  const libraries = file.libraryNames.flatMap((name) => {
    const library = resolveLibrary(name, file, reach, workspace);
    if (!(library instanceof SourceFile)) return [];
    if (!finders.has(library)) {
      // Entering it first ends a cycle of libraries.
      finders.set(library, undefined);
      finders.set(library, callFinderOf(library, watch, reach, workspace));
    }
    return finders.get(library) ?? [];
  });
  const own = file.libraryNames.includes("Import") ? watch : workspace.once(withoutImport, watch);
  return new CallFinder(file, own, libraries);
}

/** The library that specifications exported from L3 use has names that others give other uses. */
function withoutImport(watch: Watch): Watch {
  return watch.without(["Construct", "Record", "Def"]);
}

function findersOfLibraries(): Map<SourceFile, CallFinder | undefined> {
  return new Map();
}

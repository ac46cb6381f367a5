import type { SourceFile } from "../source-file.ts";
import type { Workspace } from "../workspace.ts";
import type { Reach } from "./finder.ts";
import { folderOf } from "./paths.ts";
import { PLAIN_LIBRARIES } from "./plain-libraries.ts";

/** The name of a bundled theory, or the source of any other. */
export type Theory = string | SourceFile;

export interface Resolved {
  readonly theory: Theory | undefined;
  /** The paths of sources that could have been meant, but lie further away. */
  readonly rivals: readonly string[];
}

/** The bundled theories that older releases of HOL4 knew by another name. */
const RENAMED = new Map([["while", "While"]]);

/** The theory that `file` means by `name`: a source nearby, a bundled one, or a source further off. */
export function resolveTheory(name: string, file: SourceFile, workspace: Workspace): Resolved {
  const { finder, options } = workspace;
  const folder = folderOf(file.path);
  const sources = (search: (fileName: string) => readonly string[]): string[] =>
    [
      ...search(`${name}Script.sml`),
      ...search(`${name}.hol`).filter((path) => workspace.read(path)?.header.name === name),
    ].filter((path) => path !== file.path);

  const isBundled = options.standard.has(name);
  for (const path of sources((fileName) => finder.near(folder, fileName))) {
    const theory = isBundled && finder.isInHolSource(path) ? undefined : workspace.read(path);
    if (theory !== undefined && !isBundledSource(theory, workspace)) return { theory, rivals: [] };
  }
  if (isBundled) return { theory: name, rivals: [] };
  const [nearest, ...rivals] = finder.far(folder, sources);
  return { theory: nearest === undefined ? RENAMED.get(name) : workspace.read(nearest), rivals };
}

/** The library that `file` means by `name`: its source, or its name if it is one of HOL4's. */
export function resolveLibrary(
  name: string,
  file: SourceFile,
  reach: Reach,
  workspace: Workspace,
): SourceFile | string | undefined {
  const { finder, options } = workspace;
  const folder = folderOf(file.path);
  const isStandard =
    PLAIN_LIBRARIES.has(name) || options.standard.theoriesOfLibrary(name).length > 0;
  const path =
    finder.near(folder, `${name}.sml`).at(0) ??
    (isStandard ? undefined : finder.far(folder, (named) => named(`${name}.sml`), reach).at(0));
  if (path === undefined) return isStandard ? name : undefined;
  return finder.isInHolSource(path) ? name : workspace.read(path);
}

/** Whether `file` is HOL4's own source of a bundled theory: in HOL4's tree, or a `[bare]` copy. */
export function isBundledSource(file: SourceFile, workspace: Workspace): boolean {
  if (file.kind !== "script" || !workspace.options.standard.has(file.theoryName)) return false;
  return file.header.bare || workspace.finder.isInHolSource(file.path);
}

import { resolve } from "pathe";
import { StandardTheories } from "../grammar/standard.ts";
import { withTable, type UserTable } from "../grammar/table.ts";
import { Workspace, type Cache } from "../script/workspace.ts";
import { readData } from "./data.ts";
import { nodeFileSystem } from "./file-system.ts";

/** Where a file's grammar comes from. It is plain data, and paths may be relative. */
export interface Sources {
  /** Folders to search for ancestors. */
  readonly include: readonly string[];
  /** The folders that the user named: each is a project, unless it lies in one. */
  readonly folders?: readonly string[];
  /** Theories to stand on, in place of a header. */
  readonly ancestors?: readonly string[];
  /** A dialect's table and the user's, in the order in which they apply. */
  readonly tables?: readonly UserTable[];
}

/** A workspace on the real files. It remembers what it has read, so keep it for one run only. */
export function openWorkspace(sources: Sources, cache?: Cache): Workspace {
  const { include, folders = [], ancestors, tables = [] } = sources;
  return new Workspace({
    files: nodeFileSystem,
    standard: new StandardTheories(readData),
    includes: include.map((folder) => resolve(folder)),
    folders: folders.map((folder) => resolve(folder)),
    ancestors: ancestors && [...ancestors],
    adjust: (start) => tables.reduce(withTable, start),
    cache,
  });
}

/** `openWorkspace` for a run over many files, where those with equal sources share a workspace. */
export function sharedWorkspaces(
  cacheFor?: (sources: Sources) => Cache,
): (sources: Sources) => Workspace {
  const opened = new Map<string, Workspace>();
  return (sources) => {
    const key = JSON.stringify(sources);
    const workspace = opened.get(key) ?? openWorkspace(sources, cacheFor?.(sources));
    opened.set(key, workspace);
    return workspace;
  };
}

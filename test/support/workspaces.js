import { memoryFileSystem } from "../../src/script/file-system.ts";
import { Workspace } from "../../src/script/workspace.ts";
import { standard } from "./grammars.js";

/** A workspace over files held in memory, keyed by absolute path. */
export function workspaceOf(files = {}, { environment, ...options } = {}) {
  return new Workspace({ files: memoryFileSystem(files, environment), standard, ...options });
}

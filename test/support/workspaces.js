import { StandardTheories } from "../../src/grammar/standard.ts";
import { readData } from "../../src/host/data.ts";
import { memoryFileSystem } from "../../src/script/file-system.ts";
import { Workspace } from "../../src/script/workspace.ts";

const standard = new StandardTheories(readData);

/** A workspace over files held in memory, keyed by absolute path. */
export function workspaceOf(files = {}, { environment, ...options } = {}) {
  return new Workspace({ files: memoryFileSystem(files, environment), standard, ...options });
}

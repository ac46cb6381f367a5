import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The package's folder, whether this code runs from `src` or from a bundle in `dist`. */
export const PACKAGE_ROOT = findRoot(dirname(fileURLToPath(import.meta.url)));

function findRoot(folder: string): string {
  const found = existsSync(join(folder, "package.json")) || dirname(folder) === folder;
  return found ? folder : findRoot(dirname(folder));
}

/** Reads a file under the package's `grammar` folder. */
export function readData(path: string): string | undefined {
  return readPackaged(join(PACKAGE_ROOT, "grammar", path));
}

/** The text of one of the package's own files, if it is there. */
export function readPackaged(file: string): string | undefined {
  return existsSync(file) ? readFileSync(file, "utf8") : undefined;
}

import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/** The scripts and term files under a folder, smallest first. */
export function sourcesBySize(folder) {
  const files = readdirSync(folder, { recursive: true })
    .filter((name) => /(\.hol|Script\.sml)$/.test(name))
    .map((name) => ({ path: join(folder, name), size: statSync(join(folder, name)).size }))
    .sort((a, b) => a.size - b.size);
  if (files.length === 0) throw new Error(`${folder} holds no script or term file`);
  return files;
}

import { readFileSync, writeFileSync } from "node:fs";

/** Compares `actual` with a golden file. `UPDATE=1 npm test` rewrites the file first. */
export function matchesGolden(t, path, actual) {
  if (process.env.UPDATE === "1") writeFileSync(path, actual);
  t.is(actual, readFileSync(path, "utf8"), path);
}

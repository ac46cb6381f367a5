import { rmSync } from "node:fs";
import { basename, join } from "node:path";
import { jsonLines } from "../../../test/support/cli.js";
import { sourcesBySize } from "../folder.js";
import { measure } from "../measure.js";

const CHECK = ["check", "--types-only", "--json"];

/** Type-checks the folder's median and largest files, and then all of it. Set HOLDIR for ancestors. */
export function* run({ folder, runs, scratch }) {
  const cache = (process.env.XDG_CACHE_HOME = join(scratch, "cache"));
  const files = sourcesBySize(folder);
  const subjects = [files[Math.floor(files.length / 2)].path, files.at(-1).path, folder];
  for (const path of subjects) {
    const name = path === folder ? "the folder" : basename(path);
    rmSync(cache, { recursive: true, force: true });
    yield row(`check: ${name}, empty cache`, measure([...CHECK, path], 1));
    yield row(`check: ${name}, warm cache`, measure([...CHECK, path], runs));
  }
}

function row(label, figures) {
  const blocks = jsonLines(figures.stdout).filter(({ kind }) => kind !== "declaration");
  const count = (wanted) => blocks.filter(({ status }) => status === wanted).length;
  const note = `${count("typed")} typed, ${count("skipped")} skipped, ${count("error")} errors`;
  return { label, ...figures, note };
}

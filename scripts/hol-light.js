// How many of the terms in HOL Light's top-level files parse, print and read back the same.
// usage: node scripts/hol-light.js FOLDER   (a checkout of HOL Light)
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const folder = process.argv[2];
if (folder === undefined) {
  console.error("usage: node scripts/hol-light.js FOLDER");
  process.exit(2);
}

const copy = mkdtempSync(join(tmpdir(), "holterm-"));
const holterm = (...words) =>
  spawnSync("node", ["dist/cli.js", ...words, "--dialect", "hol-light", copy], {
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
const readTerms = () =>
  holterm("parse", "--json")
    .stdout.split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));

for (const name of readdirSync(folder))
  if (name.endsWith(".ml")) cpSync(join(folder, name), join(copy, name));
const before = readTerms();
// A term that fmt could not print and read back is an error at its line, and stays as it was.
const { stderr } = holterm("fmt", "--write");
const after = readTerms();
rmSync(copy, { recursive: true });

const unprinted = stderr
  .split("\n")
  .filter((line) => line.includes("error: this is left as it was")).length;
const same =
  before.filter(({ ok, tree }, i) => ok && JSON.stringify(tree) === JSON.stringify(after[i]?.tree))
    .length - unprinted;
for (const { ok, file, line, error } of before)
  if (!ok) console.log(`${file.slice(copy.length + 1)}:${line}: ${error.message}`);
console.log(
  `${same} of ${before.length} terms read back (${((100 * same) / before.length).toFixed(1)}%)`,
);
process.exitCode = same >= 0.95 * before.length ? 0 : 1;

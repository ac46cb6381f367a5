// How many of the terms in the top-level files of a checkout of HOL Light parse, print and read back.
import { cpSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { holterm, jsonLines } from "../test/support/cli.js";
import { folderArgument } from "./arguments.js";

const LEAST_SHARE = 0.95;

const folder = folderArgument("node scripts/hol-light.js FOLDER");
const copy = mkdtempSync(join(tmpdir(), "holterm-"));
for (const name of readdirSync(folder).filter((name) => name.endsWith(".ml"))) {
  cpSync(join(folder, name), join(copy, name));
}

const run = (...words) => holterm([...words, "--dialect", "hol-light", copy]);
const readTerms = async () => jsonLines((await run("parse", "--json")).stdout);
const before = await readTerms();
const { stderr } = await run("fmt", "--write");
const after = await readTerms();
rmSync(copy, { recursive: true });

for (const { file, line, error } of before.filter(({ ok }) => !ok)) {
  console.log(`${relative(copy, file)}:${line}: ${error.message}`);
}
// A term that fmt could not print and read back is an error at its line, and stays as it was.
const unprinted = stderr.match(/error: this is left as it was/g)?.length ?? 0;
const unchanged = before.filter(({ ok, tree }, i) => ok && isDeepStrictEqual(tree, after[i]?.tree));
const count = unchanged.length - unprinted;
const share = count / before.length;
console.log(`${count} of ${before.length} terms read back (${(100 * share).toFixed(1)}%)`);
process.exitCode = share >= LEAST_SHARE ? 0 : 1;

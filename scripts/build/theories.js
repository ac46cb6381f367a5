// Proves those bundled theories that have changed into dist/, and prints what fails.
// Theories named as arguments are proved whether they have changed or not, and no later ones are.
// With --strict, a change to the prover counts as a change to every theory.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { bundledPath, bundledSources, openShelf } from "../../src/host/shelf.ts";
import { isSettled } from "../../src/script/report.ts";
import { proveBundle } from "../../src/script/run/bundle.ts";
import { renderDiagnostic } from "../../src/syntax/render-diagnostic.ts";
import { checksumOf, readTheoryFile } from "../../src/theory/store/theory-file.ts";

const isStrict = process.argv.includes("--strict");
const named = process.argv.slice(2).filter((word) => word !== "--strict");
const prover = checksumOf(readFileSync(new URL(import.meta.url), "utf8"));
const sources = bundledSources();
const folder = dirname(bundledPath("bool"));
const stampsPath = join(folder, "sources.json");
const stamps = existsSync(stampsPath) ? JSON.parse(readFileSync(stampsPath, "utf8")) : {};

const unknown = named.find((name) => !sources.some(({ theoryName }) => theoryName === name));
if (unknown) throw new Error(`there is no src/theories/${unknown}.hol`);

function earlier({ theoryName: name, text }) {
  const path = bundledPath(name);
  const stamp = stamps[name];
  const isCurrent = stamp?.source === checksumOf(text) && (!isStrict || stamp.prover === prover);
  if (named.includes(name) || !isCurrent || !existsSync(path)) return;
  return readTheoryFile(readFileSync(path, "utf8"), path);
}

mkdirSync(folder, { recursive: true });
const kept = [stampsPath, ...sources.map(({ theoryName }) => bundledPath(theoryName))];
for (const entry of readdirSync(folder)) {
  if (!kept.some((path) => basename(path) === entry)) rmSync(join(folder, entry));
}

const options = { only: named.length > 0 ? named : undefined, earlier, print: console.log };
let started = performance.now();
for (const { source, file, blocks } of proveBundle(sources, openShelf(), options)) {
  const name = source.theoryName;
  const unsettled = blocks.filter((block) => !isSettled(block));
  // A block that only rests on one that failed has nothing of its own to show.
  const failed = unsettled.filter(({ message }) => !message.startsWith("not proved"));
  for (const { diagnostics } of failed.length > 0 ? failed : unsettled) {
    for (const diagnostic of diagnostics) {
      console.error(renderDiagnostic(diagnostic, relative(".", source.path), source.lines));
    }
  }
  writeFileSync(bundledPath(name), file.text);
  stamps[name] = unsettled.length === 0 ? { source: checksumOf(source.text), prover } : undefined;
  writeFileSync(stampsPath, JSON.stringify(stamps));

  const seconds = ((performance.now() - started) / 1000).toFixed(1);
  const faults = unsettled.length > 0 ? `, ${unsettled.length} blocks NOT proved` : "";
  console.log(`${name}: ${file.data.theorems.length} theorems${faults} (${seconds} s)`);
  if (unsettled.length > 0) process.exitCode = 1;
  started = performance.now();
}

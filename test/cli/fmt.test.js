import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { join } from "node:path";
import test from "ava";
import { applyPatch } from "diff";
import fc from "fast-check";
import { unifiedDiff } from "../../src/cli/fmt/diff.ts";
import { CLI, holterm, inShell, jsonLines, scratchFolder } from "../support/cli.js";

const UNTIDY = "Definition f_def:\nf  x=x+1\nEnd\n";
const TIDY = "Definition f_def:\n  f x = x + 1\nEnd\n";
const BROKEN = "Definition g_def:\n  g x = (x + ]\nEnd\n";

const contents = (...path) => fs.readFileSync(join(...path), "utf8");

/** Enough text that the work goes to other threads. */
function manyFiles(count) {
  const padding = `(* ${"padding ".repeat(4000)}*)\n`;
  const names = Array.from({ length: count }, (_, i) => `f${String(i).padStart(3, "0")}.hol`);
  return { names, padding, files: Object.fromEntries(names.map((n) => [n, padding + UNTIDY])) };
}

test("with no mode the text is printed, and the file is not touched", async (t) => {
  const cwd = scratchFolder(t, { "a.hol": UNTIDY, "empty.hol": "" });
  const run = await holterm(["fmt", "a.hol", "empty.hol"], { cwd });
  t.deepEqual(run, { status: 0, stdout: TIDY, stderr: "" });
  t.is(contents(cwd, "a.hol"), UNTIDY);
});

test("standard input is a term file, unless it holds a script", async (t) => {
  const cwd = scratchFolder(t);
  t.is((await holterm(["fmt", "-"], { cwd, input: "a+b\n" })).stdout, "a + b\n");
  const header = 'open HolKernel boolLib;\nval _ = new_theory "a";\n\nf  (1+2);\n\n';
  const run = await holterm(["fmt", "-"], { cwd, input: header + UNTIDY });
  t.deepEqual(run, { status: 0, stdout: header + TIDY, stderr: "" });
});

test("--check lists each source file under a folder once, and fails", async (t) => {
  const cwd = scratchFolder(t, {
    "a.hol": TIDY,
    "sub/bScript.sml": UNTIDY,
    "sub/bLib.sml": UNTIDY,
    ".hol/c.hol": UNTIDY,
  });
  fs.symlinkSync("..", join(cwd, "sub/up"));
  const run = await holterm(["fmt", "--check", ".", "--", "sub/bScript.sml"], { cwd });
  t.deepEqual(run, { status: 1, stdout: "sub/bScript.sml\n", stderr: "" });
  t.is((await holterm(["fmt", "--check", "a.hol"], { cwd })).status, 0);
});

test("--diff prints a patch that makes the change", async (t) => {
  const cwd = scratchFolder(t, { "a.hol": UNTIDY, "b.hol": TIDY });
  const { status, stdout } = await holterm(["fmt", "--diff", "."], { cwd });
  t.is(status, 0);
  t.true(stdout.startsWith("--- a.hol\n+++ a.hol\n"));
  t.is(applyPatch(UNTIDY, stdout), TIDY);
});

test("the diff of any two texts turns one into the other", (t) => {
  const line = fc.constantFrom("a\n", "a\n", "b\n", "c\n", "d\n", "\n", "e");
  const text = fc.array(line, { maxLength: 8 }).map((lines) => lines.join(""));
  const property = fc.property(text, text, text, text, (a, b, c, d) => {
    const unchanged = "same\n".repeat(a.length);
    const [before, after] = [a + unchanged + b, c + unchanged + d];
    return applyPatch(before, unifiedDiff("file", before, after)) === after;
  });
  t.notThrows(() => fc.assert(property, { seed: 1, numRuns: 500 }));
});

test("a syntax error is shown in place, and costs only its block", async (t) => {
  const cwd = scratchFolder(t, { "a.hol": `${BROKEN}\n${UNTIDY}` });
  const { status, stdout, stderr } = await holterm(["fmt", "--write", "--json", "a.hol"], { cwd });
  t.is(status, 1);
  t.regex(stderr, /^a\.hol:2:14: error: .*\n 2 \| {3}g x = \(x \+ \]\n {3}\| {14}\^\n/);
  t.like(jsonLines(stdout), [{ file: "a.hol", changed: true, blocks: 2, skipped: [{ line: 1 }] }]);
  t.is(contents(cwd, "a.hol"), `${BROKEN}\n${TIDY}`);
});

test("--write keeps encodings, marks, stray bytes and line ends", async (t) => {
  const savers = {
    "mark.hol": (text) => Buffer.from(`\ufeff${text}`),
    "crlf.hol": (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
    "cr.hol": (text) => Buffer.from(text.replaceAll("\n", "\r")),
    "utf16le.hol": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
    "utf16be.hol": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
    "latin1.hol": (text) => Buffer.from(text.replace("\nEnd", " (* Gödel *)\nEnd"), "latin1"),
  };
  const entries = Object.entries(savers);
  const cwd = scratchFolder(t, Object.fromEntries(entries.map(([n, save]) => [n, save(UNTIDY)])));
  t.like(await holterm(["fmt", "--write", "."], { cwd }), { status: 0, stderr: "" });
  for (const [name, save] of entries)
    t.deepEqual(fs.readFileSync(join(cwd, name)), save(TIDY), name);
});

test("files out of reach are named with the cause, and the others are done", async (t) => {
  const cwd = scratchFolder(t, { "a.hol": UNTIDY, "locked.hol": UNTIDY, "binary.hol": "abc\0" });
  fs.chmodSync(join(cwd, "locked.hol"), 0o444);
  fs.symlinkSync("loop.hol", join(cwd, "loop.hol"));
  const paths = ["\x1b[2J.hol", "loop.hol", "binary.hol", "locked.hol", "a.hol"];
  const { status, stdout, stderr } = await holterm(["fmt", "--write", ...paths], { cwd });
  t.is(status, 2);
  t.is(stdout, "a.hol\n");
  t.deepEqual(stderr.trimEnd().split("\n"), [
    "␛[2J.hol: error: cannot read: no such file or directory",
    "loop.hol: error: cannot read: too many symbolic links encountered",
    "binary.hol: error: cannot read: not UTF-8 or UTF-16 text",
    "locked.hol: error: cannot write: it is read-only",
  ]);
});

test("a write that runs out of room leaves the old file, and nothing else", async (t) => {
  const { files } = manyFiles(1);
  const cwd = scratchFolder(t, files);
  const { status, stderr } = await inShell('ulimit -f 8; "$0" "$1" fmt --write .', cwd);
  t.is(status, 2);
  t.is(stderr, "f000.hol: error: cannot write: file too large\n");
  t.deepEqual(fs.readdirSync(cwd), ["f000.hol"]);
  t.is(contents(cwd, "f000.hol"), files["f000.hol"]);
});

test("output that runs out of room is an error, and a closed pipe is none", async (t) => {
  const cwd = scratchFolder(t, manyFiles(10).files);
  const full = await inShell('ulimit -f 8; "$0" "$1" fmt f000.hol > out', cwd);
  t.like(full, { status: 2, stderr: "standard output: error: cannot write: file too large\n" });
  t.like(await inShell('"$0" "$1" fmt . | head -c 2', cwd), { stdout: "(*", stderr: "" });
});

test("a large folder is reported in order", async (t) => {
  const { names, files } = manyFiles(60);
  const run = await holterm(["fmt", "--check", "."], { cwd: scratchFolder(t, files) });
  t.deepEqual(run, { status: 1, stdout: `${names.join("\n")}\n`, stderr: "" });
});

test("Ctrl-C during --write leaves every file whole, and nothing else", async (t) => {
  const { names, padding, files } = manyFiles(200);
  const cwd = scratchFolder(t, files);
  const child = spawn(process.execPath, [CLI, "fmt", "--write", "."], { cwd });
  child.stdout.once("data", () => child.kill("SIGINT"));
  await once(child, "close");
  t.deepEqual(fs.readdirSync(cwd), names);
  t.is(contents(cwd, names[0]), padding + TIDY);
  for (const name of names)
    t.true([padding + TIDY, padding + UNTIDY].includes(contents(cwd, name)));
});

test("deep nesting keeps every token", async (t) => {
  const input = `${"f (".repeat(500)}g x${")".repeat(500)}\n`;
  const { status, stdout } = await holterm(["fmt", "-"], { input });
  t.is(status, 0);
  t.is(stdout.replace(/\s/g, ""), input.replace(/\s/g, ""));
});

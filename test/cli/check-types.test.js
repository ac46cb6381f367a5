import { spawn } from "node:child_process";
import { on } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "ava";
import { CLI, holterm, jsonLines, scratchFolder } from "../support/cli.js";

const BASE = "Theory base\nDefinition flag_def:\n  flag = T\nEnd\n";
const TOP = "Theory top\nAncestors base\nDefinition off_def:\n  off = ~flag\nEnd\n";
const CHECK = ["check", "--types-only"];

function project(t, files = {}) {
  const cwd = scratchFolder(t, { "p/baseScript.sml": BASE, "p/topScript.sml": TOP, ...files });
  return { cwd, env: { XDG_CACHE_HOME: join(cwd, "cache") } };
}

test("--json gives a line for each block", async (t) => {
  const { status, stdout } = await holterm([...CHECK, "--json", "p/topScript.sml"], project(t));
  t.is(status, 0);
  t.like(jsonLines(stdout), [
    {
      file: "p/topScript.sml",
      line: 3,
      kind: "definition",
      name: "off_def",
      status: "typed",
      constants: [["off", ["min$bool"]]],
      theorems: [],
    },
  ]);
});

test("an error fails the run, and a skipped block only says why", async (t) => {
  const options = project(t, {
    "skips.hol": "Definition a_def:\n  a = ^(mystery ())\nEnd\n",
    "wrong.hol": "SOME T = 42\n",
  });
  const skips = await holterm([...CHECK, "skips.hol"], options);
  t.like(skips, { status: 0, stdout: "skips.hol: 1 skipped\n" });
  t.regex(skips.stderr, /^skips\.hol:1: note: skipped a_def: .*\^\(mystery \(\)\)/);
  const wrong = await holterm([...CHECK, "wrong.hol"], options);
  t.like(wrong, { status: 1, stdout: "wrong.hol: 1 error\n" });
  t.regex(wrong.stderr, /^wrong\.hol:1:10: error: `42`/);
});

test("a damaged or unwritable cache changes no answer", async (t) => {
  const options = project(t, { "not-a-folder": "" });
  const check = (env = options.env) =>
    holterm([...CHECK, "--json", "p/topScript.sml"], { ...options, env });
  const expected = await check();
  const folder = join(options.cwd, "cache/holterm");
  const entry = join(folder, readdirSync(folder)[0]);
  const sound = readFileSync(entry, "utf8");
  t.true(sound.includes("min$bool"));
  for (const damaged of [sound.replace("min$bool", "num$num"), sound.slice(0, -9)]) {
    writeFileSync(entry, damaged);
    t.deepEqual(await check(), expected);
    t.is(readFileSync(entry, "utf8"), sound);
  }
  t.deepEqual(await check({ XDG_CACHE_HOME: join(options.cwd, "not-a-folder") }), expected);
});

test("parse --typed sees what check sees", async (t) => {
  const options = project(t, {
    "p/a.hol": "Theory a\nAncestors base\n\nRed\n\nDatatype: c = Red\nEnd\n\n(flag, Red)\n",
  });
  const { stdout } = await holterm(["parse", "--typed", "--json", "p/a.hol"], options);
  t.deepEqual(
    jsonLines(stdout).map(({ type }) => type),
    ["'a", ["pair$prod", ["min$bool"], ["a$c"]]],
  );
});

test("--watch checks again when an ancestor changes", async (t) => {
  const { cwd, env } = project(t);
  const child = spawn(process.execPath, [CLI, ...CHECK, "--watch", "p/topScript.sml"], {
    cwd,
    env,
  });
  t.teardown(() => child.kill());
  const outputs = on(child.stdout, "data");
  const next = async () => String((await outputs.next()).value);
  t.is(await next(), "p/topScript.sml: 1 typed\n");
  writeFileSync(join(cwd, "p/baseScript.sml"), BASE.replace("= T", "= [T]"));
  let output = await next();
  // The file may have been caught between being emptied and being filled.
  while (!output.includes("error")) output = await next();
  t.is(output, "p/topScript.sml: 1 error\n");
});

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const CLI = fileURLToPath(new URL("../../dist/cli.cjs", import.meta.url));

/** Runs the built command line, and gives its `status`, `stdout` and `stderr`. */
export function holterm(args, options) {
  return runProgram(process.execPath, [CLI, ...args], options);
}

/** Runs a line of shell, in which `"$0" "$1"` is holterm. */
export function inShell(script, cwd) {
  return runProgram("sh", ["-c", script, process.execPath, CLI], { cwd });
}

export async function runProgram(program, args, { cwd, input = "", env } = {}) {
  const child = spawn(program, args, { cwd, env: { ...process.env, HOLDIR: undefined, ...env } });
  // A program that refuses its arguments never reads its input.
  child.stdin.on("error", () => {}).end(input);
  const whole = async (stream) => Buffer.concat(await stream.toArray()).toString();
  const [[status], stdout, stderr] = await Promise.all([
    once(child, "close"),
    whole(child.stdout),
    whole(child.stderr),
  ]);
  return { status, stdout, stderr };
}

export function jsonLines(output) {
  return output
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

/** A folder that holds `files`, by relative path, until the test ends. */
export function scratchFolder(t, files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "holterm-test-")));
  t.teardown(() => rmSync(folder, { recursive: true }));
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  return folder;
}

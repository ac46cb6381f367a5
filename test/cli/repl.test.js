import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import test from "ava";
import { InputQueue } from "../../src/script/repl/input.ts";
import { CLI, holterm, inShell, scratchFolder } from "../support/cli.js";
import { matchesGolden } from "../support/golden.js";

for (const name of readdirSync("fixtures/repl").filter((file) => file.endsWith(".sml"))) {
  test(`the transcript ${name}`, async (t) => {
    const input = readFileSync(`fixtures/repl/${name}`, "utf8");
    const cwd = scratchFolder(t);
    const { status, stdout, stderr } = await holterm(["repl"], { input, cwd });
    t.deepEqual([status, stderr, readdirSync(cwd)], [0, "", []]);
    matchesGolden(t, `fixtures/repl/${name.replace(".sml", ".out")}`, stdout);
  });
}

test("inputs are the same whether they come at once or line by line", (t) => {
  const text = readFileSync("fixtures/repl/input.sml", "utf8");
  const queue = new InputQueue();
  const byLine = text.split(/(?<=\n)/).flatMap((line) => [...queue.take(line)]);
  t.deepEqual([...byLine, ...queue.take("", true)], [...new InputQueue().take(text, true)]);
});

test("the REPL goes on from the end of a file", async (t) => {
  const { stdout } = await holterm(["repl", resolve("fixtures/proofs/small.hol")], {
    input: "xor_self;",
  });
  t.is(stdout, "val it = |- ~(p <+> p): thm\n");
});

test("a transcript may be a file in UTF-16", async (t) => {
  const cwd = scratchFolder(t, { "in.sml": Buffer.from("\ufeff“¬p”;\r\n", "utf16le") });
  t.is((await inShell('"$0" "$1" repl < in.sml', cwd)).stdout, "val it = “¬p”: term\n");
});

test("an interrupt stops the input that is running, and keeps the state", async (t) => {
  const child = spawn(process.execPath, [CLI, "repl"]);
  let output = "";
  child.stdout.on("data", (chunk) => (output += chunk));
  child.stdin.write("val kept = 7;\nfunpow 1000000000000 I 0;\n");
  await once(child.stdout, "data");
  const interrupter = setInterval(() => child.kill("SIGINT"), 50);
  while (!output.includes("Interrupted.")) await once(child.stdout, "data");
  clearInterval(interrupter);
  child.stdin.end("kept;\n");
  await once(child, "close");
  t.is(output, "val kept = 7: int\nInterrupted.\nval it = 7: int\n");
});

test("what an input prints is shown while it is still running", async (t) => {
  const child = spawn(process.execPath, [CLI, "repl"]);
  child.stdin.write('(print "begun"; funpow 1000000000000 I 0);\n');
  const [chunk] = await once(child.stdout, "data");
  child.kill();
  t.is(String(chunk), "begun\n");
});

test("nothing is proved in HOL Light's dialect", async (t) => {
  for (const command of [["repl"], ["check", "-"], ["theory", "show", "bool"]]) {
    const { status, stderr } = await holterm([...command, "--dialect", "hol-light"], { input: "" });
    t.is(status, 2);
    t.regex(stderr, /proofs need HOL4's terms/);
  }
});

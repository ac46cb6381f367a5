import { readFileSync } from "node:fs";
import { join } from "node:path";
import test from "ava";
import plugin from "holterm/prettier";
import { format, resolveConfig } from "prettier";
import { holterm, scratchFolder } from "../support/cli.js";

const LONG = `${Array.from({ length: 10 }, (_, i) => `(premise${i})`).join(" /\\ ")}\n`;
const SCRIPT = "Theory a\n\nval x  = 1\n\nTheorem t:\np/\\q==>p\nProof\n  simp[]   \nQED";

/** What an editor does on save. */
async function onSave(filepath) {
  const options = await resolveConfig(filepath, { editorconfig: true });
  return format(readFileSync(filepath, "utf8"), { ...options, filepath, plugins: [plugin] });
}

/** The output that the plugin and the command line agree on. */
async function agreed(t, files, name) {
  const cwd = scratchFolder(t, files);
  const { stdout } = await holterm(["fmt", name], { cwd });
  t.is(await onSave(join(cwd, name)), stdout);
  return stdout;
}

const longestLine = (text) => Math.max(...text.split("\n").map((line) => line.length));

test("a script keeps its ML, its mark and its line ends", async (t) => {
  const saved = (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`;
  const output = await agreed(t, { "aScript.sml": saved(SCRIPT) }, "aScript.sml");
  t.is(output, saved(SCRIPT.replace("p/\\q==>p", "  p /\\ q ==> p")));
});

test("a faulty block is left alone", async (t) => {
  t.is(await agreed(t, { "a.hol": "(a  + ]\n\nb+c\n" }, "a.hol"), "(a  + ]\n\nb + c\n");
});

test("nesting beyond the main thread's stack is formatted all the same", async (t) => {
  const deep = `${"(case x of A => ".repeat(500)}a+b${")".repeat(500)}\n`;
  t.regex(await agreed(t, { "a.hol": deep }, "a.hol"), /a \+\s+b/);
});

test("settings come from a configuration file and its overrides", async (t) => {
  const overrides = [{ files: "*.hol", options: { holSymbols: "unicode", holParens: "minimal" } }];
  const configuration = JSON.stringify({ printWidth: 200, overrides });
  const output = await agreed(t, { ".prettierrc": configuration, "src/a.hol": LONG }, "src/a.hol");
  t.is(output, LONG.replaceAll("/\\", "∧").replace(/[()]/g, ""));
});

for (const [name, text] of Object.entries({
  "package.json": '{ "prettier": { "printWidth": 40 } }',
  ".editorconfig": "[*]\nmax_line_length = 40\n",
  "prettier.config.mjs": "export default { printWidth: 40 };",
})) {
  test(`the width comes from ${name}`, async (t) => {
    t.true(
      longestLine(await agreed(t, { [name]: text, "a.hol": LONG.slice(0, 66) }, "a.hol")) <= 40,
    );
  });
}

test("holInclude is relative to the configuration file", async (t) => {
  const files = {
    "lib/opsScript.sml": 'Theory ops\n\nval _ = set_fixity "<+>" (Infixl 500)\n',
    "project/.git/HEAD": "",
    "project/.prettierrc": '{ "holInclude": ["../lib"] }',
    "project/src/a.hol": "Theory a\nAncestors ops\n\na<+>b\n",
  };
  t.regex(await agreed(t, files, "project/src/a.hol"), /^a <\+> b$/m);
});

test("a flag wins over a setting", async (t) => {
  const cwd = scratchFolder(t, { ".prettierrc": '{ "printWidth": 20 }', "a.hol": LONG });
  t.is((await holterm(["fmt", "--width", "200", "a.hol"], { cwd })).stdout, LONG);
});

test("a bad setting is blamed on its file", async (t) => {
  for (const [text, complaint] of [
    ['{ "holSymbols": "greek" }', /\.prettierrc: error: holSymbols must be one of keep, /],
    ["{ [", /\.prettierrc: error: cannot load: /],
  ]) {
    const cwd = scratchFolder(t, { ".prettierrc": text, "a.hol": LONG });
    const { status, stderr } = await holterm(["fmt", "a.hol"], { cwd });
    t.is(status, 2);
    t.regex(stderr, complaint);
  }
});

test("ignored files are passed over, from any folder", async (t) => {
  const root = scratchFolder(t, {
    ".prettierignore": "old*\n",
    "s/old.hol": "a+b",
    "s/new.hol": "a+b",
  });
  t.is((await holterm(["fmt", "--check", "."], { cwd: root })).stdout, "s/new.hol\n");
  t.deepEqual(await holterm(["fmt", "old.hol"], { cwd: join(root, "s") }), {
    status: 0,
    stdout: "a+b",
    stderr: "old.hol: note: not formatted: ../.prettierignore names it\n",
  });
});

test("the plugin refuses a file that Prettier has misread", async (t) => {
  const folder = scratchFolder(t, { "a.hol": Buffer.from("(* Gödel *) a+b", "latin1") });
  await t.throwsAsync(onSave(join(folder, "a.hol")), { message: /not UTF-8/ });
});

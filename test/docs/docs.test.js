// The manual's `console` blocks are run, in a folder that holds its `file=` blocks.
// `UPDATE=1` writes their output into the pages.
import { appendFileSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import test from "ava";
import { CLI, runProgram, scratchFolder } from "../support/cli.js";
import { matchesGolden } from "../support/golden.js";

const PAGES = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const FENCE = /^```(?:console|\w+ file=(\S+))\n(.*?)^```$/gms;

async function transcript(block, cwd) {
  let text = "";
  for (const [line, command] of block.matchAll(/^\$ (.*)\n/gm)) {
    const script = `holterm() { "$NODE" "$CLI" "$@"; }; ${command} 2>&1`;
    const env = { NODE: process.execPath, CLI, XDG_CACHE_HOME: cwd };
    text += line + (await runProgram("sh", ["-c", script], { cwd, env })).stdout;
  }
  return text;
}

for (const page of PAGES) {
  const text = readFileSync(page, "utf8");
  if (!text.includes("```console\n")) continue;
  test(`the examples of ${page} print what it shows`, async (t) => {
    const cwd = scratchFolder(t);
    let shown = "";
    let copied = 0;
    for (const { 0: fence, 1: file, 2: body, index } of text.matchAll(FENCE)) {
      if (file !== undefined) appendFileSync(join(cwd, file), body);
      else {
        shown += `${text.slice(copied, index)}\`\`\`console\n${await transcript(body, cwd)}\`\`\``;
        copied = index + fence.length;
      }
    }
    matchesGolden(t, page, shown + text.slice(copied));
  });
}

test("every link between pages leads somewhere", (t) => {
  const slug = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-");
  const broken = PAGES.flatMap((page) =>
    [...readFileSync(page, "utf8").matchAll(/\]\((?!https?:)([\w./-]*)(?:#([\w-]+))?\)/g)]
      .filter(([, path, anchor]) => {
        const target = path === "" ? page : join(dirname(page), path);
        if (!existsSync(target) || anchor === undefined) return !existsSync(target);
        const headings = readFileSync(target, "utf8").matchAll(/^#+ (.*)$/gm);
        return ![...headings].some(([, heading]) => slug(heading) === anchor);
      })
      .map(([link]) => `${page}: ${link}`),
  );
  t.deepEqual(broken, []);
});

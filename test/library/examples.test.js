import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import test from "ava";
import { scratchFolder } from "../support/cli.js";

const PAGE = readFileSync(new URL("../../docs/library.md", import.meta.url), "utf8");
const LIBRARY = new URL("../../dist/index.js", import.meta.url);

/** `expression; // value` and `expression; // throws start of the message` become assertions. */
function asserting(line) {
  const [, expression, expected] = /^(.+); \/\/ (.+)$/.exec(line) ?? [];
  if (expression === undefined) return line;
  const place = JSON.stringify(line);
  if (!expected.startsWith("throws ")) return `t.deepEqual(${expression}, ${expected}, ${place});`;
  const start = JSON.stringify(expected.slice("throws ".length));
  return `t.throws(() => ${expression}, { message: (text) => text.startsWith(${start}) }, ${place});`;
}

test("the manual's examples run on the built library, and give what it says", async (t) => {
  const examples = Array.from(PAGE.matchAll(/^```js\n(.*?)^```/gms), ([, code]) => code);
  const [imports, ...lines] = examples.join("").split("\n");
  const program = [
    imports.replace('"holterm"', JSON.stringify(LIBRARY)),
    "export default (t) => {",
    ...lines.map(asserting),
    "};",
  ];
  const folder = scratchFolder(t, { "examples.mjs": program.join("\n") });
  (await import(pathToFileURL(join(folder, "examples.mjs")))).default(t);
});

test("the manual names every function", async (t) => {
  const { Hol } = await import(LIBRARY);
  const { DB, ...functions } = new Hol();
  const isNamed = (name) =>
    [name, name.replace(/^(mk|dest|is)/, "")].some((word) =>
      new RegExp(`(\`|hol\\.)${word}\\b`).test(PAGE),
    );
  const names = [...Object.keys(functions), ...Object.keys(DB).map((name) => `DB.${name}`)];
  t.deepEqual(
    names.filter((name) => !isNamed(name)),
    [],
  );
});

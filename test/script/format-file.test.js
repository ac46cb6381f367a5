import { readdirSync, readFileSync } from "node:fs";
import test from "ava";
import { formatFile } from "../../src/script/format-file.ts";
import { matchesGolden } from "../support/golden.js";
import { workspaceOf } from "../support/workspaces.js";

const FOLDER = "fixtures/scripts";
const OPTIONS = { width: 80, symbols: "keep", parens: "keep" };

const names = readdirSync(FOLDER).filter((name) => !name.endsWith(".golden"));
const files = Object.fromEntries(
  names.map((name) => [`/${name}`, readFileSync(`${FOLDER}/${name}`, "utf8")]),
);

function format(text, path = "/aScript.sml", options = {}) {
  return formatFile(text, path, { ...OPTIONS, ...options }, workspaceOf(files));
}

for (const name of names) {
  test(`${name} is formatted, once and for all`, (t) => {
    const { text, diagnostics } = format(files[`/${name}`], `/${name}`);
    t.deepEqual(diagnostics, []);
    matchesGolden(t, `${FOLDER}/${name}.golden`, text);
    t.is(format(text, `/${name}`).text, text);
  });
}

test("blocks that hold a term are counted, and an ignored one is listed", (t) => {
  const { blocks, skipped } = format(files["/ledgerScript.sml"]);
  t.deepEqual([blocks, skipped], [6, [{ line: 43, message: "it is marked holterm-ignore" }]]);
});

test("each block keeps its line ends, and no final one is added", (t) => {
  const block = (body) => `Definition a:${body}\nEnd`;
  const mixed = (body) => `${block(body).replaceAll("\n", "\r\n")}\r\n${block(body)}`;
  const { text } = format(mixed(" a=1 ∧ (* two\n lines *) b=2"));
  t.is(
    text,
    mixed(
      format(block(" a=1 ∧ (* two\n lines *) b=2")).text.slice(
        "Definition a:".length,
        -"\nEnd".length,
      ),
    ),
  );
  t.is(format("a+b\r\n\r\n\tc+d", "/a.hol").text, "a + b\r\n\r\nc + d");
});

test("a bad block is reported and kept, and the others are formatted", (t) => {
  const bad = "Definition a:\n  a  =  (1\nEnd\nDefinition b:\n  b  =  2\n\n";
  const { text, blocks, skipped, diagnostics } = format(`${bad}Datatype: t=A\nEnd\n`);
  t.is(text, `${bad}Datatype:\n  t = A\nEnd\n`);
  t.deepEqual([blocks, skipped.map(({ line }) => line)], [3, [1, 4]]);
  t.deepEqual(
    diagnostics.map(({ severity }) => severity),
    ["error", "error"],
  );
});

test("a bad bare term does not stop the next", (t) => {
  const { text, diagnostics } = format('a  "b\n\nc  (* d\n\ne+f\n', "/a.hol");
  t.is(text, 'a  "b\n\nc  (* d\n\ne + f\n');
  t.deepEqual(
    diagnostics.map(({ start }) => start),
    [3, 10],
  );
});

test("under a missing ancestor parentheses stay, and an error says why it may be none", (t) => {
  const script =
    "Theory a\nAncestors gone\nTheorem a:\n  (x) = y\nProof\nQED\nTheorem b:\n  ⟦ x\nProof\nQED";
  const { text } = format(script, "/aScript.sml", { parens: "minimal" });
  t.true(text.includes("(x) = y"));
  const { diagnostics } = format(script.replace("⟦", "if"));
  t.is(diagnostics[1].notes.at(-1).message, "some notation may be missing: gone was not found");
});

test("an empty file stays empty", (t) => {
  t.deepEqual(format("", "/a.hol"), { text: "", blocks: 0, skipped: [], diagnostics: [] });
});

test("in a file that is not all terms, an indented paragraph stays as it is", (t) => {
  t.is(format("a+b\n\n   c+d\n", "/a.hol").text, "a + b\n\nc + d\n");
  t.is(format("a+b\n\n   c+d\n\n) THEN\n", "/a.hol").text, "a + b\n\n   c+d\n\n) THEN\n");
  const session = "val tac = a THEN\n\n  b  THEN  c\n";
  t.is(format(session, "/a.hol").text, session);
});

test("a tactic may follow `Proof` without a space, as in HOL4", (t) => {
  const theorem = (statement) => `Theorem a:\n  ${statement}\nProofrw  []\nQED\n`;
  t.is(format(theorem("x=x")).text, theorem("x = x"));
});

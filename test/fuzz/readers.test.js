// Each reader is given damaged fixtures, and must answer or refuse in its own words.
// For a longer run: SEED=7 RUNS=5000 npx ava test/fuzz
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import test from "ava";
import fc from "fast-check";
import { withTable } from "../../src/grammar/table.ts";
import { HolError } from "../../src/kernel/index.ts";
import { clashesIn } from "../../src/notation/clashes/find.ts";
import { readTable } from "../../src/notation/table-file.ts";
import { replayArticle } from "../../src/proof/article/replay.ts";
import { checkTypes } from "../../src/script/check/check-file.ts";
import { formatFile } from "../../src/script/format-file.ts";
import { readWithGrammar } from "../../src/script/notation/walk.ts";
import { quotationsOf } from "../../src/script/quotations.ts";
import { describe } from "../../src/syntax/describe.ts";
import { SourceError } from "../../src/syntax/diagnostic.ts";
import { parseTerm } from "../../src/syntax/parse.ts";
import { exportTheory } from "../../src/theory/store/export.ts";
import { readTheoryFile } from "../../src/theory/store/theory-file.ts";
import { grammarOf, standard } from "../support/grammars.js";
import { mutationsOf } from "../support/mutations.js";
import { proveText } from "../support/proved.js";
import { workspaceOf } from "../support/workspaces.js";

const OPTIONS = {
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? 25),
  endOnFailure: true,
};

const fixture = (path) => readFileSync(`fixtures/${path}`, "utf8");
const fixturesIn = (folder, pattern) =>
  readdirSync(`fixtures/${folder}`)
    .filter((name) => pattern.test(name))
    .map((name) => fixture(`${folder}/${name}`));

const TERM_FILES = fixturesIn("format", /^[\w-]+\.hol$/);
const SCRIPTS = fixturesIn("scripts", /Script\.sml$/);

function fuzz(title, texts, check) {
  test(title, (t) => {
    const { errorInstance, counterexample } = fc.check(
      fc.property(mutationsOf(texts), check),
      OPTIONS,
    );
    t.is(errorInstance?.stack, undefined, counterexample?.[0]);
  });
}

/** What `work` gives, or nothing if it refuses with an error of this class. */
function unlessRefused(refusal, work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof refusal) return undefined;
    throw error;
  }
}

function readingsOf(text, path) {
  return quotationsOf(readWithGrammar(text, path, workspaceOf())).map(
    ({ text, parse, grammar }) => {
      const { tree } = parse(text, grammar);
      return tree ? describe(tree, grammar) : "refused";
    },
  );
}

for (const [path, texts] of [
  ["/a/a.hol", TERM_FILES],
  ["/a/aScript.sml", SCRIPTS],
]) {
  const format = (text, style) =>
    formatFile(text, path, { width: 60, symbols: "keep", parens: "keep", ...style }, workspaceOf())
      .text;

  fuzz(
    `formatting ${path} changes only spacing, keeps every reading, and settles`,
    texts,
    (text) => {
      const once = format(text);
      assert.equal(once.replace(/\s/g, ""), text.replace(/\s/g, ""));
      assert.deepEqual(readingsOf(once, path), readingsOf(text, path));
      assert.equal(format(once), once);
    },
  );

  fuzz(`the boldest formatting of ${path} keeps every reading`, texts, (text) => {
    const bold = format(text, { parens: "minimal", symbols: "ascii" });
    assert.deepEqual(readingsOf(bold, path), readingsOf(text, path));
  });

  fuzz(`checking the types of ${path} points into the text`, texts, (text) => {
    const { blocks, diagnostics } = checkTypes(text, path, workspaceOf());
    for (const { start, end } of [
      ...diagnostics,
      ...blocks.flatMap((block) => block.diagnostics),
    ]) {
      assert.ok(start >= 0 && start <= end && end <= text.length);
    }
  });
}

fuzz(
  "a table that is accepted can be checked and parsed with",
  [fixture("notation/imp.json")],
  (text) => {
    const table = readTable(text, "table");
    if ("faults" in table) return assert.notEqual(table.faults.length, 0);
    const grammar = withTable(grammarOf(), table);
    clashesIn([grammar], standard);
    const { tree, errors } = parseTerm(fixture("notation/gcd.imp"), grammar);
    assert.equal(tree === undefined, errors.length > 0);
  },
);

fuzz("an article holds, or is refused at a line", [fixture("articles/truth.art")], (text) => {
  assert.ok((unlessRefused(SourceError, () => replayArticle(text))?.theorems ?? 0) <= 2);
});

const exported = exportTheory(proveText(fixture("proofs/small.hol")).interpreter.context);

fuzz("a theory file is read only if it says what was written", [exported.text], (text) => {
  const read = unlessRefused(HolError, () => readTheoryFile(text, "small"));
  assert.equal(read?.checksum ?? exported.checksum, exported.checksum);
});

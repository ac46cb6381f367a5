import { readFileSync } from "node:fs";
import test from "ava";
import { schemaText } from "../../scripts/make-schema.js";
import { Grammar } from "../../src/grammar/grammar.ts";
import { decodeChanges, withTable } from "../../src/grammar/table.ts";
import { clashesIn } from "../../src/notation/clashes/find.ts";
import { diagramPage } from "../../src/notation/diagram-page.ts";
import { explain } from "../../src/notation/explain.ts";
import { effectOfChange } from "../../src/notation/migrate.ts";
import { readTable } from "../../src/notation/table-file.ts";
import { tableOf } from "../../src/notation/table-of.ts";
import { parseTerm } from "../../src/syntax/parse.ts";
import { grammarOf, standard } from "../support/grammars.js";

const hol = grammarOf("string");
const changed = (...changes) => hol.apply(decodeChanges(changes, "test"));
const moved = (token, level, assoc) => [
  { kind: "remove-rule", token },
  { kind: "infix", name: token, level, assoc },
];

test("no standard theory has a clash, but two of them may have one together", (t) => {
  for (const theory of ["hol", "words", "real_algebra", "ring", "probability"]) {
    t.deepEqual(clashesIn([grammarOf(theory)], standard), [], theory);
  }
  t.regex(clashesIn([grammarOf("monoid", "words")], standard)[0].message, /`<<` has two roles/);
});

test("a rule that is the start of another is a clash", (t) => {
  const grammar = changed({
    kind: "prefix",
    name: "when",
    level: 70,
    syntax: ["if", null, "then"],
  });
  t.like(clashesIn([grammar], standard)[0], { kind: "indistinct", example: "if a then b else c" });
});

const migrates = test.macro({
  title: (_, text) => `migrates ${text}`,
  exec(t, text, changes, expected) {
    const repair = effectOfChange(text, parseTerm, hol, changed(...changes))?.repair;
    t.is(repair?.text ?? repair?.obstacle, expected);
  },
});

test(migrates, "a + b * c", moved("+", 510, "left"), undefined);
test(migrates, "a + b * (* c *) c", moved("+", 610, "left"), "a + (b * (* c *) c)");
test(migrates, "a - b + c - d", moved("-", 490, "right"), "(a - b) + c - d");
test(migrates, "p ∧ q ∧ r", moved("∧", 410, "left"), "nothing writes `_ ∧ _` any more");
test(migrates, "x = 1 ∧ y = 2", moved("=", 100, "none"), "(x = 1) ∧ (y = 2)");
test(migrates, "f on x", moved("on", 300, "left"), "f (on) x");
test(
  migrates,
  "a--b",
  moved("--", 300, "left"),
  "parentheses alone cannot keep its meaning, which is `a - -b`",
);
test(
  migrates,
  "x:num # num # num",
  [{ kind: "type-infix", infix: { name: "prod", token: "#", level: 70, assoc: "left" } }],
  "x:num # (num # num)",
);

const explained = (text, grammar = hol) => explain(parseTerm(text, grammar).tree, grammar);

test("each grouping gets one pair of parentheses, which opens no comment", (t) => {
  t.is(explained("((a+b))*[f x y]").parenthesized, "((a + b) * [((f x) y)])");
  t.is(explained("r with a := b::c::d").parenthesized, "(r with a := (b::(c::d)))");
  const starred = changed({ kind: "suffix", name: "^*", level: 2100 });
  t.is(explained("r^* x", starred).parenthesized, "((r^* ) x)");
});

test("a run of any length is explained", (t) => {
  const { parenthesized, groupings } = explained(`a${" - b".repeat(20_000)}`);
  t.is(parenthesized, `${"(".repeat(20_000)}a${" - b)".repeat(20_000)}`);
  t.is(groupings[0].text, "a - b - b - b - b  …  b - b - b - b - b");
  t.is(groupings.at(-1).text, "a - b");
});

test("a long type whose infix stays as it was needs no migration", (t) => {
  const text = `f : num${" -> num".repeat(20_000)}`;
  t.is(effectOfChange(text, parseTerm, hol, changed(...moved("+", 510, "left"))), undefined);
});

test("a whole grammar is written as a table and read back", (t) => {
  const grammar = grammarOf("words", "real", "finite_map");
  const table = readTable(JSON.stringify(tableOf(grammar)), "table.json");
  t.deepEqual(withTable(Grammar.empty, table).tables, grammar.tables);
});

test("a faulty table is refused with the path of the field", (t) => {
  const faults = (...changes) => readTable(JSON.stringify({ format: 1, changes }), "t").faults;
  t.deepEqual(faults({ kind: "prefix", name: "-", level: 1.5 }), [
    "changes[0].level should be a whole number from 0 to 1000000, not 1.5",
  ]);
  t.deepEqual(faults({ kind: "suffix", name: "!" }), ["changes[0].level is missing"]);
  t.deepEqual(faults({ kind: "type", name: "t", arity: 1 }), [
    "changes[0].arity is not a known field",
  ]);
  t.regex(
    faults({ kind: "closefix", name: "c", syntax: ["[", null, null, "]"] })[0],
    /^changes\[0\]\.syntax should be/,
  );
  t.regex(faults({ kind: "binder", name: "for all" })[0], /its name is no token$/);
  t.regex(readTable('{"format":2,"changes":[]}', "t").faults[0], /^format should be 1/);
  t.regex(readTable("{", "t").faults[0], /^this is not JSON/);
  t.regex(readTable('{\n"format": 1,\n}', "t").faults[0], /^this is not JSON: .* at line 3$/);
  t.deepEqual(readTable('{\n"caf\udce9": 1}', "t").faults, [
    "line 2 is not UTF-8: save the table as UTF-8",
  ]);
});

test("the published schema is the one that tables are checked with", (t) => {
  t.is(readFileSync("grammar/table.schema.json", "utf8"), schemaText());
});

test("the diagram page fetches nothing, and a token stays text", (t) => {
  const page = diagramPage(
    changed({ kind: "closefix", name: '"><i>', syntax: ["</script><b>", null, "&"] }),
    "<u>",
  );
  t.notRegex(page, /<(?:\/?script|b|i|u|link|img)\b/);
  t.regex(page, /<figcaption>bindingTuple<\/figcaption>\n<svg/);
  t.true(page.includes("&lt;/script&gt;&lt;b&gt; _ &amp;"));
});

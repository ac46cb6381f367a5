import test from "ava";
import { grammarOrder } from "../../src/grammar/ancestry.ts";
import { usualRule } from "../../src/grammar/fixity.ts";
import { Grammar } from "../../src/grammar/grammar.ts";
import { tokensOf } from "../../src/grammar/rule.ts";
import { StandardTheories } from "../../src/grammar/standard.ts";
import { decodeChanges, writeTable } from "../../src/grammar/table.ts";
import { readData } from "../../src/host/data.ts";
import { grammarOf, standard } from "../support/grammars.js";

const levelsOf = (grammar, token) =>
  grammar.rules
    .filter((rule) => tokensOf(rule)[0] === token)
    .map(({ fixity, level }) => `${fixity} ${level}`);

test("theories apply once, parents first, and an ancestor gives up its place as a root", (t) => {
  const parents = { a: [], b: [], c: ["b", "a"], d: ["a"] };
  t.deepEqual(
    grammarOrder(["a", "c", "d"], (theory) => parents[theory]),
    ["b", "a", "c", "d"],
  );
  t.deepEqual(
    grammarOrder(["a", "b"], (theory) => [theory === "a" ? "b" : "a"]),
    ["b", "a"],
  );
});

test("a long line of theories is ordered, and each is asked for its parents a few times", (t) => {
  const theories = Array.from({ length: 50_000 }, (_, i) => i);
  let questions = 0;
  const parentsOf = (theory) => (questions++, theory === 0 ? [] : [0, theory - 1]);
  t.deepEqual(grammarOrder([theories.at(-1)], parentsOf), theories);
  t.true(questions < 5 * theories.length);
});

test("past the limit on rules a grammar is no longer fully known", (t) => {
  const infix = (_, i) => ({
    kind: "rule",
    rule: usualRule(`op${i}`, `op${i}`, { fixity: "infix", level: 500, assoc: "left" }),
  });
  const full = Grammar.empty.apply(Array.from({ length: 2000 }, infix));
  t.true(full.isFullyKnown);
  t.deepEqual(full.apply([infix(0, 2000)]).tables.unknowns, ["a grammar holds at most 2000 rules"]);
});

test("a theory brings its own notation, and may move a token", (t) => {
  t.deepEqual(levelsOf(grammarOf(), "-"), ["infix 500", "prefix 900"]);
  t.deepEqual(levelsOf(grammarOf(), "|+"), []);
  t.deepEqual(levelsOf(grammarOf("finite_map"), "|+"), ["infix 600"]);
  t.deepEqual(levelsOf(grammarOf("ordinalNotation"), "="), ["infix 100"]);
});

test("only the theories that a grammar needs are read", (t) => {
  const read = [];
  new StandardTheories((path) => (read.push(path), readData(path))).grammar(["hol"]);
  t.true(read.includes("hol4/notation/list.json"));
  t.false(read.includes("hol4/notation/words.json"));
});

test("a change makes a new grammar and leaves the old one alone", (t) => {
  const before = grammarOf();
  const after = before.apply([
    { kind: "remove-rule", token: "+" },
    { kind: "rule", rule: usualRule("+", "+", { fixity: "infix", level: 10, assoc: "right" }) },
  ]);
  t.deepEqual([levelsOf(before, "+"), levelsOf(after, "+")], [["infix 500"], ["infix 10"]]);
});

test("twins part when one of them gains a meaning", (t) => {
  t.deepEqual(grammarOf("words").twinsOf("¬"), ["~", "¬"]);
  t.is(grammarOf("integer").twinsOf("¬"), undefined);
});

test("every standard change is stored and read back whole", (t) => {
  const changes = standard.names.flatMap((theory) => standard.notation(theory));
  t.deepEqual(decodeChanges(JSON.parse(writeTable(changes)).changes, "elsewhere"), changes);
});

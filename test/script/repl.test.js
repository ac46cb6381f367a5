import test from "ava";
import fc from "fast-check";
import { TABLES } from "../../src/script/bindings/index.ts";
import { completions } from "../../src/script/repl/complete.ts";
import { answer } from "../../src/script/repl/repl.ts";
import { proveText } from "../support/proved.js";

const NAMES = TABLES.flatMap(Object.keys).flatMap((names) => names.split(" "));
const ARGUMENTS = [
  "()",
  "~1",
  '""',
  '"list"',
  "[]",
  "[TRUTH]",
  "TRUTH",
  "“1”",
  "“x:'a”",
  "“p ∧ q”",
  "bool",
  "‘x’",
  "I",
  "ALL_TAC",
  "NONE",
  "(“T”, “T”)",
  '("x", “T”)',
  "([], “p ⇒ p”)",
];

test("no two tables bind one name", (t) => {
  t.deepEqual(
    NAMES.filter((name, i) => NAMES.indexOf(name) < i),
    [],
  );
});

test("any built-in name, on any arguments, gives an answer and no crash", (t) => {
  const printed = [];
  const { interpreter } = proveText("", { print: (line) => printed.push(line) });
  const args = fc.array(fc.constantFrom(...ARGUMENTS), { maxLength: 3 });
  // These two would print or search every theorem, which only takes time.
  const names = NAMES.filter((name) => !/listDB|apropos/.test(name));
  const property = fc.property(fc.constantFrom(...names), args, (name, given) => {
    printed.length = 0;
    answer(interpreter, `op ${name} ${given.join(" ")}`);
    return printed.length > 0;
  });
  t.notThrows(() => fc.assert(property, { seed: 1, numRuns: 500 }));
});

test("completion knows built-in names, a theory's theorems, and constants", (t) => {
  const { interpreter } = proveText("");
  t.deepEqual(completions(interpreter, "export_th", false), ["export_theory"]);
  t.true(completions(interpreter, "boolTheory.ETA_", false).includes("boolTheory.ETA_AX"));
  t.true(completions(interpreter, "REVER", true).includes("REVERSE"));
});

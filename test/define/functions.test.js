import { readdirSync, readFileSync } from "node:fs";
import test from "ava";
import fc from "fast-check";
import { EVAL } from "../../src/define/evaluate/index.ts";
import { destNumeral, rhs } from "../../src/terms/index.ts";
import { doubtsOf } from "../../src/theory/trust.ts";
import { matchesGolden } from "../support/golden.js";
import { proveText } from "../support/proved.js";
import {
  Maker,
  clausesText,
  familyText,
  interpret,
  valueText,
} from "../support/random-functions.js";

const FIXTURES = "fixtures/definitions";

const definition = (clauses, { name = "f_def", termination } = {}) =>
  `Definition ${name}:\n  ${clauses}\n${termination ? `Termination\n  ${termination}\n` : ""}End\n`;
const verdictsOf = ({ blocks }) => blocks.map(({ status, message }) => message ?? status);
const linesOf = ({ message, notes = [] }) => [message, ...notes.map((note) => note.message)];
const evaluate = (context, text) => rhs(EVAL(context, context.term(text)).concl);

for (const file of readdirSync(FIXTURES).filter((name) => name.endsWith(".hol"))) {
  test(`the theorems of ${file}, which rest on the four axioms alone`, (t) => {
    const { report, interpreter } = proveText(readFileSync(`${FIXTURES}/${file}`, "utf8"));
    t.deepEqual([...new Set(verdictsOf(report))], ["proved"]);
    const stored = [...interpreter.context.theories.current.theorems.values()];
    t.deepEqual(
      stored.flatMap(({ theorem }) => doubtsOf(theorem)),
      [],
    );
    const lines = report.blocks
      .filter(({ kind }) => kind === "definition")
      .flatMap(({ theorems, diagnostics }) => [
        ...diagnostics.map((each) => `${each.severity}: ${linesOf(each).join("; ")}`),
        ...theorems.map(([name, statement]) => `${name}: ${statement}`),
      ]);
    matchesGolden(t, `${FIXTURES}/${file.replace(/hol$/, "golden")}`, `${lines.join("\n")}\n`);
  });
}

/** The clauses, the text that is blamed, and the first lines of the diagnostic. */
const REFUSED = [
  ["f x x = 1", "x", "the arguments of `f` must be patterns: `x` occurs twice"],
  ["f [] = I ∧ f [x] y = y", "f [x] y = y", "`f` has 2 arguments in this clause"],
  ["f [] = I ∧ f (x::xs) y = f [] y", "f (x::xs) y = f [] y", "`f` has 2 arguments in this clause"],
  ["f = f + 1", "f = f + 1", "`f` has no arguments, so it cannot be defined in terms of itself"],
  ["f = 1 ∧ g x = f + x", "f = 1", "`f` has no arguments, so it needs a definition of its own"],
  [
    "f 1 = 0 ∧ f (SUC n) = n",
    "f (SUC n) = n",
    "this clause for `f` does not go with the others: it has a constructor where another has a literal",
  ],
  [
    "f (x:'a list) = 1 ∧ g n = n + 1",
    "f (x:'a list) = 1",
    "f has the type variable 'a and g has not, so they cannot be defined together",
  ],
  [
    "f 0 = 0 ∧ f (SUC n) = if EVEN n then f n else f (3 * n)",
    "f (SUC n) = if EVEN n then f n else f (3 * n)",
    "could not prove that `f` terminates",
    "`f (SUC n)` calls `f (3 * n)`",
    "the condition left is `¬EVEN n ⇒ 3 * n < SUC n`",
  ],
  [
    "f n = if n = 0 then 0 else f (f (n - 1))",
    "f n = if n = 0 then 0 else f (f (n - 1))",
    "could not prove that `f` terminates",
    "`f n` calls `f (f (n - 1))`",
    "the condition left is `n ≠ 0 ⇒ f (n - 1) < n`",
  ],
  [
    "f p = ¬f (p o SUC)",
    "f p = ¬f (p o SUC)",
    "could not prove that `f` terminates",
    "`f p` calls `f (p ∘ SUC)`",
    "none of its arguments has a size",
  ],
];

for (const [clauses, blamed, ...lines] of REFUSED) {
  test(`${clauses} is refused at its place`, (t) => {
    const text = definition(clauses);
    const [{ status, diagnostics }] = proveText(text).report.blocks;
    const error = diagnostics.at(-1);
    t.deepEqual([status, text.slice(error.start, error.end)], ["error", blamed]);
    t.deepEqual(linesOf(error).slice(0, lines.length), lines);
  });
}

test("a definition that is not tail recursive cannot be marked so", (t) => {
  const faults = [
    ["f n = if n = 0 then 1 else n * f (n - 1)", /^there is more to do .* `n \* f \(n - 1\)`$/],
    ["f n = f (f (n + 1))", /^there is more to do .* `f \(f \(n \+ 1\)\)`$/],
    ["f n = if f (n + 1) then T else F", /^there is more to do/],
    ["f n = let m = f n in m + 1", /^there is more to do/],
    ["f 0 = 0 ∧ f (SUC n) = f n", /has one clause for each function$/],
    ["f (SUC n) : num = f n", /has variables for its arguments/],
  ];
  for (const [clauses, fault] of faults) {
    const [block] = proveText(definition(clauses, { name: "f_def[tailrecursive]" })).report.blocks;
    t.is(block.status, "error");
    t.regex(linesOf(block.diagnostics.at(-1)).at(-1), fault);
  }
});

test("functions that do not all call one another are defined, with a warning", (t) => {
  const warnings = (clauses) => {
    const [{ status, diagnostics }] = proveText(definition(clauses)).report.blocks;
    t.is(status, "proved");
    return diagnostics.map(({ message }) => message);
  };
  t.deepEqual(warnings("f x = g x + 1 ∧ g x = x + 1"), [
    "HOL4 would need separate definitions: `g` never leads to a call of `f`",
  ]);
  t.deepEqual(warnings("f 0 = T ∧ f (SUC n) = g n ∧ g 0 = F ∧ g (SUC n) = f n"), []);
});

test("a Define that fails leaves the theory as it was", (t) => {
  const { report, interpreter } = proveText("val f_def = Define ‘f n = 1 + f (n + 1)’");
  const { theories, signature, theory } = interpreter.context;
  t.deepEqual(verdictsOf(report), ["could not prove that `f` terminates"]);
  t.deepEqual([theories.current.theorems.size, signature.declaredBy(theory).constants], [0, []]);
});

test("what rests on a failed definition is not proved", (t) => {
  const text = `${definition("f n ⇔ ¬f (n:num)")}Theorem absurd:\n  F\nProof\n  metis_tac [f_def]\nQED\n`;
  t.deepEqual(
    proveText(text).report.blocks.map(({ status }) => status),
    ["error", "typed"],
  );
});

/** Clauses, a tactic, and the goal that HOL4 has after it. */
const GOALS = [
  [
    "f [] z = f [1] (z + 1) ∧ f (x::r) z = if x = 0 then f r x else f [2] z + 1",
    "ALL_TAC",
    "∃R. WF R ∧ (∀r z x. x ≠ 0 ⇒ R ([2], z) (x::r, z)) ∧ (∀z r x. x = 0 ⇒ R (r, x) (x::r, z)) ∧ ∀z. R ([1], z + 1) ([], z)",
  ],
  [
    "f a b = g (a + b) ∧ g c = f c 1 + 1",
    "ALL_TAC",
    "∃R. WF R ∧ (∀b a. R (INR (a + b)) (INL (a, b))) ∧ ∀c. R (INL (c, 1)) (INR c)",
  ],
  [
    "f l = case l of [] => 0 | x::xs => let (u, w) = (x, xs) in u + f (TAKE u w) + f xs",
    "WF_REL_TAC ‘measure (list_size (K 0))’",
    "∀x xs. list_size (K 0) (TAKE x xs) < 1 + (K 0 x + list_size (K 0) xs)",
  ],
];

for (const [clauses, termination, goal] of GOALS) {
  test(`the termination goal of ${clauses}`, (t) => {
    const [{ diagnostics }] = proveText(definition(clauses, { termination })).report.blocks;
    t.is(diagnostics.at(-1).notes.at(-1).message.replace(/\s+/g, " "), `the goal is ${goal}`);
  });
}

test("attributes say who may use the equations", (t) => {
  const clauses = (name) => `${name} [] = 0 ∧ ${name} [x] = x ∧ ${name} (x::y::r) = ${name} r`;
  const claim = (name) => `Theorem ${name}_one:\n  ${name} [1] = 1\nProof\n  simp []\nQED\n`;
  const { report, interpreter } = proveText(
    definition(clauses("f"), { name: "f_def[simp,nocompute]" }) +
      definition(clauses("g"), { name: "g_def" }) +
      claim("f") +
      claim("g"),
  );
  t.deepEqual(
    report.blocks.map(({ status }) => status),
    ["proved", "proved", "proved", "error"],
  );
  const values = ["f [7]", "g [7]"].map((text) => destNumeral(evaluate(interpreter.context, text)));
  t.deepEqual(values, [undefined, 7n]);
});

/** Defines the random functions in the way of `define`, and compares EVAL with the interpreter. */
function agreesWithInterpreter(t, depth, define) {
  const property = fc.property(fc.gen(), (gen) => {
    const maker = new Maker((count) => gen(fc.nat, { max: count - 1 }));
    const functions = maker.functions(depth);
    const text = `Datatype:\n  ${familyText(maker.family)}\nEnd\n${define(clausesText(functions))}`;
    const { report, interpreter } = proveText(text);
    t.deepEqual(verdictsOf(report), ["proved", "proved"], text);
    for (let i = 0; i < 9; i++) {
      const type = i % functions.length;
      const value = maker.value(type, 3);
      const call = `f${type} ${i} ${valueText(value)}`;
      const expected = BigInt(interpret(functions, type, i, value));
      t.is(destNumeral(evaluate(interpreter.context, call)), expected, `${text}\n${call}`);
    }
  });
  fc.assert(property, { seed: 5, numRuns: 8, endOnFailure: true, unbiased: true });
}

test("random primitive recursive functions compute what their clauses say", (t) => {
  agreesWithInterpreter(t, 1, definition);
});

test("random functions with nested and overlapping patterns do too", (t) => {
  agreesWithInterpreter(t, 3, definition);
});

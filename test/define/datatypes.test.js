import { readdirSync, readFileSync } from "node:fs";
import test from "ava";
import fc from "fast-check";
import { readClause } from "../../src/define/clause.ts";
import { EVAL } from "../../src/define/evaluate/index.ts";
import { tryRecursiveFunctions } from "../../src/define/recursion/functions.ts";
import { printTerm } from "../../src/elaborate/back/print.ts";
import { aconv, freeVariables, mkConst, subst } from "../../src/kernel/index.ts";
import { conjuncts, rhs, stripForall } from "../../src/terms/index.ts";
import { matchesGolden } from "../support/golden.js";
import { proveText } from "../support/proved.js";

const FIXTURES = "fixtures/datatypes";

const datatype = (body) => `Datatype:\n  ${body}\nEnd\n`;
const theorem = (name, statement, proof) =>
  `Theorem ${name}:\n  ${statement}\nProof\n  ${proof}\nQED\n`;
const verdicts = ({ report }) => report.blocks.map(({ status, message }) => message ?? status);
const valueOf = (context, text) =>
  printTerm(rhs(EVAL(context, context.term(text)).concl), context.environment);

const hypotheses = (context) =>
  [...context.theories.current.theorems.values()].flatMap(({ theorem }) => theorem.hyps);

for (const file of readdirSync(FIXTURES).filter((name) => name.endsWith(".hol"))) {
  test(`the theorems of ${file}`, (t) => {
    const proved = proveText(readFileSync(`${FIXTURES}/${file}`, "utf8"));
    t.deepEqual([...new Set(verdicts(proved))], ["proved"]);
    t.deepEqual(hypotheses(proved.interpreter.context), []);
    const stored = proved.report.blocks.flatMap(({ theorems }) => theorems);
    const listing = stored.map(([name, statement]) => `${name}: ${statement}\n`).join("");
    matchesGolden(t, `${FIXTURES}/${file.replace(".hol", ".golden")}`, listing);
  });
}

test("the constructors of a long enumeration are told apart without a _distinct theorem", (t) => {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"].map((letter) => `L${letter}`);
  const proved = proveText(
    datatype(`letter = ${letters.join(" | ")}`) +
      theorem("apart", "Lc ≠ Lx ∧ (x = Ly ⇒ x ≠ La)", "simp []"),
  );
  const { context } = proved.interpreter;
  t.deepEqual(verdicts(proved), ["proved", "proved"]);
  t.is(context.findTheorem("-", "letter_distinct"), undefined);
  t.is(valueOf(context, "(Lz = La, Lq = Lq, letter2num Lz, num2letter 2)"), "(F, T, 25, Lc)");
});

test("records are evaluated and simplified as literals", (t) => {
  const proved = proveText(
    datatype("point = <| x : num; y : num; tag : 'a |>") +
      theorem(
        "whole",
        "(p:bool point) with <| y := 2; tag := T; x := 1 |> = <| x := 1; y := 2; tag := T |>",
        "simp []",
      ) +
      theorem(
        "parts",
        "p.x = q.x ∧ p.y = q.y ∧ p.tag = q.tag ⇒ p = q",
        "simp [point_component_equality]",
      ),
  );
  t.deepEqual(verdicts(proved), ["proved", "proved", "proved"]);
  t.is(
    valueOf(proved.interpreter.context, "(<| x := 1; y := 2; tag := T |> with y updated_by SUC).y"),
    "3",
  );
});

test("names that the construction uses itself are free for types, constructors and fields", (t) => {
  const bodies = [
    "tree = rep tree | abs | encodes (num -> num) | NODE (tree list)",
    "graph = <| f : num -> num; g : num; h : 'input; v : 'v |>",
    "x = x x x | y ; P = P0 x P | f (x -> 'f)",
    "only = Only",
    "box = <| one : unit |>",
  ];
  for (const body of bodies) t.deepEqual(verdicts(proveText(datatype(body))), ["proved"], body);
});

test("Datatype and Hol_datatype can be called, and the type base has what they proved", (t) => {
  const text = [
    "val _ = Datatype ‘pair = Both num bool’",
    "val _ = Hol_datatype ‘chain = Stop | Link of pair => chain’",
    "Theorem cases = TypeBase.nchotomy_of “:chain”",
  ].join("\n");
  const { blocks } = proveText(text).report;
  t.deepEqual(blocks.at(-1).theorems, [["cases", "∀cc. cc = Stop ∨ ∃p c. cc = Link p c"]]);
});

test("a bad datatype is refused at its cause, and leaves the theory as it was", (t) => {
  const refusals = [
    ["ok = Fine ; stream = Next num stream", /`stream` would have no values/, "stream"],
    ["knot = Tie (knot # num)", /`knot` would have no values/, "knot"],
    ["big = Small | Big (big -> bool)", /left of an arrow/, "Big (big -> bool)"],
    ["big = Small | Big (big set list)", /left of an arrow/, "Big (big set list)"],
    ["wide = Leaf | Wide (num -> wide)", /right of an arrow/, "Wide (num -> wide)"],
    ["a = Same ; b = Same num", /constructor `Same` is declared twice/, "Same"],
    ["r = <| k : num; k : bool |>", /field `k` is declared twice/, "k"],
    ["nest = One 'a | Two (('a # 'a) nest)", /written without arguments/, "('a # 'a) nest"],
  ];
  for (const [body, reason, culprit] of refusals) {
    const text = datatype(body);
    const { report, interpreter } = proveText(text);
    const [{ status, message, diagnostics }] = report.blocks;
    t.is(status, "error", body);
    t.regex(message, reason);
    t.is(text.slice(diagnostics[0].start, diagnostics[0].end), culprit);
    t.deepEqual(interpreter.context.signature.declaredBy("scratch"), { types: [], constants: [] });
    t.is(interpreter.context.theories.current.theorems.size, 0);
  }
});

test("recursion through a type that is known by signature only is typed, and not proved", (t) => {
  const text = `Theory tries\nAncestors sptree\n\n${datatype("trie = Trie (trie spt)")}\ncase t of Trie m => m\n`;
  const [declared, used] = proveText(text).report.blocks.slice(-2);
  t.like(declared, { status: "typed", theorems: [] });
  t.regex(declared.message, /recurs through spt, of the theory sptree/);
  t.like(used, { status: "typed", diagnostics: [] });
});

test("a type can be declared again, and its old theorems go", (t) => {
  const proved = proveText(
    datatype("t = A num | B") + datatype("t = B t | C") + theorem("apart", "B C ≠ C", "simp []"),
  );
  t.deepEqual(verdicts(proved), ["proved", "proved", "proved"]);
});

test("taking another type's constructor is a warning", (t) => {
  const { report, interpreter } = proveText(
    datatype("old = Same | Other") + datatype("new = Same old"),
  );
  t.is(report.blocks[1].status, "proved");
  t.regex(report.blocks[1].diagnostics[0].message, /^`Same` was a constructor of `old`/);
  t.is(interpreter.context.typeBase.of(interpreter.context.type("old")), undefined);
});

test("functions exist just when their clauses are primitive recursive", (t) => {
  const { context } = proveText(
    datatype("tree = Tip | Fork 'a forest ; forest = Bare | Grow tree forest"),
  ).interpreter;
  const exists = (text) => {
    const clauses = conjuncts(context.term(text));
    const axiom = context.theorem("-", "tree_Axiom");
    const defined = tryRecursiveFunctions(context, axiom, clauses.map(readClause));
    const meanings = [...freeVariables(clauses)].map((head) => [
      head,
      defined && mkConst(defined.constants.find(({ name }) => name === head.name)),
    ]);
    return defined?.equations.every(
      ({ hyps, concl }, i) =>
        hyps.length === 0 && aconv(concl, subst(meanings, stripForall(clauses[i])[1])),
    );
  };
  t.true(
    exists("(∀n a w. f n (Fork (a:num) w) = g w (n + a)) ∧ ∀u w n. g (Grow u w) n = f (g w n) u"),
  );
  t.true(exists("∀u w. g (Grow (u:bool tree) w) = MAP (λn. n + LENGTH (g w)) (g w)"));
  t.is(exists("∀u w. g (Grow (u:bool tree) w) = ¬g (Grow u w)"), undefined);
  t.is(exists("∀u w. g (Grow (u:bool tree) w) = ∃w. g w"), undefined);
  t.is(exists("(g (Bare:bool forest) = T) ∧ (g Bare = F)"), undefined);
});

// Random families. A shape is a type's name, or an operator with shapes for its arguments.

const families = fc.integer({ min: 1, max: 3 }).chain((count) => {
  const leaf = fc.constantFrom("num", ...Array.from({ length: count }, (_, i) => `t${i}`));
  const around = (inner) =>
    fc.oneof(
      inner,
      fc.tuple(fc.constantFrom("list", "option"), inner),
      fc.tuple(fc.constantFrom("prod", "sum"), inner, inner),
    );
  const constructors = fc.array(fc.array(around(around(leaf)), { maxLength: 2 }), {
    minLength: 1,
    maxLength: 3,
  });
  return fc.array(constructors, { minLength: count, maxLength: count });
});

const typeText = (shape) =>
  typeof shape === "string" ? shape : `((${shape.slice(1).map(typeText)}) ${shape[0]})`;

/** The constructors of a shape, each as its name and its arguments. */
function constructorsOf(shape, family) {
  if (typeof shape === "string")
    return family[shape.slice(1)].map((args, i) => [`C${shape}_${i}`, args]);
  const [operator, a, b] = shape;
  return {
    list: [
      ["CONS", [a, shape]],
      ["NIL", []],
    ],
    option: [
      ["SOME", [a]],
      ["NONE", []],
    ],
    prod: [["$,", [a, b]]],
    sum: [
      ["INL", [a]],
      ["INR", [b]],
    ],
  }[operator];
}

/** A value that is no deeper than `depth`, with the size that HOL4 gives it. */
function example(shape, family, depth) {
  if (shape === "num") return { text: String(depth), size: depth };
  if (depth === 0) return undefined;
  for (const [name, args] of constructorsOf(shape, family)) {
    const parts = args.map((arg) => example(arg, family, depth - 1));
    if (parts.includes(undefined)) continue;
    const size = parts.reduce((sum, part) => sum + part.size, Math.sign(parts.length));
    return { text: `(${[name, ...parts.map(({ text }) => text)].join(" ")})`, size };
  }
  return undefined;
}

test("a random family is defined unless a type is empty, and its sizes evaluate rightly", (t) => {
  const property = fc.property(families, (family) => {
    const names = family.map((_, i) => `t${i}`);
    const declaration = (name) =>
      `${name} = ${constructorsOf(name, family)
        .map(([head, args]) => [head, ...args.map(typeText)].join(" "))
        .join(" | ")}`;
    const proved = proveText(datatype(names.map(declaration).join(" ;\n")), { statements: false });
    // The way to a smallest value passes each type once, under at most two operators.
    const depths = Array.from({ length: 3 * family.length }, (_, i) => i + 1);
    const examples = names.map((name) =>
      [4, ...depths].reduce((found, depth) => found ?? example(name, family, depth), undefined),
    );
    if (examples.includes(undefined))
      return void t.regex(verdicts(proved)[0], /would have no values/);

    const { context } = proved.interpreter;
    t.deepEqual(verdicts(proved), ["proved"]);
    t.deepEqual(hypotheses(context), []);
    examples.forEach(({ text, size }, i) =>
      t.is(valueOf(context, `t${i}_size ${text}`), String(size)),
    );
  });
  fc.assert(property, { seed: 5, numRuns: 20 });
});

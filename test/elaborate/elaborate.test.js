import { readFileSync } from "node:fs";
import test from "ava";
import fc from "fast-check";
import { printType } from "../../src/elaborate/back/print.ts";
import { elaborateClauses, elaborateRules } from "../../src/elaborate/definition.ts";
import { elaborateType, UnknownAntiquotation } from "../../src/elaborate/elaborate.ts";
import { overload } from "../../src/elaborate/scope/declare.ts";
import { BOOL, freeVariables, mkVar, typeVariablesIn } from "../../src/kernel/index.ts";
import { SourceError } from "../../src/syntax/diagnostic.ts";
import { Lines } from "../../src/syntax/lines.ts";
import { parseRules, parseTerm, parseType } from "../../src/syntax/parse.ts";
import { renderDiagnostic } from "../../src/syntax/render-diagnostic.ts";
import { conjuncts, destList, findTerms, stripApp } from "../../src/terms/index.ts";
import { matchesGolden } from "../support/golden.js";
import { bare, environmentOf, termOf, treeOf } from "./reading.js";

const hol = environmentOf();
const typeOf = (text, options) => elaborateType(treeOf(text, hol, parseType), hol, options);
const typed = (variables, environment = hol) =>
  Array.from(variables, ({ name, type }) => `${name}: ${printType(type, environment)}`);

/** Answers each line of a fixture, under the ancestors that were last named in it. */
function answerFixture(t, name, answer) {
  let environment = hol;
  const answers = [];
  for (const line of readFileSync(`fixtures/elaborate/${name}.txt`, "utf8").split("\n")) {
    if (line.startsWith("ancestors:")) environment = environmentOf(...line.split(" ").slice(1));
    else if (line !== "") answers.push(`${answer(line, environment)}\n`);
  }
  matchesGolden(t, `fixtures/elaborate/${name}.golden`, answers.join("\n"));
}

for (const name of ["terms", "cases", "monads"]) {
  test(`the fixture of ${name}`, (t) => {
    answerFixture(t, name, (text, environment) => {
      const term = termOf(text, environment);
      const types = typed([{ name: "it", type: term.type }, ...freeVariables([term])], environment);
      return `${text}\n  ${bare(term)}\n  ${types.join(", ")}`;
    });
  });
}

test("the fixture of errors and warnings", (t) => {
  answerFixture(t, "errors", (text, environment) => {
    const found = parseTerm(text, environment.grammar).errors.slice();
    try {
      if (found.length === 0) termOf(text, environment, { warn: (warning) => found.push(warning) });
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      found.push(error.diagnostic);
    }
    t.is(found.length, 1, text);
    return renderDiagnostic(found[0], "term", new Lines(text)).trimEnd();
  });
});

test("guessed type variables go from left to right, around those that are written", (t) => {
  const names = (text) => Array.from(typeVariablesIn(termOf(text, hol)), ({ name }) => name);
  t.deepEqual(names("λx (y:'a) z. T"), ["'b", "'a", "'c"]);
  const many = Array.from({ length: 28 }, (_, i) => `x${i}`).join(" ");
  t.deepEqual(names(`λ${many}. T`).slice(25), ["'z", "'a0", "'a1"]);
});

test("an expected type and a context decide what the text leaves open", (t) => {
  t.is(termOf("[]", hol, { expected: typeOf("num list") }).type, typeOf("num list"));
  const context = [mkVar("SUC", BOOL)];
  t.is(termOf("SUC", hol, { context }), context[0]);
  t.is(termOf("λSUC. SUC + 1", hol, { context }).bound.type, typeOf("num"));
  t.is(termOf("MAP", hol, { hidden: ["MAP"] }).kind, "var");
  t.throws(() => termOf("1", hol, { expected: BOOL }), { message: /`num`, but `bool`/ });
});

test("an antiquotation shares its free variables with the text around it", (t) => {
  const values = { t: termOf("x + 1", hol), v: termOf("x:num", hol), ty: typeOf("num list") };
  const options = { antiquote: (source) => values[source] };
  t.is(bare(termOf("λx. ^t", hol, options)), "λx. + x 1");
  t.is(termOf("λx. ^t", hol, options).type, typeOf("num -> num"));
  t.is(freeVariables([termOf("∀^v. ^t = x", hol, options)]).size, 0);
  t.is(termOf("l : ^ty", hol, options).type, values.ty);
  t.throws(() => termOf("x ∧ ^t = 0", hol, options), { message: /`\^t`/ });
  t.throws(() => termOf("^ty", hol, options), { message: /is a type/ });
  t.throws(() => termOf("^other", hol, options), { instanceOf: UnknownAntiquotation });
});

test("a type that is being declared comes before the scope", (t) => {
  const typeNamed = (name) => (name === "num" ? BOOL : undefined);
  t.is(typeOf("num list", { typeNamed }), typeOf("bool list"));
});

test("clauses share their functions but not their parameters", (t) => {
  const text = "(size [] _ = k) ∧ (size (x::I) y = size I y) ∧ (∀b. flip x b ⇔ x ∧ k = 0)";
  const { functions, clauses } = elaborateClauses(treeOf(text, hol), hol);
  t.deepEqual(typed(functions), ["size: α list -> β -> num", "flip: bool -> γ -> bool"]);
  t.is(bare(clauses[0].term), "= (size NIL v0) k");
  t.deepEqual(typed(freeVariables([clauses[1].term])).slice(1), ["x: α", "I: α list", "y: β"]);
  const spans = new Map(Array.from(clauses[0].variables, ([{ name }, span]) => [name, span]));
  t.deepEqual(spans.get("k"), { start: text.indexOf("k"), end: text.indexOf("k") + 1 });
});

test("clauses can share nothing but their functions", (t) => {
  const tree = treeOf("f (allelse : num) = (k + arg) ∧ g (allelse : bool) = (k ∧ arg)", hol);
  t.throws(() => elaborateClauses(tree, hol), { message: /`k` has type `num`/ });
  const { clauses } = elaborateClauses(tree, hol, { shared: "functions" });
  t.true(typed(freeVariables([clauses[1].term])).includes("arg: bool"));
});

test("a definition can be of an infix, and must be made of equations", (t) => {
  t.deepEqual(typed(elaborateClauses(treeOf("a + b ⇔ a ∨ b", hol), hol).functions), [
    "+: bool -> bool -> bool",
  ]);
  t.throws(() => elaborateClauses(treeOf("f x = x ∨ T", hol), hol), { message: /an equation/ });
});

test("the rules of a relation hide the constant of its name", (t) => {
  const text = "\n[~zero:] EVEN 0\n[~step:] ∀n. EVEN n ⇒ ODD (n + 1)";
  const { functions, clauses } = elaborateRules(treeOf(text, hol, parseRules), hol);
  t.deepEqual(typed(functions), ["EVEN: num -> bool", "ODD: num -> bool"]);
  t.is(clauses[1].label.text, "[~step:]");
  t.throws(() => elaborateRules(treeOf("p ⇒ q ∧ r", hol), hol), { message: /must conclude/ });
});

const TYPES = ["num", "bool", "ind"];

/** The first choice of meanings, in order, that gives each variable one type. */
function firstSolution(uses, meaningsOf, types = {}) {
  if (uses.length === 0) return [];
  const [{ name, left, right }, ...rest] = uses;
  for (const [a, b] of meaningsOf[name]) {
    const next = { [left]: a, ...types };
    next[right] ??= b;
    const others = next[left] === a && next[right] === b && firstSolution(rest, meaningsOf, next);
    if (others) return [`${a}_${b}`, ...others];
  }
}

test("overloading gives the first solution that trying every combination would", (t) => {
  const type = fc.constantFrom(...TYPES);
  const meanings = fc.uniqueArray(fc.tuple(type, type), {
    minLength: 2,
    maxLength: 4,
    selector: String,
  });
  const variable = fc.constantFrom(..."abcdef");
  const use = fc.record({ name: fc.constantFrom("p", "q", "r"), left: variable, right: variable });
  const property = fc.property(
    fc.record({ p: meanings, q: meanings, r: meanings }),
    fc.array(use, { minLength: 1, maxLength: 9 }),
    (meaningsOf, uses) => {
      const changes = Object.entries(meaningsOf).flatMap(([name, all]) =>
        all
          .toReversed()
          .map(([a, b]) => overload(name, termOf(`${a}_${b}: ${a} -> ${b} -> bool`, hol))),
      );
      const environment = { ...hol, scope: hol.scope.apply(changes) };
      const text = uses.map(({ name, left, right }) => `${name} ${left} ${right}`).join(" ∧ ");
      const chosen = () => conjuncts(termOf(text, environment)).map((use) => stripApp(use)[0].name);
      const expected = firstSolution(uses, meaningsOf);
      if (expected) t.deepEqual(chosen(), expected);
      else t.throws(chosen, { message: /no meaning of/ });
    },
  );
  fc.assert(property, { seed: 3, numRuns: 400 });
});

test("a contradiction after hundreds of free choices is found without retrying them", (t) => {
  const numbers = environmentOf("integer", "real");
  const meaning = (name, type) => overload(name, termOf(`ARB: ${type} -> bool`, numbers));
  const scope = numbers.scope.apply([
    ...["num -> num", "int -> int"].map((type) => meaning("same", type)),
    ...["num -> int", "int -> num"].map((type) => meaning("other", type)),
  ]);
  const free = Array.from({ length: 300 }, (_, i) => `x${i} + 1 < y${i}`).join(" ∧ ");
  t.throws(() => termOf(`${free} ∧ same a b ∧ other a b`, { ...numbers, scope }), {
    message: /no meaning of `other`/,
  });
  const isReal = (term) => term.constant?.name === "real_add";
  t.true(conjuncts(termOf(free, numbers)).every((term) => findTerms(isReal, term).length === 1));
});

test("long chains and deep nests are no limit", (t) => {
  const chain = (item, between) => Array.from({ length: 20_000 }, (_, i) => item(i)).join(between);
  t.is(destList(termOf(`[${chain(() => "T", ";")}]`, hol)).length, 20_000);
  t.is(
    conjuncts(
      termOf(
        chain((i) => `p${i}`, " ∧ "),
        hol,
      ),
    ).length,
    20_000,
  );
  t.is(stripApp(termOf(`f ${chain(() => "x", " ")}`, hol))[1].length, 20_000);
  t.is(
    termOf(
      chain(() => "n", " + "),
      hol,
    ).type,
    typeOf("num"),
  );
  t.is(termOf(`let ${chain((i) => `x${i + 1} = x${i}`, "; ")} in ¬x20000`, hol).rand.type, BOOL);
  t.is(termOf(`${"(SOME ".repeat(500)}x${")".repeat(500)}`, hol).size, 1001);
  const { message } = t.throws(() => termOf(`(${chain(() => "x", ",")}) = T`, hol));
  t.true(message.includes("…") && message.length < 5000);
});

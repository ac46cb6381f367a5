import { readFileSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import test from "ava";
import { htmlBackend, vt100Backend } from "../../src/elaborate/back/backends.ts";
import { printTerm, printTheorem, printType } from "../../src/elaborate/back/print.ts";
import { elaborateType } from "../../src/elaborate/elaborate.ts";
import { hide, overload } from "../../src/elaborate/scope/declare.ts";
import { usualRule } from "../../src/grammar/fixity.ts";
import { aconv, ASSUME, BOOL, mkAbs, mkApp, mkVar, REFL } from "../../src/kernel/index.ts";
import { parseType } from "../../src/syntax/parse.ts";
import { matchesGolden } from "../support/golden.js";
import { environmentOf, termOf, treeOf } from "./reading.js";

const basic = environmentOf();
const read = (text, environment = basic) => termOf(text, environment);

// Under each `>` line: the term in Unicode, in ASCII, and then exactly if that takes more.
test("terms are shown with their sugar, and read back", (t) => {
  const path = "fixtures/elaborate/printing.txt";
  let environment;
  const paragraphs = readFileSync(path, "utf8")
    .match(/^[#>].*/gm)
    .map((line) => {
      const text = line.slice(2);
      if (line[0] === "#") {
        environment = environmentOf(...text.split(" "));
        return line;
      }
      const term = read(text, environment);
      const options = [{}, { symbols: "ascii" }, { exact: true }];
      const texts = options.map((option) => printTerm(term, environment, option));
      t.true(aconv(read(texts[2], environment), term), texts[2]);
      return [line, ...new Set(texts)].join("\n  ");
    });
  matchesGolden(t, path, `${paragraphs.join("\n\n")}\n`);
});

test("types are shown by their abbreviations, infixes and sizes", (t) => {
  const environment = environmentOf("words");
  const shown = (text, symbols) => {
    const type = elaborateType(treeOf(text, environment, parseType), environment);
    return printType(type, environment, { symbols });
  };
  t.is(shown("('a -> 'b) -> char list # one + 'l"), "(α -> β) -> string # unit + 'l");
  t.is(shown("(('a, 'b) prod, 'c) prod list", "ascii"), "(('a # 'b) # 'c) list");
  t.is(
    shown("bool[32] -> bool[33] -> bool['a] -> num[2]"),
    "word32 -> 33 word -> α word -> num[2]",
  );
});

test("declared rules, their parentheses and overloaded patterns are used", (t) => {
  const rule = {
    ...usualRule("avg", "<%>", { fixity: "infix", level: 500, assoc: "left" }),
    parens: "always",
  };
  const environment = {
    grammar: basic.grammar.apply([{ kind: "rule", rule }]),
    scope: basic.scope.apply([overload("avg", read("\\a b. (a + b) DIV 2"))]),
  };
  t.is(printTerm(read("(x + 1) DIV 2 = (x + 1) DIV 3"), environment), "(x <%> 1) = (x + 1) DIV 3");
});

test("a constant that no name stands for is shown with its theory", (t) => {
  const environment = { ...basic, scope: basic.scope.apply([hide("SUC")]) };
  t.is(printTerm(read("SUC n"), environment), "num$SUC n");
});

test("a bound variable is renamed only where it would capture another", (t) => {
  const [number, truth] = [read("x:num"), read("x:bool")];
  t.is(printTerm(mkAbs(number, mkAbs(truth, number)), basic), "λx x'. x");
  t.is(printTerm(mkAbs(number, mkAbs(truth, truth)), basic), "λx x. x");
  t.is(printTerm(mkAbs(number, truth), basic), "λx'. x");
});

test("a theorem has its hypotheses before the turnstile, and hangs under it", (t) => {
  t.is(printTheorem(REFL(read("1")), basic, { symbols: "ascii" }), "|- 1 = 1");
  const assumed = ASSUME(read("first /\\ second /\\ third"));
  t.is(printTheorem(assumed, basic), "[first ∧ second ∧ third] ⊢ first ∧ second ∧ third");
  t.is(
    printTheorem(assumed, basic, { width: 20 }),
    "[first ∧ second ∧\n third]\n⊢ first ∧ second ∧\n  third",
  );
});

test("vt100 shows free variables in blue and bound ones in green", (t) => {
  t.is(
    printTerm(read("\\x. SUC x + y"), basic, { backend: vt100Backend }),
    "λ\x1b[0;32mx\x1b[0m. SUC \x1b[0;32mx\x1b[0m + \x1b[0;1;34my\x1b[0m",
  );
});

test("HTML gives each token a class, and escapes it", (t) => {
  const span = (kind, text) => `<span class="hol-${kind}">${text}</span>`;
  t.is(
    printTerm(read('SIZE "<b>" < $var$(<i>&x)'), basic, { backend: htmlBackend }),
    [
      span("free", "SIZE"),
      span("literal", "&quot;&lt;b&gt;&quot;"),
      span("symbol", "&lt;"),
      span("free", "$var$(&lt;i&gt;&amp;x)"),
    ].join(" "),
  );
});

test("markup never changes where lines break", (t) => {
  const term = read("!xs ys. LENGTH (xs ++ ys) = if NULL xs then LENGTH ys else f xs + g ys");
  for (const width of [10, 25, 40, 60]) {
    const [raw, vt100, html] = [undefined, vt100Backend, htmlBackend].map((backend) =>
      printTerm(term, basic, { width, backend }),
    );
    t.true(raw.includes("\n"));
    t.is(stripVTControlCharacters(vt100), raw);
    t.is(html.replace(/<.*?>/g, ""), raw);
  }
});

test("a control character in a name is shown by its escape", (t) => {
  const variable = mkVar("a\x1b[2J\x9b\r", BOOL);
  const shown = "$var$(a\\027[2J\\155\\013)";
  t.is(printTerm(variable, basic), shown);
  t.is(printTerm(variable, basic, { backend: vt100Backend }), `\x1b[0;1;34m${shown}\x1b[0m`);
});

test("chains of any length are printed in full", (t) => {
  const names = Array.from({ length: 10_000 }, (_, i) => `x${i}`);
  const chains = [" ∧ ", " - y + ", "::", " "].map((separator) => names.join(separator));
  for (const text of [...chains, `[${names.join("; ")}]`, `(${names.join(", ")})`]) {
    t.true(printTerm(read(text), basic) === text, text.slice(0, 20));
  }
});

test("a long list of characters is not nested", (t) => {
  const text = `[#"a"; ${"c; ".repeat(3000)}d]`;
  t.true(printTerm(read(text), basic) === text);
});

test("a term nested 500 deep reads back", (t) => {
  const successor = read("SUC");
  let term = read("n:num");
  for (let i = 0; i < 500; i++) term = mkApp(successor, term);
  t.true(aconv(read(printTerm(term, basic, { exact: true })), term));
});

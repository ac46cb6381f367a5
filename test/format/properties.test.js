import test from "ava";
import fc from "fast-check";
import { parenthesize } from "../../src/format/parentheses.ts";
import { printTree } from "../../src/format/print.ts";
import { formatQuotation } from "../../src/format/quotation.ts";
import { respell } from "../../src/format/symbols.ts";
import { PMATCH_SYNTAX, MONAD_SYNTAX } from "../../src/grammar/extensions.ts";
import { tokensOf } from "../../src/grammar/rule.ts";
import { writeTable } from "../../src/grammar/table.ts";
import { clashesIn } from "../../src/notation/clashes/find.ts";
import { describe } from "../../src/syntax/describe.ts";
import { parseTerm } from "../../src/syntax/parse.ts";
import { walk } from "../../src/syntax/walk.ts";
import { grammarOf, standard } from "../support/grammars.js";
import { grammarWith, randomRules, randomTree } from "../support/random-syntax.js";

const RUNS = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 150) };

const hol = grammarOf("words", "finite_map", "iterate", "listRange", "number").apply([
  ...PMATCH_SYNTAX,
  ...MONAD_SYNTAX,
]);

const passesCheck = (grammar, rule) =>
  !(rule.fixity === "closefix" && tokensOf(rule).length === 1) &&
  clashesIn([grammar], standard).length === 0;

const treesOver = (grammar) =>
  fc.record({ grammar: fc.constant(grammar), tree: randomTree(grammar) });
const TABLES = {
  "HOL4's table": treesOver(hol),
  "random tables without a clash": randomRules.chain((rules) =>
    treesOver(grammarWith(rules, passesCheck)),
  ),
};

const addedRules = (grammar) =>
  grammar.rules.filter(({ origin }) => origin === "random").map((rule) => ({ kind: "rule", rule }));

function readingOf(text, grammar) {
  const { tree } = parseTerm(text, grammar);
  return tree && JSON.stringify(describe(tree, grammar));
}

function property(title, check) {
  for (const [table, cases] of Object.entries(TABLES)) {
    test(`${title}, on ${table}`, (t) => {
      const holds = ({ grammar, tree }, width) => {
        const fault = check(tree, grammar, width);
        if (fault !== undefined) throw new Error(`${fault}\n${writeTable(addedRules(grammar))}`);
      };
      const details = fc.check(fc.property(cases, fc.integer({ min: 20, max: 100 }), holds), RUNS);
      t.is(details.errorInstance?.message, undefined);
    });
  }
}

property("what is printed reads back as the same tree", (tree, grammar, width) => {
  const text = printTree(tree, grammar, { width });
  return readingOf(text, grammar) === JSON.stringify(describe(tree, grammar)) ? undefined : text;
});

property("no pair that minimal keeps can be dropped", (tree, grammar) => {
  const text = printTree(parenthesize(tree, grammar, "minimal"), grammar, { width: Infinity });
  let fault;
  walk(parseTerm(text, grammar).tree, ({ kind, open, close }) => {
    if (!["parenthesized", "binding-group", "type-group"].includes(kind)) return;
    const pieces = [
      text.slice(0, open.start),
      text.slice(open.end, close.start),
      text.slice(close.end),
    ];
    if (readingOf(pieces.join(" "), grammar) === readingOf(text, grammar)) fault = pieces.join("‸");
  });
  return fault;
});

property("the choice of symbols changes nothing in the tree", (tree, grammar) =>
  ["ascii", "unicode"]
    .map((symbols) => printTree(respell(tree, grammar, symbols), grammar, { width: Infinity }))
    .find((text) => readingOf(text, grammar) !== JSON.stringify(describe(tree, grammar))),
);

property("formatting twice equals formatting once", (tree, grammar, width) => {
  const options = { width, indent: 2, symbols: "keep", parens: "keep" };
  const format = (text) =>
    formatQuotation(text, { start: 0, end: text.length }, "theorem", grammar, options).text;
  const source = printTree(tree, grammar, { width: Infinity });
  const once = format(source);
  return once !== undefined && format(once) === once ? undefined : source;
});

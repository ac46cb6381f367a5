import { readdirSync, readFileSync } from "node:fs";
import test from "ava";
import fc from "fast-check";
import { formatQuotation } from "../../src/format/quotation.ts";
import { faultOf } from "../../src/format/read-back.ts";
import { readWithGrammar } from "../../src/script/notation/walk.ts";
import { tokenize } from "../../src/syntax/lexer.ts";
import { parseTerm } from "../../src/syntax/parse.ts";
import { grammarOf } from "../support/grammars.js";
import { workspaceOf } from "../support/workspaces.js";

const hol = grammarOf("string");
const uncertain = hol.apply([{ kind: "unknown", reason: "an ancestor is missing" }]);

function format(text, { grammar = hol, kind = "term", ...options } = {}) {
  const all = { width: 80, indent: 2, symbols: "keep", parens: "keep", ...options };
  return formatQuotation(text, { start: 0, end: text.length }, kind, grammar, all);
}

test("a syntax error is returned with its place", (t) => {
  const { text, errors } = format("a + + )");
  t.is(text, undefined);
  t.is(errors[0].start, 4);
});

test("tokens that would fuse stay apart", (t) => {
  t.is(format("( * ) (a - - b) (f ^x y) (a ^ b)").text, "  ( * ) (a - -b) (f ^x y) (a ^ b)");
});

test("the inner lines of comments and antiquotations are copied, with plain line ends", (t) => {
  t.is(format("(* a\r\n b *)\r\n^(g\r\n\tx)").text, "  (* a\n b *)\n  ^(g\n\tx)");
});

test("under a grammar with gaps, symbols are not split, joined or respelled", (t) => {
  const options = { grammar: uncertain, symbols: "unicode", parens: "minimal" };
  t.is(format("(a+-b) /\\ ~ ~(f(x,y))", options).text, "  (a+-b) /\\ ~ ~(f (x, y))");
  t.is(
    format("(a+-b) /\\ ~ ~(f(x,y))", { ...options, grammar: hol, symbols: "keep" }).text,
    "  a + -b /\\ ~~f (x, y)",
  );
});

test("reading back finds each kind of damage", (t) => {
  const original = parseTerm("a + (* twice *) b * c", hol);
  const faultIn = (text) => faultOf(text, original, "term", hol);
  t.is(faultIn("a +\n(* twice *)\nb*c"), undefined);
  t.is(faultIn("a + (* twice *) (b * c)"), undefined);
  t.is(faultIn("(a + (* twice *) b) * c"), "would be read differently");
  t.is(faultIn("a + (* twice *) b *"), "would not parse");
  t.is(faultIn("a + b * c"), "would lose a comment");
  t.is(faultIn("a + (* thrice *) b * c"), "would lose a comment");
});

const KINDS = { inductive: "rules", coinductive: "rules" };
const LANGUAGES = { rules: "rules", datatype: "datatypes" };

/** Every block of the golden fixtures, cut before each token that is not a rule's label. */
const samples = readdirSync("fixtures/format")
  .filter((name) => name.endsWith(".formatted.hol"))
  .flatMap((name) => {
    const source = readFileSync(`fixtures/format/${name}`, "utf8");
    const { blocks } = readWithGrammar(source, `/${name}`, workspaceOf());
    return blocks.flatMap(({ block, grammar }) => {
      if (block.body === undefined) return [];
      const kind = KINDS[block.kind] ?? block.kind;
      const cuts = tokenize(source, block.body, grammar, LANGUAGES[kind] ?? "term")
        .filter(({ text }) => !text.startsWith("[~"))
        .map(({ start }) => start);
      const starts = [block.body.start, ...cuts];
      const parts = starts.map((start, i) => source.slice(start, cuts[i] ?? block.body.end));
      return [{ kind, grammar, parts }];
    });
  });

const LITTER = [
  "\n ",
  "\n\n ",
  " (* inline *) ",
  " (* last *)\n ",
  "    (* padded *)\n ",
  "\n (* alone *)\n ",
  " (* on two\n lines *) ",
  " (* too long for the code before it to make room *)\n ",
];

/** The text without white space, in which each comment still lies between the same tokens. */
const squeezed = (text) => text.replace(/\s+/g, "");

test("wherever comments and line breaks stand, they keep their place and the result settles", (t) => {
  const litter = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...LITTER)), { maxLength: 8 });
  const width = fc.integer({ min: 30, max: 100 });
  const property = fc.property(fc.constantFrom(...samples), litter, width, (sample, at, width) => {
    const parts = [...sample.parts];
    for (const [place, text] of at) {
      const i = place % (parts.length - 1);
      // A field's name must touch its dot.
      if (!parts[i].endsWith(".") && !parts[i + 1].startsWith(".")) parts[i] += text;
    }
    const options = { kind: sample.kind, grammar: sample.grammar, width };
    const { text } = format(parts.join(""), options);
    t.is(squeezed(text), squeezed(parts.join("")));
    t.is(format(text, options).text, text);
  });
  fc.assert(property, { seed: 1, numRuns: 600 });
});

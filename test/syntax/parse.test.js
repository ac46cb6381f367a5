import test from "ava";
import { MONAD_SYNTAX, PMATCH_SYNTAX } from "../../src/grammar/extensions.ts";
import { decodeChanges } from "../../src/grammar/table.ts";
import * as build from "../../src/syntax/build.ts";
import { DatatypeParser } from "../../src/syntax/datatype-parser.ts";
import {
  parseDatatypes,
  parseOldDatatypes,
  parseRules,
  parseTerm,
  parseType,
} from "../../src/syntax/parse.ts";
import { wouldFuse } from "../../src/syntax/spacing.ts";
import { TermParser } from "../../src/syntax/term-parser.ts";
import { childrenOf, tokensIn } from "../../src/syntax/walk.ts";
import { grammarOf } from "../support/grammars.js";

const grammar = grammarOf("string", "words", "finite_map", "real").apply([
  ...MONAD_SYNTAX,
  ...PMATCH_SYNTAX,
]);
const extended = (...changes) => grammar.apply(decodeChanges(changes, "test"));

/** The tokens, with each node of several children in brackets of its own. */
function bracketed(node) {
  if (node.kind === "token") return node.text;
  const children = childrenOf(node).map(bracketed);
  return children.length === 1 ? children[0] : `⟦${children.join(" ")}⟧`;
}

const groups = test.macro({
  title: (_, text) => `reads ${text}`,
  exec(t, text, expected, parse = parseTerm, table = grammar) {
    const { tree, errors } = parse(text, table);
    t.is(tree ? bracketed(tree) : errors[0].message, expected);
  },
});

test(groups, "a + b * c - d", "⟦a + ⟦b * c⟧ - d⟧");
test(groups, "p ∧ q ==> r /\\ ~s", "⟦⟦p ∧ q⟧ ==> ⟦r /\\ ⟦~ s⟧⟧⟧");
test(groups, "f -x", "⟦f - x⟧");
test(groups, "f ~x y", "⟦f ⟦~ ⟦x y⟧⟧⟧");
test(groups, "a - -b", "⟦a - ⟦- b⟧⟧");
test(groups, "a --b", "⟦a -- b⟧");
test(groups, "a * if p then b else c + d", "⟦a * ⟦if p then b else ⟦c + d⟧⟧⟧");
test(groups, "f ' x y", "⟦⟦f ' x⟧ y⟧");
test(groups, "R^* x y", "⟦⟦R ^*⟧ x y⟧");
test(groups, "f x:num list = y", "⟦⟦⟦f x⟧ : ⟦num list⟧⟧ = y⟧");
test(groups, "x:num+bool", "⟦x : ⟦num + bool⟧⟧");
test(groups, "(x:'a#β->bool[8],y)", "⟦( ⟦⟦x : ⟦⟦'a # β⟧ -> ⟦bool [ 8 ]⟧⟧⟧ , y⟧ )⟧");
test(groups, "𝕌(:α)", "⟦𝕌 ⟦( ⟦: α⟧ )⟧⟧");
test(groups, "!x:num y.x<y", "⟦! ⟦x : num⟧ y . ⟦x < y⟧⟧");
test(groups, "λ(x,y) z. r.a", "⟦λ ⟦( ⟦x , y⟧ )⟧ z . ⟦r . a⟧⟧");
test(groups, "∀x y::s. p", "⟦∀ ⟦x y :: s⟧ . p⟧");
test(groups, "∃(x::r.s) y. p", "⟦∃ ⟦( ⟦x :: ⟦r . s⟧⟧ )⟧ y . p⟧");
test(groups, "let x = 1 and y = 2; z = 3 in z", "⟦let ⟦⟦⟦x = 1⟧ and ⟦y = 2⟧⟧ ; ⟦z = 3⟧⟧ in z⟧");
test(
  groups,
  "case x of A | B => case y of C => 1 | D => 2",
  "⟦case x of A | ⟦B => ⟦case y of ⟦C => 1⟧ | ⟦D => 2⟧⟧⟧⟧",
);
test(groups, "pmatch x of | y .| y when p => 1", "⟦pmatch x of | ⟦⟦y .| ⟦y when p⟧⟧ => 1⟧⟧");
test(groups, "[[];[a;]]", "⟦[ ⟦⟦[ ⟦⟧ ]⟧ ; ⟦[ ⟦a ;⟧ ]⟧⟧ ]⟧");
test(groups, "{x|p}∪{x | y | p}", "⟦⟦{ x | p }⟧ ∪ ⟦{ x | y | p }⟧⟧");
test(groups, "r with <|a:=1;b updated_by f|>", "⟦r with ⟦<| ⟦⟦a := 1⟧ ; ⟦b updated_by f⟧⟧ |>⟧⟧");
test(groups, "f(|a|->b|)⟨c ↦ d⟩", "⟦⟦f (| ⟦a |-> b⟧ |)⟧ ⟨ ⟦c ↦ d⟧ ⟩⟧");
test(groups, "do x <- m; k od", "⟦do ⟦⟦x <- m⟧ ; k⟧ od⟧");
test(groups, "f $ g $g f$g ( * ) ()", "⟦f $ ⟦g $g f$g ⟦( * )⟧ ()⟧⟧");
test(groups, 'a ^ b ^c ^(f ")")', '⟦a ^ b ^c ^(f ")")⟧');
test(groups, "(α, num) fmap list -> γ", "⟦⟦⟦⟦( α , num )⟧ fmap⟧ list⟧ -> γ⟧", parseType);
test(
  groups,
  "t=|A num('a list)|B;r=<|a:num|->t;|>",
  "⟦⟦t = ⟦⟦| A num ⟦( ⟦'a list⟧ )⟧⟧ ⟦| B⟧⟧⟧ ; ⟦r = ⟦<| ⟦a : ⟦num |-> t⟧⟧ ; |>⟧⟧⟧",
  parseDatatypes,
);
test(
  groups,
  "t = A of num list => t | B",
  "⟦t = ⟦⟦A of ⟦num list⟧ => t⟧ ⟦| B⟧⟧⟧",
  parseOldDatatypes,
);
test(
  groups,
  "\n[~a:] p [x]\n[ b[simp] : ] q",
  "⟦⟦[~a:] ⟦p ⟦[ x ]⟧⟧⟧ ⟦[ b[simp] : ] q⟧⟧",
  parseRules,
);

test(groups, "[a:] (p) ∧\n[b:] q", "⟦⟦[a:] ⟦( p )⟧ ∧⟧ ⟦[b:] q⟧⟧", parseRules);
test(groups, "[a:] p ∧", "expected a term after `∧`, but the text ends here", parseRules);

const turnstiles = extended(
  { kind: "infix", name: "holds", level: 450, token: "|-" },
  { kind: "infix", name: "typed", level: 450, syntax: ["|-", null, "-:"] },
  { kind: "infix", name: "composed", level: 800, assoc: "right", syntax: ["oo", null, "-:"] },
  { kind: "closefix", name: "norm", syntax: ["‖", null, "‖"] },
);
test(groups, "G |- a -: t = u", "⟦⟦G |- a -: t⟧ = u⟧", parseTerm, turnstiles);
test(groups, "t = ==>> num", "⟦t = ⟦==>> num⟧⟧", parseDatatypes);
test(groups, "G |- a", "⟦G |- a⟧", parseTerm, turnstiles);
test(groups, "G |- f a -: t ∧ p", "⟦⟦G |- ⟦f a⟧ -: t⟧ ∧ p⟧", parseTerm, turnstiles);
test(groups, "‖f x‖ + 1", "⟦⟦‖ ⟦f x⟧ ‖⟧ + 1⟧", parseTerm, turnstiles);

test("literals and names have their values", (t) => {
  const read = (text) => parseTerm(text, grammar).tree;
  t.like(read("0x1Fw"), { kind: "numeral", value: 31n, suffix: "w" });
  t.like(read("0b1_01"), { value: 5n, suffix: undefined });
  t.like(read("1_0.25"), { kind: "decimal", digits: 1025n, places: 2 });
  t.like(read('"a\\n\\065\\^A\\  \n \\b"'), { kind: "string", value: "a\nA\x01b" });
  t.like(read("«(* x»"), { delimiter: "«", value: "(* x" });
  t.like(read('#"\\""'), { kind: "character", code: 34 });
  t.like(read("list$MAP"), { theory: "list", name: "MAP" });
  t.like(read("min$="), { theory: "min", name: "=" });
  t.like(read("x'³'"), { name: "x'''" });
  t.like(read("$var$(a \\) b)"), { name: "a ) b" });
});

test("built names and literals read back", (t) => {
  for (const name of [
    "x",
    "of",
    "+",
    "a b",
    "*",
    "(*",
    "1x",
    "x'3'",
    "a$b",
    "'a",
    "",
    "^x",
    "λ",
    ")",
  ]) {
    t.is(parseTerm(build.name(grammar, name).token.text, grammar).tree?.name, name);
  }
  const bytes = String.fromCharCode(...Array.from({ length: 256 }, (_, code) => code));
  t.is(parseTerm(build.stringLiteral(bytes).token.text, grammar).tree.value, bytes);
});

test("a comment that ends a line follows its token, and any other leads the next", (t) => {
  const { tree } = parseTerm("(*0*) a (*1 (* in *)*)\n(*2*) + (*3*) b (*4*)\n(*5*)", grammar);
  const texts = (comments = []) => comments.map(({ text }) => text[2]).join("");
  const hung = tokensIn(tree).map(({ before, text, after }) => texts(before) + text + texts(after));
  t.deepEqual(hung, ["0a1", "2+", "3b45"]);
});

const refuses = test.macro({
  title: (_, text) => `refuses ${text}`,
  exec(t, text, expected, parse = parseTerm) {
    const shown = ({ start, end, message }) => `${text.slice(start, end)}: ${message}`;
    t.regex(parse(text, grammar).errors.map(shown).join("\n"), expected);
  },
});

test(refuses, "f (a", /^\(: expected `\)` to go with this `\(`$/);
test(refuses, "[a; b)", /^\): expected `]` or `;`, but found `\)`$/);
test(refuses, "if p then a", /^if: expected `else`/);
test(refuses, "a + * b", /^\*: expected a term after `\+`, but found `\*`$/);
test(refuses, "a = b < c", /^<: `<` cannot follow `=` without parentheses/);
test(refuses, "a) + b", /^\): this `\)` goes with nothing before it$/);
test(refuses, "∀1. p", /^1: expected a variable to bind/);
test(refuses, "x: -> num", /^->: expected a type/);
test(refuses, "x:(α, β)", /^\(α, β\): expected a type operator/);
test(refuses, "f 'a", /^'a: a type variable/);
test(refuses, "a (* b (* c *)", /^\(\*: this comment is never closed$/);
test(refuses, 'f "abc', /^": this string is never closed$/);
test(refuses, '"é"', /write `\\195\\169` for `é`/);
test(refuses, "f \u200b x", /the character U\+200B cannot stand here$/);
test(refuses, "a +\u200b b", /the character U\+200B cannot stand here$/);
test(refuses, "x : \u200bnum", /the character U\+200B cannot stand here$/);
test(refuses, "t = A |\u200b B", /the character U\+200B cannot stand here$/, parseDatatypes);
test(refuses, "\udcacp", /this byte is not UTF-8/);
test(refuses, '"caf\udce9"', /this byte is not UTF-8/);
test(refuses, '#"ab"', /one byte/);
test(refuses, "12z", /suffix `z`/);
test(refuses, "0b12", /binary digit/);
test(refuses, "a := 1", /^:=: a field is set only after `with`/);
test(refuses, "<| a := x = y |>", /^a := x = y: expected `field := value`/);
test(refuses, "r. (a)", /^\(a\): expected the name of a field/);
test(refuses, "f⦇a ↦ b, c⦈", /expected `key ↦ value`/);
test(refuses, "{case x of A => 1 | B => 2}", /^}: HOL4 reads this `}` as going on from the `\|`/);
test(refuses, "t = A | | B", /^\|: expected a name/, parseDatatypes);
test(refuses, "", /expected a term, but the text ends here/);
test(
  refuses,
  "  f 0 = (1 + ) ∧\n  f 1 = 2 ∧\n  f 2 = if a then b",
  /^\): expected a term.*\nif: expected `else`.*$/,
);

test("each of Unicode's spaces is a space", (t) => {
  const textsOf = (text) => parseTerm(text, grammar).tokens.map((token) => token.text);
  const plain = "f x + (y : num list)";
  for (const space of "\t\u00a0\u2007\u202f\u3000\ufeff")
    t.deepEqual(textsOf(plain.replaceAll(" ", space)), textsOf(plain));
});

test("long chains are flat", (t) => {
  const items = Array(100_000).fill("x");
  t.is(parseTerm(items.join(" ∧ "), grammar).tree.operands.length, items.length);
  t.is(parseTerm(items.join(" "), grammar).tree.args.length, items.length - 1);
  t.is(
    parseTerm(`[${items.join(";")}]`, grammar).tree.operator.parts[1].items.length,
    items.length,
  );
});

test("nesting works to 500 levels and is refused far beyond", (t) => {
  for (const [open, close] of [
    ["(", ")"],
    ["f [", "]"],
    ["if ", " then a else b"],
    ["¬", ""],
    ["λx. ", ""],
  ]) {
    const nested = (depth) => parseTerm(open.repeat(depth) + "x" + close.repeat(depth), grammar);
    t.deepEqual(nested(500).errors, []);
    t.regex(nested(20_000).errors[0].message, /nested too deeply/);
  }
  t.deepEqual(parseType("(".repeat(500) + "num" + ")".repeat(500), grammar).errors, []);
});

test("tokens that would fuse are known", (t) => {
  const fuses = (pair) => wouldFuse(...pair.split(" "), grammar);
  for (const pair of [
    "a b",
    "- -",
    "( *",
    "* )",
    "^ x",
    "1 w",
    "f $g",
    "( |",
    "| -",
    ". 5",
    '# "a"',
    "^a b",
  ]) {
    t.true(fuses(pair), pair);
  }
  for (const pair of ["~ x", "( -", "x .", "x ::", "^* )", "~ ~", 'f "a"', "¬ ^x", ": 'a"]) {
    t.false(fuses(pair), pair);
  }
});

test("Chevrotain finds no fault in the rules", (t) => {
  t.notThrows(() => [new TermParser(true), new DatatypeParser(true)]);
});

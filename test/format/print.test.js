import test from "ava";
import { printTree } from "../../src/format/print.ts";
import { parseTerm } from "../../src/syntax/parse.ts";
import { grammarOf } from "../support/grammars.js";

const grammar = grammarOf("string", "state_transformer");

function print(text, options) {
  return printTree(parseTerm(text, grammar).tree, grammar, options);
}

test("without a width, everything is on one line and comments are left out", (t) => {
  const text = "let a = 1; (* one *)\n\n b = do x <- m; k x od in case a of 0 => b\n | _ => c";
  t.is(
    print(text, { width: Infinity }),
    "let a = 1; b = do x <- m; k x od in case a of 0 => b | _ => c",
  );
});

test("a line may be exactly as wide as the page", (t) => {
  t.is(print("alpha ∧ beta ∧ gamma", { width: 20 }), "alpha ∧ beta ∧ gamma");
  t.is(print("alpha ∧ beta ∧ gamma", { width: 19 }), "alpha ∧ beta ∧\ngamma");
});

test("brackets after the last item of a filled line count towards its width", (t) => {
  t.is(print("[[100; 200; 300; 400]]", { width: 21 }), "[[100; 200; 300;\n  400]]");
});

test("width is counted in columns on screen", (t) => {
  t.is(print("𝕒𝕓𝕔𝕕 + 𝕖𝕗𝕘𝕙", { width: 11 }), "𝕒𝕓𝕔𝕕 + 𝕖𝕗𝕘𝕙");
  t.is(print("日本語 ++ 文字", { width: 14 }), "日本語 ++ 文字");
  t.is(print("日本語 ++ 文字", { width: 13 }), "日本語 ++\n文字");
});

test("markup wraps each token, skips comments, and moves no line break", (t) => {
  const text = "first (* second *) second ⇒ third";
  t.is(
    print(text, { width: 30, markup: (token) => `<${token.text}>` }),
    "<first> (* second *) <second> <⇒>\n<third>",
  );
});

test("long chains are filled to the width", (t) => {
  const items = Array.from({ length: 20_000 }, (_, i) => `x${i}`);
  for (const text of [`[${items.join("; ")}]`, items.join(" ∧ "), items.join(" ")]) {
    const lines = print(text, { width: 80 }).split("\n");
    t.true(lines.slice(0, -1).every(({ length }) => length > 70 && length <= 80));
    t.is(lines.map((line) => line.trim()).join(" "), text);
  }
});

test("a ladder of any length has no staircase", (t) => {
  const lines = print(`${"if p then a else ".repeat(500)}b`, { width: 80 }).split("\n");
  t.deepEqual(new Set(lines), new Set(["if p then a", "else if p then a", "else b"]));
});

test("brackets nest 500 deep", (t) => {
  const text = `${"f (".repeat(500)}g x${")".repeat(500)}`;
  t.is(print(text, { width: Infinity }), text);
  t.is(print(text, { width: 80 }).replace(/\s+/g, " "), text);
});

import test from "ava";
import { Lines } from "../../src/syntax/lines.ts";
import { renderDiagnostic } from "../../src/syntax/render-diagnostic.ts";

function spanOf(source, text) {
  const start = source.indexOf(text);
  return { start, end: start + text.length };
}

function rendered(source, fault, { file = "a.hol", ...fields } = {}) {
  const diagnostic = { severity: "error", message: "bad", ...spanOf(source, fault), ...fields };
  return renderDiagnostic(diagnostic, file, new Lines(source)).split("\n");
}

test("positions count characters, under every kind of line end", (t) => {
  const source = "a\r\nb\rc\n𝕌𝕌 d";
  const lines = new Lines(source);
  const positions = [..."abcd"].map((letter) => lines.positionOf(source.indexOf(letter)));
  t.deepEqual(
    positions.map(({ line, column }) => `${line}:${column}`),
    ["1:1", "2:1", "3:1", "4:4"],
  );
  t.deepEqual(lines.positionOf(source.length), { line: 4, column: 5 });
});

test("the underline stands under the fault after tabs, wide and combining characters", (t) => {
  t.deepEqual(rendered("x\n\t漢𝕌e\u0301 oops y", "oops"), [
    "a.hol:2:7: error: bad",
    " 2 |     漢𝕌e\u0301 oops y",
    "   |          ^^^^",
  ]);
});

test("a fault that runs on is underlined to the end of its first line", (t) => {
  t.deepEqual(rendered("a (* b\r\nc", "(* b\r\nc").slice(1), [" 1 | a (* b", "   |   ^^^^"]);
});

test("the end of the text gets one mark", (t) => {
  t.deepEqual(rendered("a +", "", { start: 3, end: 3 }).slice(1), [" 1 | a +", "   |    ^"]);
});

test("a long line is clipped around the fault, between characters", (t) => {
  const [head, line, underline] = rendered(`${"𝕌".repeat(5000)} oops ${"𝕌".repeat(5000)}`, "oops");
  t.is(head, "a.hol:1:5002: error: bad");
  t.regex(line, /^ 1 \| …𝕌{20,30} oops 𝕌{30,40}…$/u);
  t.is(underline.indexOf("^^^^"), [...line].indexOf("o"));
});

test("notes follow, with their own line if they have a place", (t) => {
  const notes = [{ message: "opened here", span: spanOf("(a\nb]", "(") }, { message: "close it" }];
  t.deepEqual(rendered("(a\nb]", "]", { notes }).slice(3), [
    "a.hol:1:1: note: opened here",
    " 1 | (a",
    "   | ^",
    "  note: close it",
  ]);
});

test("control characters in the name, the message and the line are shown, not obeyed", (t) => {
  const fields = { file: "a\n\x1b.hol", message: "found \x07" };
  t.deepEqual(rendered("\x1b[2J\x9b\u202e x", "x", fields), [
    "a␊␛.hol:1:8: error: found ␇",
    " 1 | ␛[2J�� x",
    "   |        ^",
  ]);
});

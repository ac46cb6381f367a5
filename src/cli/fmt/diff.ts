import { diffArrays } from "diff";
import { painter, type Style } from "../terminal.ts";

const CONTEXT = 3;
const LINE_STYLES: Readonly<Record<string, Style>> = { "-": "red", "+": "green", "@": "cyan" };

/** A line of a diff, and how many lines of the old and the new text come before it. */
interface Edit {
  readonly sign: " " | "-" | "+";
  readonly line: string;
  readonly oldIndex: number;
  readonly newIndex: number;
}

export function unifiedDiff(file: string, before: string, after: string): string {
  const edits = editsBetween(linesOf(before), linesOf(after));
  return `--- ${file}\n+++ ${file}\n${hunksOf(edits).map(hunkText).join("")}`;
}

export function coloured(diff: string): string {
  const paint = painter("stdout");
  return diff
    .split("\n")
    .map((line, index) => paint(line, index < 2 ? "bold" : (LINE_STYLES[line[0]] ?? "text")))
    .join("\n");
}

function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/**
 * The search for common lines is quadratic in those that differ, and a first formatting changes
 * thousands. Nearly all of them occur on one side only, so they are kept out of the search.
 */
function editsBetween(before: readonly string[], after: readonly string[]): Edit[] {
  const [inBefore, inAfter] = [new Set(before), new Set(after)];
  const common = diffArrays(
    before.filter((line) => inAfter.has(line)),
    after.filter((line) => inBefore.has(line)),
  ).flatMap(({ added, removed, value }) => (added || removed ? [] : value));

  const edits: Edit[] = [];
  let [oldIndex, newIndex] = [0, 0];
  // The last round looks for no line, and so takes what is left of both texts.
  for (const line of [...common, undefined]) {
    for (; before[oldIndex] !== line; oldIndex++) {
      edits.push({ sign: "-", line: before[oldIndex], oldIndex, newIndex });
    }
    for (; after[newIndex] !== line; newIndex++) {
      edits.push({ sign: "+", line: after[newIndex], oldIndex, newIndex });
    }
    if (line !== undefined)
      edits.push({ sign: " ", line, oldIndex: oldIndex++, newIndex: newIndex++ });
  }
  return edits;
}

function hunksOf(edits: readonly Edit[]): Edit[][] {
  const ranges: { start: number; end: number }[] = [];
  edits.forEach(({ sign }, index) => {
    if (sign === " ") return;
    const [start, end] = [Math.max(0, index - CONTEXT), index + 1 + CONTEXT];
    const last = ranges.at(-1);
    if (last !== undefined && start <= last.end) last.end = end;
    else ranges.push({ start, end });
  });
  return ranges.map(({ start, end }) => edits.slice(start, end));
}

function hunkText(hunk: readonly Edit[]): string {
  const range = (index: number, absent: Edit["sign"]): string => {
    const length = hunk.filter(({ sign }) => sign !== absent).length;
    return `${length === 0 ? index : index + 1},${length}`;
  };
  const lines = hunk.map(
    ({ sign, line }) =>
      sign + line + (line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n"),
  );
  return `@@ -${range(hunk[0].oldIndex, "+")} +${range(hunk[0].newIndex, "-")} @@\n${lines.join("")}`;
}

import { endOfComment, endOfString } from "../../syntax/skip.ts";
import type { Block, SplitFile } from "../block.ts";

const NAME = String.raw`"(?:[^"\\]|\\.)*"`;

/** A call that may change notation: the function, and its arguments up to the first `;;`. */
export const DECLARATION = String.raw`\b((?:un)?parse_as_\w+|new_type(?:_abbrev|_definition)?|define_type|needs)\s*\(?\s*(${NAME})(?:\s*,\s*\(\s*(\d+)\s*,\s*"(left|right)")?`;

const MARKS = String.raw`\(\*|'\\?["\x60]'|"|\x60|${DECLARATION}`;

/** The backquoted terms of an OCaml file of HOL Light, and the declarations between them. */
export function splitHolLight(text: string): SplitFile {
  const blocks: Block[] = [];
  const marks = new RegExp(MARKS, "gs");
  for (let mark = marks.exec(text); mark !== null; mark = marks.exec(text)) {
    const [found, call] = mark;
    const start = mark.index;
    let end = marks.lastIndex;
    if (found === "(*") end = endOfComment(text, start);
    else if (found === '"') end = endOfString(text, start);
    else if (found === "`") end = text.indexOf("`", end) + 1;
    if (end <= 0) {
      const error = {
        severity: "error",
        message: "this is never closed",
        start,
        end: marks.lastIndex,
      } as const;
      blocks.push({ kind: "malformed", start, end: text.length, error });
      break;
    }
    // A quotation that starts with a colon is a type.
    const isTerm = found === "`" && text[start + 1] !== ":";
    if (isTerm) blocks.push({ kind: "term", start, end, body: { start: start + 1, end: end - 1 } });
    else if (call !== undefined) blocks.push({ kind: "ml", start, end });
    marks.lastIndex = end;
  }
  return { header: { style: "none", bare: false, listed: [], opened: [] }, blocks };
}

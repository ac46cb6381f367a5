// Ways over the stretches of ML text that hide keywords. Each takes the offset at which the
// stretch opens, and gives the offset just past it, or -1 if it is never closed.

import { isSpace } from "../../grammar/characters.ts";
import { CLOSING_QUOTES, endOfComment } from "../../syntax/skip.ts";

/** Unlike a term's, it goes on to another line only by a gap: white space between two backslashes. */
export function endOfMlString(text: string, at: number): number {
  const closer = CLOSING_QUOTES[text[at]];
  for (let i = at + 1; i < text.length && text[i] !== "\n"; i++) {
    if (text[i] === closer) return i + 1;
    if (text[i] === "\\") i = endOfSpace(text, i + 1);
  }
  return -1;
}

export function endOfSpace(text: string, at: number): number {
  while (isSpace(text.charCodeAt(at))) at++;
  return at;
}

/** Where the white space that ends at `at` starts. */
export function startOfSpace(text: string, at: number): number {
  while (isSpace(text.charCodeAt(at - 1))) at--;
  return at;
}

/** Passes over white space and comments. It stops at a comment that is never closed. */
export function endOfLayout(text: string, at: number): number {
  for (at = endOfSpace(text, at); text.startsWith("(*", at);) {
    const end = endOfComment(text, at);
    if (end < 0) break;
    at = endOfSpace(text, end);
  }
  return at;
}

/** The mark that closes the quotation which opens at `at`, if one does. */
export function quotationCloser(text: string, at: number): string | undefined {
  if (text[at] === "`") return text[at + 1] === "`" ? "``" : "`";
  return text[at] === "‘" ? "’" : text[at] === "“" ? "”" : undefined;
}

export function endOfQuotation(text: string, at: number): number {
  const closer = quotationCloser(text, at) ?? "";
  const marks = /``?|[’”"«‹]|\^?\((?!\*)|\(\*|\*?\)|\n(?:End|Proof|QED|Termination)\b/g;
  marks.lastIndex = at + closer.length;
  let comments = 0;
  // An antiquotation `^(…)` is ML again, and may hold quotations of its own.
  let antiquoted = 0;
  for (let mark = marks.exec(text); mark !== null; mark = marks.exec(text)) {
    const [found] = mark;
    if (found === closer && antiquoted === 0) return marks.lastIndex;
    if (found[0] === "\n") break;
    if (found === "(*") comments++;
    else if (comments > 0) comments -= found === "*)" ? 1 : 0;
    else if (found === "^(" || (found === "(" && antiquoted > 0)) antiquoted++;
    else if (found.endsWith(")") && antiquoted > 0) antiquoted--;
    else if (found in CLOSING_QUOTES) {
      marks.lastIndex = Math.max(marks.lastIndex, endOfMlString(text, mark.index));
    }
  }
  return -1;
}

/** `text` with spaces in place of its comments. It does not know strings. */
export function withoutComments(text: string): string {
  let kept = "";
  let from = 0;
  for (let at = text.indexOf("(*"); at >= 0; at = text.indexOf("(*", from)) {
    kept += text.slice(from, at);
    from = endOfComment(text, at);
    if (from < 0) return kept;
    kept += " ".repeat(from - at);
  }
  return kept + text.slice(from);
}

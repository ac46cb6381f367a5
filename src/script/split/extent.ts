// Where each kind of text ends. These searches jump from one mark to the next and make no tokens,
// because every ancestor of a file is split before the file can be read.

import { SourceError } from "../../syntax/diagnostic.ts";
import { endOfComment } from "../../syntax/skip.ts";
import type { FileKind } from "../block.ts";
import { endOfQuotation, endOfSpace, endOfMlString, startOfSpace } from "../ml/skip.ts";

/** The words that start a block when they stand in column 0. */
export const OPENERS =
  "(?:Definition|Theorem|Triviality|(?:Co)?Inductive|Overload|Type|Resume|Finalise|Quote)(?![\\w'.])" +
  "|Datatype(?=[ \\t]*:)";
/** HOL4 lets a tactic follow its keyword without a space. */
const CLOSERS = "Proof|Termination|(?:End|QED)(?![\\w'])";
const DECLARERS =
  "val|fun|open|local|structure|signature|functor|datatype|abstype|type|exception|infixr?|nonfix";
const HIDERS = '\\(\\*|["`‘“]';

const BODY_MARKS = new RegExp(`\\n(?:(${CLOSERS})|${OPENERS})`, "g");
const PLAIN_TACTIC_MARKS = new RegExp(`\\(\\*|\\n(?:${CLOSERS}|${OPENERS})`, "g");
const TACTIC_MARKS = new RegExp(`${HIDERS}|\\n(?:${CLOSERS}|${OPENERS})`, "g");
const CODE = `${HIDERS}|[();]|\\n(?:${OPENERS})|\\b(?:${DECLARERS}|let|in|end|struct|sig)\\b`;
const CODE_MARKS = {
  script: new RegExp(CODE, "g"),
  terms: new RegExp(`${CODE}|\\n(?=[ \\t\\r]*\\n|[^\\s([{"\`“‘>|\\\\])`, "g"),
};
const PARAGRAPH_ENDS = new RegExp(`\\n(?:${OPENERS}|val\\s|\\s*?\\n)`, "g");
const TERM_MARKS = new RegExp(`\\(\\*|["«‹]|${PARAGRAPH_ENDS.source}`, "g");

function search(marks: RegExp, text: string, from: number): RegExpExecArray | undefined {
  marks.lastIndex = from;
  return marks.exec(text) ?? undefined;
}

/** The keyword in column 0 that stops a body or a tactic. It is empty at the end of the file. */
export interface Stop {
  readonly keyword: string;
  readonly start: number;
}

function stopAt(mark: RegExpExecArray | undefined, text: string): Stop {
  return mark
    ? { keyword: mark[0].slice(1), start: mark.index + 1 }
    : { keyword: "", start: text.length };
}

/** A closing keyword stops a body even inside a comment. An opening one does so only outside. */
export function stopOfBody(text: string, from: number): Stop {
  let open = 0;
  for (let at = from; ;) {
    const mark = search(BODY_MARKS, text, at);
    if (mark === undefined || mark[1] !== undefined) return stopAt(mark, text);
    for (const [bracket] of text.slice(at, mark.index).matchAll(/\(\*|\*\)/g)) {
      open += bracket === "(*" ? 1 : -1;
    }
    if (open <= 0) return stopAt(mark, text);
    at = mark.index + 1;
  }
}

export function stopOfQuote(text: string, from: number): Stop {
  return stopAt(search(/\nEnd\b/g, text, from), text);
}

export function stopOfTactic(text: string, from: number): Stop {
  // Only a comment can hide the keyword, and most proofs have none.
  let mark = search(PLAIN_TACTIC_MARKS, text, from);
  if (mark?.[0] === "(*") mark = search(TACTIC_MARKS, text, from);
  while (mark !== undefined && mark[0][0] !== "\n") {
    const end = endOfHidden(text, mark.index);
    if (end < 0 && mark[0] === "(*") throw neverClosed(text, mark.index);
    mark = search(TACTIC_MARKS, text, Math.max(end, mark.index + 1));
  }
  return stopAt(mark, text);
}

function endOfHidden(text: string, at: number): number {
  if (text[at] === "(") return endOfComment(text, at);
  return '"«‹'.includes(text[at]) ? endOfMlString(text, at) : endOfQuotation(text, at);
}

function neverClosed(text: string, start: number): SourceError {
  const what = text[start] === "(" ? "comment" : text[start] === '"' ? "string" : "quotation";
  const end = start + (what === "comment" ? 2 : 1);
  return new SourceError(`this ${what} is never closed`, { start, end });
}

/**
 * Where the ML declaration or expression that goes on at `from` ends: before a `;`, the next
 * declaration, or in a term file a line that is blank or starts a term in column 0. Comments after
 * its last token are left out.
 */
export function endOfCode(text: string, from: number, kind: FileKind): number {
  const marks = CODE_MARKS[kind];
  let depth = 0;
  let comments = { start: from, end: from };
  let mark = search(marks, text, from);
  for (let next: number; mark !== undefined; mark = search(marks, text, next)) {
    const [found] = mark;
    next = mark.index + found.length;
    if (found === "\n") {
      if (depth <= 0 && !endsOpen(text, mark.index)) break;
    } else if (found[0] === "\n") break;
    else if (found === "(*" || '"`‘“'.includes(found)) {
      next = endOfHidden(text, mark.index);
      if (next < 0) throw neverClosed(text, mark.index);
      if (found !== "(*") continue;
      const goesOn = endOfSpace(text, comments.end) === mark.index;
      comments = { start: goesOn ? comments.start : mark.index, end: next };
    } else if (found === "(") depth++;
    else if (found === ")") depth--;
    else if (found !== ";" && (text[next] === "'" || text[mark.index - 1] === "'")) continue;
    else if (found === "let" || found === "sig") depth++;
    else if (depth <= 0) break;
    else if (found === "local" || found === "struct" || found === "abstype") depth++;
    else if (found === "end") depth--;
  }
  const end = startOfSpace(text, mark?.index ?? text.length);
  return Math.max(from, end === comments.end ? startOfSpace(text, comments.start) : end);
}

function endsOpen(text: string, at: number): boolean {
  return "=,[{>\\".includes(text[startOfSpace(text, at) - 1]);
}

/** A bare term ends with its paragraph. A string or comment that never closes hides nothing. */
export function paragraphAt(text: string, from: number): { end: number; isClosed: boolean } {
  let marks = TERM_MARKS;
  let mark = search(marks, text, from);
  while (mark !== undefined && mark[0][0] !== "\n") {
    const end = endOfHidden(text, mark.index);
    if (end < 0 && mark[0] === "(*") marks = PARAGRAPH_ENDS;
    mark = search(marks, text, Math.max(end, mark.index + 1));
  }
  return { end: startOfSpace(text, mark?.index ?? text.length), isClosed: marks === TERM_MARKS };
}

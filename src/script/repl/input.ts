// Where one input of the REPL ends.
import { SourceError } from "../../syntax/diagnostic.ts";
import { INFIXES } from "../ml/infixes.ts";
import { IncompleteError, matchAt, tokenAt, type Token } from "../ml/lexer.ts";
import { endOfLayout } from "../ml/skip.ts";

const LABEL = String.raw`\s+(?:"[^"\n]*"|[\w']+)\s*(?:\[[^\]]*\]\s*)?`;
const BODY_BLOCK = new RegExp(
  String.raw`Datatype[ \t]*:|(?:Definition|Theorem|Triviality|(?:Co)?Inductive)${LABEL}:`,
  "y",
);
const CODE_BLOCK = new RegExp(`(?:Theorem|Triviality|Overload|Type)${LABEL}=`, "y");
const LAST_LINE = /^(?:End|QED)\b[ \t]*;?/gm;
const BLANK_LINE = /\n[ \t\r]*\n/;

const OPENERS = new Set(["(", "[", "{", "let"]);
const CLOSERS = new Set([")", "]", "}", "end"]);
const STARTERS = new Set(["val", "fun", "open", "let", "case", "if", "raise"]);

/** Whether an input is one of HOL4's blocks, and not ML. */
export function isBlock(input: string): boolean {
  return [BODY_BLOCK, CODE_BLOCK].some((opening) => matchAt(opening, input, 0));
}

/** Cuts text into inputs as it arrives. */
export class InputQueue {
  #text = "";

  /** Whether an input has been begun and not finished. */
  get isWaiting(): boolean {
    return endOfLayout(this.#text, 0) < this.#text.length;
  }

  clear(): void {
    this.#text = "";
  }

  /** The inputs that `text` completes. If it `isLast`, whatever is left is one too. */
  *take(text: string, isLast = false): Generator<string> {
    this.#text += text;
    while (this.isWaiting) {
      const start = endOfLayout(this.#text, 0);
      const end = endOfInput(this.#text, start, isLast);
      if (end === undefined) return;
      const input = this.#text.slice(start, end);
      this.#text = this.#text.slice(end);
      yield input;
    }
  }
}

function endOfInput(text: string, start: number, isLast: boolean): number | undefined {
  if (matchAt(BODY_BLOCK, text, start)) {
    const closer = matchAt(LAST_LINE, text, start);
    return closer ? closer.index + closer[0].length : isLast ? text.length : undefined;
  }
  const end = endOfCode(text, start);
  if (end !== undefined || !isLast) return end;
  // A bracket that is never closed takes only its own statement with it.
  const semicolon = matchAt(/;[ \t\r]*$/gm, text, start);
  return semicolon ? semicolon.index + 1 : text.length;
}

/** ML ends at a `;`. Where it could end, it also does at a blank line or a line that starts anew. */
function endOfCode(text: string, start: number): number | undefined {
  let depth = 0;
  let last: Token | undefined;
  try {
    for (;;) {
      const from = last?.end ?? start;
      const token = tokenAt(text, from);
      if (last && depth <= 0 && canEnd(last)) {
        const startsAnew = text[token.start - 1] === "\n" && canStart(token);
        if (startsAnew || BLANK_LINE.test(text.slice(from, token.start))) return from;
      }
      if (token.kind === "end") return undefined;
      if (token.kind === "mark") {
        if (token.text === ";" && depth <= 0) return token.end;
        depth += Number(OPENERS.has(token.text)) - Number(CLOSERS.has(token.text));
      }
      last = token;
    }
  } catch (error) {
    if (error instanceof IncompleteError) return undefined;
    if (!(error instanceof SourceError)) throw error;
    const lineEnd = text.indexOf("\n", error.diagnostic.start);
    return lineEnd < 0 ? undefined : lineEnd;
  }
}

function canEnd(token: Token): boolean {
  if (token.kind === "mark") return CLOSERS.has(token.text);
  return token.kind !== "name" || !INFIXES.has(token.name);
}

/** An argument in brackets or quotation marks is taken to continue the line before. */
function canStart(token: Token): boolean {
  if (token.kind === "mark") return STARTERS.has(token.text);
  return token.kind === "name" && !INFIXES.has(token.name);
}

import { SourceError, type Span } from "../../syntax/diagnostic.ts";
import { endOfLayout, endOfQuotation, endOfMlString, quotationCloser } from "./skip.ts";
import type { Literal, Name, Quotation } from "./tree.ts";

/** A `mark` is a reserved word or a piece of punctuation. */
export type Token =
  | Name
  | Quotation
  | Literal
  | (Span & { readonly kind: "mark"; readonly text: string })
  | (Span & { readonly kind: "end" });

/** The text stopped too soon: more of it could have made it right. */
export class IncompleteError extends SourceError {}

const RESERVED = new Set(
  `abstype and andalso as case datatype do else end exception fn fun functor handle if in infix
  infixr let local nonfix of op open orelse raise rec sig signature struct structure then type val
  while with withtype : :> | => -> #`.split(/\s+/),
);

const NAME = /((?:[A-Za-z][\w']*\.)*)([A-Za-z'][\w']*|[!%&$#+\-/:<=>?@\\~^|*]+)/y;
const NUMBER = /~?(?:0x[\da-fA-F]+|\d+(?:\.\d+)?(?:[eE]~?\d+)?)/y;
const ESCAPE = /\\(?:\s+\\|\d{3}|u[\da-fA-F]{4}|\^.|.)/gs;
const ESCAPED: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  t: "\t",
  n: "\n",
  v: "\v",
  f: "\f",
  r: "\r",
};

/** What the sticky `pattern` matches at `at`. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text) ?? undefined;
}

/** The first token at or after `from`. */
export function tokenAt(text: string, from: number): Token {
  const start = endOfLayout(text, from);
  if (start >= text.length) return { kind: "end", start: text.length, end: text.length };
  if (text.startsWith("(*", start)) {
    throw new IncompleteError("this comment is never closed", { start, end: start + 2 });
  }
  if (text[start] === '"') return stringAt(text, start, "string");
  if (text.startsWith('#"', start)) return { ...stringAt(text, start + 1, "character"), start };
  const closer = quotationCloser(text, start);
  if (closer !== undefined) return quotationAt(text, start, closer);

  const digits = matchAt(NUMBER, text, start)?.[0];
  if (digits !== undefined) {
    const size = Number(digits.replace(/^~/, "").replace("~", "-"));
    return { kind: "number", value: digits[0] === "~" ? -size : size, ...spanOf(digits, start) };
  }
  const match = matchAt(NAME, text, start);
  if (match === undefined) {
    const mark = matchAt(/\.\.\.|./suy, text, start)?.[0] ?? "";
    return { kind: "mark", text: mark, ...spanOf(mark, start) };
  }
  const [whole, path, name] = match;
  if (RESERVED.has(whole)) return { kind: "mark", text: whole, ...spanOf(whole, start) };
  if (path === "") return { kind: "name", name, ...spanOf(whole, start) };
  return { kind: "name", name, structure: path.slice(0, -1), ...spanOf(whole, start) };
}

function spanOf(text: string, start: number): Span {
  return { start, end: start + text.length };
}

function stringAt(text: string, start: number, kind: "string" | "character"): Literal {
  const end = endOfMlString(text, start);
  if (end < 0) throw new SourceError("this string is never closed", { start, end: start + 1 });
  return { kind, value: unescape(text.slice(start + 1, end - 1)), start, end };
}

/** The string that the inside of a literal stands for. */
export function unescape(literal: string): string {
  // ML strings are bytes, so a run such as \226\138\162 is one character in UTF-8.
  const characters = literal.replace(/\\\\|(?:\\[12]\d\d)+/g, (run) => {
    const bytes = run.split("\\").slice(1).map(Number);
    if (run === "\\\\" || bytes.some((byte) => byte < 128)) return run;
    const decoded = new TextDecoder().decode(Uint8Array.from(bytes));
    return decoded.includes("\ufffd") ? run : decoded;
  });
  return characters.replace(ESCAPE, (escape) => {
    const code = escape.slice(1);
    if (code.length === 1) return ESCAPED[code] ?? code;
    if (code[0] === "^") return String.fromCharCode(code.charCodeAt(1) & 31);
    if (code[0] === "u") return String.fromCharCode(parseInt(code.slice(1), 16));
    return code.endsWith("\\") ? "" : String.fromCharCode(Number(code));
  });
}

function quotationAt(text: string, start: number, closer: string): Quotation {
  const inside = start + closer.length;
  const end = endOfQuotation(text, start);
  if (end < 0) throw new IncompleteError("this quotation is never closed", { start, end: inside });
  const isParsed = closer === "``" || closer === "”";
  const colon = isParsed ? matchAt(/\s*:/y, text, inside)?.[0] : undefined;
  const form = colon !== undefined ? "type" : isParsed ? "term" : "text";
  const body = { start: inside + (colon?.length ?? 0), end: end - closer.length };
  return { kind: "quotation", form, body, start, end };
}

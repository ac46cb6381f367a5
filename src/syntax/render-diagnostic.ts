import { columnsOf } from "./columns.ts";
import type { Diagnostic, Span } from "./diagnostic.ts";
import type { Lines } from "./lines.ts";

export type Severity = Diagnostic["severity"] | "note";

/** Marks up one piece of a report, as colour or as HTML. Every piece passes through it. */
export type Paint = (text: string, part: Severity | "place" | "margin" | "text") => string;

const unpainted: Paint = (text) => text;

/** How much of a long line is quoted, and how much of that comes before the fault. */
const EXCERPT_LENGTH = 120;
const EXCERPT_LEAD = 50;
const TAB = "    ";

/** Controls other than tab and line feed, lone surrogates, and marks that reorder text. */
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu;
const CONTROL_PICTURES = 0x2400;

/** The text with a visible stand-in for each character that a terminal would obey. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, standIn);
}

/** The same for a text that must stay on one line, such as a file's name. */
export function printableLine(text: string): string {
  return printable(text).replace(/[\t\n]/g, standIn);
}

function standIn(character: string): string {
  return character < " " ? String.fromCharCode(CONTROL_PICTURES + character.charCodeAt(0)) : "�";
}

/** `place: severity: message`, for a fault that has no line to show. */
export function renderMessage(
  place: string,
  severity: Severity,
  message: string,
  paint = unpainted,
): string {
  const text = printable(message).replaceAll("\n", "\n  ");
  return [
    paint(`${printableLine(place)}:`, "place"),
    paint(`${severity}:`, severity),
    paint(text, "text"),
  ].join(" ");
}

/** `file:line:column: error: message`, the line with the fault underlined, and then the notes. */
export function renderDiagnostic(
  diagnostic: Diagnostic,
  file: string,
  lines: Lines,
  paint = unpainted,
): string {
  const located = (severity: Severity, message: string, span: Span): string[] => {
    const { line, column } = lines.positionOf(span.start);
    const heading = renderMessage(`${file}:${line}:${column}`, severity, message, paint);
    return [heading, ...underlined(span, severity, lines, paint)];
  };
  const notes = (diagnostic.notes ?? []).flatMap(({ message, span }) =>
    span === undefined ? renderNote(message, paint) : located("note", message, span),
  );
  return [...located(diagnostic.severity, diagnostic.message, diagnostic), ...notes].join("\n");
}

/** The lines below a diagnostic's message, for a text that is no file. */
export function renderBelow(
  diagnostic: Diagnostic,
  lines: Lines,
  isPlaced: boolean,
  paint = unpainted,
): string[] {
  const notes = (diagnostic.notes ?? []).flatMap(({ message, span }) => [
    renderNote(message, paint),
    ...(span ? underlined(span, "note", lines, paint) : []),
  ]);
  return [...(isPlaced ? underlined(diagnostic, diagnostic.severity, lines, paint) : []), ...notes];
}

function renderNote(message: string, paint: Paint): string {
  return `  ${paint("note:", "note")} ${paint(printable(message).replaceAll("\n", "\n    "), "text")}`;
}

function underlined(span: Span, severity: Severity, lines: Lines, paint: Paint): string[] {
  const line = lines.lineOf(span.start);
  const { before, fault, after } = excerpt(lines, line, span);
  const number = ` ${line}`;
  const underline = "^".repeat(Math.max(1, columnsOf(fault)));
  return [
    paint(`${number} |`, "margin") + paint(` ${before}${fault}${after}`.trimEnd(), "text"),
    paint(`${" ".repeat(number.length)} |`, "margin") +
      " ".repeat(1 + columnsOf(before)) +
      paint(underline, severity),
  ];
}

/** The part of a line around a span, cut at the span's two ends. */
function excerpt(
  lines: Lines,
  line: number,
  span: Span,
): { before: string; fault: string; after: string } {
  const { source } = lines;
  const whole = lines.spanOf(line);
  const start = Math.max(whole.start, Math.min(span.start, whole.end));
  const from = Math.max(whole.start, Math.min(start - EXCERPT_LEAD, whole.end - EXCERPT_LENGTH));
  const to = Math.min(whole.end, from + EXCERPT_LENGTH);
  const end = Math.max(start, Math.min(span.end, to));
  const boundary = (at: number): number =>
    (source.codePointAt(at - 1) ?? 0) > 0xffff ? at + 1 : at;
  const shown = (a: number, b: number): string =>
    printable(source.slice(boundary(a), boundary(b))).replaceAll("\t", TAB);
  return {
    before: (from > whole.start ? "…" : "") + shown(from, start),
    fault: shown(start, end),
    after: shown(end, to) + (to < whole.end ? "…" : ""),
  };
}

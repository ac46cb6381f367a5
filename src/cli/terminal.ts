import { fstatSync, writeFileSync } from "node:fs";
import { isatty } from "node:tty";
import { encode, PLAIN_UTF8 } from "../host/encoding.ts";
import { causeOf, isSystemError } from "../host/file-error.ts";
import { type Paint, printable, renderMessage } from "../syntax/render-diagnostic.ts";
import { Status } from "./status.ts";
import { stringify } from "./json.ts";

const STDOUT = 1;
const STDERR = 2;

const STYLES = {
  bold: "1",
  dim: "2",
  red: "31",
  green: "32",
  cyan: "36",
  error: "1;31",
  warning: "1;33",
  note: "1;36",
  place: "1",
  margin: "2",
  text: undefined,
} as const;

export type Style = keyof typeof STYLES;

/** Whether a standard stream is a terminal that can do more than print. */
export function isInteractive(stream: "stdout" | "stderr"): boolean {
  return isatty(stream === "stdout" ? STDOUT : STDERR) && process.env.TERM !== "dumb";
}

export function hasColour(stream: "stdout" | "stderr"): boolean {
  return isInteractive(stream) && !process.env.NO_COLOR;
}

/** Colours text that is bound for `stream`, if that is a terminal and `NO_COLOR` allows. */
export function painter(stream: "stdout" | "stderr"): (text: string, style: Style) => string {
  if (!hasColour(stream)) return (text) => text;
  return (text, style) => (STYLES[style] ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
}

/** A user's text on its way to standard output: exact for a program, harmless for a terminal. */
export function verbatim(text: string): string {
  return isatty(STDOUT) ? printable(text.replaceAll("\r\n", "\n")) : text;
}

/** One line of `--json`. JSON itself lets some control characters through. */
export function jsonLine(value: object): string {
  const escape = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${stringify(value).replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, escape)}\n`;
}

/** A line for standard error about `place`, a file or the program itself. */
export function message(
  place: string,
  severity: Parameters<typeof renderMessage>[1],
  text: string,
): string {
  const paint: Paint = painter("stderr");
  return `${renderMessage(place, severity, text, paint)}\n`;
}

/** Writes results to standard output. Only the main thread may. */
export function print(text: string): void {
  if (text === "") return;
  const bytes = encode({ text, encoding: PLAIN_UTF8 });
  // On a disk that fills up, Node's stream takes a partial write to a file for a whole one.
  if (!fstatSync(STDOUT).isFile()) return void process.stdout.write(bytes);
  try {
    writeFileSync(STDOUT, bytes);
  } catch (error) {
    stopOnFailedOutput(error);
  }
}

/** Ends the run: quietly if its reader has seen enough, as `head` does, or else with the cause. */
export function stopOnFailedOutput(error: unknown): never {
  if (!isSystemError(error)) throw error;
  if (error.code === "EPIPE") process.exit();
  process.stderr.write(message("standard output", "error", `cannot write: ${causeOf(error)}`));
  process.exit(Status.trouble);
}

import { fstatSync, writeFileSync } from "node:fs";
import { isatty } from "node:tty";
import { encode, PLAIN_UTF8 } from "../host/encoding.ts";
import { causeOf, isSystemError } from "../host/file-error.ts";
import { printable, printableLine, renderMessage } from "../syntax/render-diagnostic.ts";
import { Status } from "./status.ts";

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

/** Lines for standard output, each of which may hold a user's text. */
export function outputLines(lines: readonly string[], style: Style = "text"): string {
  const paint = painter("stdout");
  return lines.map((line) => `${paint(printableLine(line), style)}\n`).join("");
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
  const cause = `cannot write: ${causeOf(error)}`;
  process.stderr.write(`${renderMessage("standard output", "error", cause, painter("stderr"))}\n`);
  process.exit(Status.trouble);
}

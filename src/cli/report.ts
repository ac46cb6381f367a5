import { FileError } from "../host/file-error.ts";
import type { Diagnostic } from "../syntax/diagnostic.ts";
import { isStackOverflow } from "../syntax/limits.ts";
import type { Lines } from "../syntax/lines.ts";
import { renderDiagnostic, renderMessage, type Severity } from "../syntax/render-diagnostic.ts";
import { LimitError, raiseStatus, Status, UsageError } from "./status.ts";
import { painter, print } from "./terminal.ts";

/** What a piece of work has to say, ready to be written. It is plain data, so it crosses threads. */
export interface Report {
  /** Without one, all is fine. */
  readonly status?: Status;
  /** For standard output. */
  readonly output?: string;
  /** For standard error. */
  readonly messages?: string;
}

export function show({ status = Status.fine, output = "", messages = "" }: Report): void {
  raiseStatus(status);
  if (messages !== "") process.stderr.write(messages);
  print(output);
}

export function combined(reports: readonly Report[]): Report {
  return {
    status: reports.reduce<Status>(
      (worst, { status = worst }) => (status > worst ? status : worst),
      Status.fine,
    ),
    output: reports.map(({ output = "" }) => output).join(""),
    messages: reports.map(({ messages = "" }) => messages).join(""),
  };
}

/** A remark on `place`, a file or the program itself, that has no line to show. */
export function remark(place: string, severity: Severity, text: string): Report {
  return {
    status: severity === "error" ? Status.fault : Status.fine,
    messages: `${renderMessage(place, severity, text, painter("stderr"))}\n`,
  };
}

export function diagnosticsReport(
  diagnostics: readonly Diagnostic[],
  file: string,
  lines: Lines,
): Report {
  const paint = painter("stderr");
  return {
    status: diagnostics.some(({ severity }) => severity === "error") ? Status.fault : Status.fine,
    messages: diagnostics.map((one) => `${renderDiagnostic(one, file, lines, paint)}\n`).join(""),
  };
}

/** Whatever was thrown during work on `place`, in words. `HOLTERM_TRACE=1` adds the stack. */
export function failureReport(error: unknown, place = "holterm"): Report {
  const trouble = (at: string, text: string): Report => ({
    ...remark(at, "error", text),
    status: Status.trouble,
  });
  if (error instanceof FileError) return trouble(error.path, error.message);
  if (error instanceof UsageError) return trouble("holterm", error.message);
  if (error instanceof LimitError) return remark(place, "error", error.message);
  if (isStackOverflow(error)) return remark(place, "error", "the input is nested too deeply");
  if (error instanceof Error && "code" in error && error.code === "ERR_WORKER_OUT_OF_MEMORY") {
    return remark(place, "error", "out of memory");
  }
  const detail =
    process.env.HOLTERM_TRACE && error instanceof Error
      ? error.stack
      : `${error instanceof Error ? error.message : error}\nThis is a bug in holterm. Set HOLTERM_TRACE=1 to see where it arose.`;
  return trouble(place, `internal error: ${detail}`);
}

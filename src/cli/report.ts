import { FileError } from "../host/file-error.ts";
import type { Diagnostic } from "../syntax/diagnostic.ts";
import { isStackOverflow } from "../syntax/limits.ts";
import type { Lines } from "../syntax/lines.ts";
import { renderDiagnostic } from "../syntax/render-diagnostic.ts";
import { raiseStatus, Status, UsageError } from "./status.ts";
import { message, painter, print } from "./terminal.ts";

/** What a piece of work has to say, ready to be written. It is plain data, so it crosses threads. */
export interface Report {
  readonly status: Status;
  /** For standard output. */
  readonly output?: string;
  /** For standard error. */
  readonly messages?: string;
}

export function show({ status, output = "", messages = "" }: Report): void {
  raiseStatus(status);
  if (messages !== "") process.stderr.write(messages);
  print(output);
}

export function combined(reports: readonly Report[]): Report {
  return {
    status: reports.reduce<Status>((worst, { status }) => (status > worst ? status : worst), 0),
    output: reports.map(({ output = "" }) => output).join(""),
    messages: reports.map(({ messages = "" }) => messages).join(""),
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
  const report = (status: Status, text: string, at = place): Report => ({
    status,
    messages: message(at, "error", text),
  });
  if (error instanceof FileError) return report(Status.trouble, error.message, error.path);
  if (error instanceof UsageError) return report(Status.trouble, error.message, "holterm");
  if (isStackOverflow(error)) return report(Status.fault, "the input is nested too deeply");
  if (error instanceof Error && "code" in error && error.code === "ERR_WORKER_OUT_OF_MEMORY") {
    return report(Status.fault, "out of memory");
  }
  const detail =
    process.env.HOLTERM_TRACE && error instanceof Error
      ? error.stack
      : `${error instanceof Error ? error.message : error}\nThis is a bug in holterm. Set HOLTERM_TRACE=1 to see where it arose.`;
  return report(Status.trouble, `internal error: ${detail}`);
}

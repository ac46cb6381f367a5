import { encode } from "../host/encoding.ts";
import { FileError, orFileError } from "../host/file-error.ts";
import { replaceFile } from "../host/write-file.ts";
import { contentsOf, type Input } from "./inputs.ts";
import { combined, failureReport, type Report } from "./report.ts";

interface Rewrite {
  readonly before: string;
  readonly after: string;
}

/** A report that may ask for its file to be rewritten. */
export interface RewriteReport extends Report {
  readonly rewrite?: Rewrite;
}

/** The last step of a job that rewrites files. Only the main thread can hold off a signal. */
export function saving(): (report: RewriteReport, job: { input: Input }) => RewriteReport {
  stopOnlyBetweenWrites();
  return ({ rewrite, ...report }, { input }) => {
    const failure = rewrite && orFileError(() => save(input, rewrite));
    if (!(failure instanceof FileError)) return report;
    return combined([{ ...report, output: "" }, failureReport(failure)]);
  };
}

function save(input: Input, { before, after }: Rewrite): void {
  const { text, encoding } = contentsOf(input);
  if (text !== before) throw new FileError(input.path, "not written: it changed in the meantime");
  replaceFile(input.path, encode({ text: after, encoding }));
}

/** A listener runs only when no other code does, so a signal cannot cut a write short. */
function stopOnlyBetweenWrites(): void {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.once(signal, () => process.kill(process.pid, signal));
  }
}

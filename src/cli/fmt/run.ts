import { relative } from "node:path";
import { encode } from "../../host/encoding.ts";
import { FileError, orFileError } from "../../host/file-error.ts";
import { IgnoredFiles } from "../../host/ignored-files.ts";
import { readTextFile } from "../../host/read-file.ts";
import { replaceFile } from "../../host/write-file.ts";
import { findInputs, type Input } from "../inputs.ts";
import { STANDARD_INPUT } from "../options.ts";
import { runJobs } from "../pool.ts";
import { configure } from "../project.ts";
import { combined, failureReport, show } from "../report.ts";
import { Status, UsageError } from "../status.ts";
import { message, verbatim } from "../terminal.ts";
import type { FmtArguments } from "./command.ts";
import type { FmtReport, Rewrite } from "./task.ts";

const WARM_UP_BYTES = 512 * 1024;

export async function run(given: FmtArguments): Promise<void> {
  const { paths, write = false, check = false, diff = false, json = false } = given;
  if (write && paths.includes(STANDARD_INPUT)) {
    throw new UsageError("--write needs files: it cannot rewrite standard input");
  }
  const inputs = await findInputs(paths, { stdinPath: given["stdin-filepath"] });
  const jobs = await configure(withoutIgnored(inputs, given), given);
  if (write) stopOnlyBetweenWrites();
  await runJobs("fmt", { write, check, diff, json }, jobs, { warmUpBytes: WARM_UP_BYTES, finish });
}

/** An ignored file that was asked for by name gets a note, and is printed as it is. */
function withoutIgnored(inputs: readonly Input[], given: FmtArguments): Input[] {
  const ignored = new IgnoredFiles();
  const named = new Set([...given.paths, given["stdin-filepath"]]);
  const printsText = !(given.write || given.check || given.diff || given.json);
  return inputs.filter(({ name, path, contents }) => {
    const list = name !== STANDARD_INPUT ? ignored.listNaming(path) : undefined;
    if (list !== undefined && named.has(name)) {
      show({
        status: Status.fine,
        messages: message(name, "note", `not formatted: ${relative(".", list)} names it`),
        output: printsText ? verbatim((contents ?? readTextFile(path)).text) : "",
      });
    }
    return list === undefined;
  });
}

/** Files are written on the main thread, the only one that can hold off a signal. */
function finish({ rewrite, ...report }: FmtReport, { input }: { input: Input }): FmtReport {
  const failure = rewrite && orFileError(() => save(input, rewrite));
  if (!(failure instanceof FileError)) return report;
  return combined([{ ...report, output: "" }, failureReport(failure)]);
}

function save({ path, contents }: Input, { before, after }: Rewrite): void {
  const { text, encoding } = contents ?? readTextFile(path);
  if (text !== before) throw new FileError(path, "not written: it changed while being formatted");
  replaceFile(path, encode({ text: after, encoding }));
}

/** A listener runs only when no other code does, so a signal cannot cut a write short. */
function stopOnlyBetweenWrites(): void {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.once(signal, () => process.kill(process.pid, signal));
  }
}

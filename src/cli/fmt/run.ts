import { relative } from "node:path";
import { IgnoredFiles } from "../../host/ignored-files.ts";
import { readTextFile } from "../../host/read-file.ts";
import { filesOf, findInputs, type Input } from "../inputs.ts";
import { STANDARD_INPUT } from "../options.ts";
import { runJobs } from "../pool.ts";
import { configure } from "../project.ts";
import { show } from "../report.ts";
import { saving } from "../rewrite.ts";
import { Status, UsageError } from "../status.ts";
import { message, verbatim } from "../terminal.ts";
import type { FmtArguments } from "./command.ts";

const WARM_UP_BYTES = 512 * 1024;

export async function run(given: FmtArguments): Promise<void> {
  const { paths, write = false, check = false, diff = false, json = false } = given;
  if (write && paths.includes(STANDARD_INPUT)) {
    throw new UsageError("--write needs files: it cannot rewrite standard input");
  }
  const inputs = await findInputs(paths, {
    wanted: filesOf(given.dialect),
    stdinPath: given["stdin-filepath"],
  });
  const jobs = await configure(withoutIgnored(inputs, given), given);
  const finish = write ? saving() : undefined;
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

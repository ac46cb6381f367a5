import { relative } from "node:path";
import { IgnoredFiles } from "../../host/ignored-files.ts";
import { contentsOf, filesOf, findInputs, STANDARD_INPUT_NAME, type Input } from "../inputs.ts";
import { STANDARD_INPUT } from "../options.ts";
import { runJobs } from "../threads/pool.ts";
import { configure } from "../configure.ts";
import { remark, show } from "../report.ts";
import { saving } from "../rewrite.ts";
import { UsageError } from "../status.ts";
import { verbatim } from "../terminal.ts";
import type { ArgumentsOf } from "../command.ts";
import type { FMT } from "./command.ts";

export async function run(given: ArgumentsOf<typeof FMT>): Promise<void> {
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
  await runJobs("fmt", { write, check, diff, json }, jobs, { finish });
}

/** An ignored file that was asked for by name gets a note, and is printed as it is. */
function withoutIgnored(inputs: readonly Input[], given: ArgumentsOf<typeof FMT>): Input[] {
  const ignored = new IgnoredFiles();
  const named = new Set([...given.paths, given["stdin-filepath"]]);
  const printsText = !(given.write || given.check || given.diff || given.json);
  return inputs.filter((input) => {
    const { name, path } = input;
    const list = name === STANDARD_INPUT_NAME ? undefined : ignored.listNaming(path);
    if (list !== undefined && named.has(name)) {
      show({
        ...remark(name, "note", `not formatted: ${relative(".", list)} names it`),
        output: printsText ? verbatim(contentsOf(input).text) : "",
      });
    }
    return list === undefined;
  });
}

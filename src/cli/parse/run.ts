import { filesOf, findInputs, textInput } from "../inputs.ts";
import { runJobs } from "../pool.ts";
import { configure } from "../project.ts";
import { UsageError } from "../status.ts";
import type { ParseArguments } from "./command.ts";

const WARM_UP_BYTES = 512 * 1024;

export async function run(given: ParseArguments): Promise<void> {
  const { paths, term: terms, json = false, typed = false } = given;
  if (terms === undefined && paths.length === 0) {
    throw new UsageError("give a file, - for standard input, or a term with -e");
  }
  const inputs =
    paths.length === 0
      ? [textInput("<term>", "")]
      : await findInputs(paths, { wanted: filesOf(given.dialect) });
  if (terms !== undefined && inputs.length > 1) {
    throw new UsageError("-e reads its term in the grammar of one file, not of several");
  }
  const jobs = await configure(inputs, given);
  await runJobs("parse", { terms, json, typed }, jobs, { warmUpBytes: WARM_UP_BYTES });
}

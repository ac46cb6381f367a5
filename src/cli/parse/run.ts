import { filesOf, findInput, findInputs } from "../inputs.ts";
import { runJobs } from "../threads/pool.ts";
import { configure } from "../configure.ts";
import { UsageError } from "../status.ts";
import type { ArgumentsOf } from "../command.ts";
import type { PARSE } from "./command.ts";

export async function run(given: ArgumentsOf<typeof PARSE>): Promise<void> {
  const { paths, term: terms, json = false, typed = false } = given;
  if (terms === undefined && paths.length === 0) {
    throw new UsageError("give a file, - for standard input, or a term with -e");
  }
  const inputs =
    paths.length === 0
      ? [await findInput(undefined)]
      : await findInputs(paths, { wanted: filesOf(given.dialect) });
  if (terms !== undefined && inputs.length > 1) {
    throw new UsageError("-e reads its term in the grammar of one file, not of several");
  }
  const jobs = await configure(inputs, given);
  await runJobs("parse", { terms, json, typed }, jobs);
}

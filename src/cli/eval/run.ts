import { findInputs, textInput } from "../inputs.ts";
import { requireProvable } from "../options.ts";
import { runJobs } from "../pool.ts";
import { configure } from "../project.ts";
import { UsageError } from "../status.ts";
import type { EvalArguments } from "./command.ts";

export async function run(given: EvalArguments): Promise<void> {
  requireProvable(given);
  const { paths, term: terms, steps } = given;
  const inputs = paths.length === 0 ? [textInput("<term>", "")] : await findInputs(paths);
  if (inputs.length > 1)
    throw new UsageError("eval takes the definitions of one file, not of several");
  await runJobs("eval", { terms, steps }, await configure(inputs, given), {
    warmUpBytes: Infinity,
  });
}

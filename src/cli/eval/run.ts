import { findInput } from "../inputs.ts";
import { requireProvable } from "../options.ts";
import { runJobs } from "../threads/pool.ts";
import { configure } from "../configure.ts";
import type { ArgumentsOf } from "../command.ts";
import type { EVAL } from "./command.ts";

export async function run(given: ArgumentsOf<typeof EVAL>): Promise<void> {
  requireProvable(given);
  const jobs = await configure([await findInput(given.file)], given);
  await runJobs("eval", { terms: given.term, steps: given.steps }, jobs);
}

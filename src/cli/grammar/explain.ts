import type { ArgumentsOf } from "../command.ts";
import { runJobs } from "../threads/pool.ts";
import type { EXPLAIN } from "./commands.ts";
import { findSubject } from "./subject.ts";

export async function run(given: ArgumentsOf<typeof EXPLAIN>): Promise<void> {
  await runJobs("explain", given.term, [await findSubject(given.file, given)]);
}

import { findInputs } from "../inputs.ts";
import { requireProvable, STANDARD_INPUT } from "../options.ts";
import { runJobs } from "../threads/pool.ts";
import { configure } from "../configure.ts";
import { UsageError } from "../status.ts";
import type { ArgumentsOf } from "../command.ts";
import type { CHECK } from "./command.ts";

/** Proving gets through far less text in the same time. */
const WARM_UP_BYTES = { typing: 1024 * 1024, proving: 32 * 1024 };

export async function run(given: ArgumentsOf<typeof CHECK>): Promise<void> {
  if (!given["types-only"]) requireProvable(given);
  if (!given.watch) return void (await checkOnce(given));
  if (given.paths.includes(STANDARD_INPUT)) {
    throw new UsageError("--watch needs files: standard input cannot be read again");
  }
  const { watch } = await import("./watch.ts");
  await watch(given.paths, () => checkOnce(given));
}

/** Gives the paths of the files that the answers rest on. */
async function checkOnce(given: ArgumentsOf<typeof CHECK>): Promise<Set<string>> {
  const {
    paths,
    "types-only": typesOnly = false,
    json = false,
    show = false,
    watch = false,
  } = given;
  const jobs = await configure(await findInputs(paths), given);
  const read = new Set<string>();
  await runJobs("check", { typesOnly, json, show, watch }, jobs, {
    warmUpBytes: WARM_UP_BYTES[typesOnly ? "typing" : "proving"],
    finish(report) {
      for (const path of report.read ?? []) read.add(path);
      return report;
    },
  });
  return read;
}

import { basename, dirname, join } from "pathe";
import { FileError } from "../../host/file-error.ts";
import { nodeFileSystem } from "../../host/file-system.ts";
import { findInputs, textInput, type Input } from "../inputs.ts";
import { requireProvable, STANDARD_INPUT } from "../options.ts";
import { runJobs } from "../pool.ts";
import { configure } from "../project.ts";
import { show } from "../report.ts";
import { UsageError } from "../status.ts";
import { TaskThread } from "../task-thread.ts";
import type { TheoryArguments } from "./command.ts";
import type { Action } from "./task.ts";

const WARM_UP_BYTES = 512 * 1024;

export async function run(action: Action, given: TheoryArguments): Promise<void> {
  requireProvable(given);
  const { theory, all, out } = given;
  const isExported = theory.endsWith(".holthy");
  const isName = /^[\w']+$/.test(theory) && nodeFileSystem.kind(theory) !== "file";
  if (action === "export" && (isName || isExported))
    throw new UsageError("give the term file of the theory to export");
  if (!isName && theory !== STANDARD_INPUT && nodeFileSystem.kind(theory) === "folder") {
    throw new FileError(theory, "give one theory, not a folder");
  }
  const name =
    isName || isExported ? basename(theory, ".holthy").replace(/(?<=.)Theory$/, "") : undefined;
  const inputs = name === undefined ? await findInputs([theory]) : [emptyTheoryBeside(theory)];
  const jobs = await configure(inputs, { ...given, paths: [] });
  await runJobs("theory", { action, name, all, out }, jobs, { warmUpBytes: WARM_UP_BYTES });
}

/** A theory that is known by name is looked at from an empty one, into which it is loaded. */
function emptyTheoryBeside(path: string): Input {
  return { ...textInput(path, "Theory holterm_theory\n"), path: join(dirname(path), "stdin.hol") };
}

export async function verify(): Promise<void> {
  const thread = new TaskThread("verify", undefined);
  show(await thread.run(undefined, "holterm"));
  await thread.close();
}

// `theory parents`, `show` and `export`.
import { basename, dirname, join } from "pathe";
import { nodeFileSystem } from "../../host/file-system.ts";
import { findInput, textInput, type Input } from "../inputs.ts";
import { requireProvable } from "../options.ts";
import { runJobs } from "../threads/pool.ts";
import { configure } from "../configure.ts";
import { UsageError } from "../status.ts";
import type { ArgumentsOf } from "../command.ts";
import type { EXPORT, PARENTS, SHOW } from "./commands.ts";
import type { Action } from "./inspect-task.ts";

type Arguments = Omit<ArgumentsOf<typeof SHOW>, "symbols"> &
  Partial<ArgumentsOf<typeof PARENTS> & ArgumentsOf<typeof SHOW> & ArgumentsOf<typeof EXPORT>>;

export function inspection(action: Action): { run(given: Arguments): Promise<void> } {
  return { run: (given) => inspect(action, given) };
}

async function inspect(action: Action, given: Arguments): Promise<void> {
  requireProvable(given);
  const { theory, all, out } = given;
  const isExported = theory.endsWith(".holthy");
  const isName = /^[\w']+$/.test(theory) && nodeFileSystem.kind(theory) !== "file";
  if (action === "export" && (isName || isExported))
    throw new UsageError("give the term file of the theory to export");
  const file = isName ? undefined : await findInput(theory);
  const name = isName || isExported ? theoryNamedBy(theory) : undefined;
  const input = file && !isExported ? file : emptyTheoryBeside(theory);
  await runJobs("inspect", { action, name, all, out }, await configure([input], given));
}

function theoryNamedBy(word: string): string {
  return basename(word, ".holthy").replace(/(?<=.)Theory$/, "");
}

/** A theory that is known by name is looked at from an empty one, into which it is loaded. */
function emptyTheoryBeside(path: string): Input {
  return { ...textInput(path, "Theory holterm_theory\n"), path: join(dirname(path), "stdin.hol") };
}

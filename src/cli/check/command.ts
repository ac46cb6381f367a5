import type { Argv } from "yargs";
import {
  type ArgumentsOf,
  flag,
  jsonOption,
  symbolsOption,
  withGrammarOptions,
  withPaths,
} from "../options.ts";

const options = (cli: Argv) =>
  withGrammarOptions(withPaths(cli, "Term files, scripts, folders, or - for standard input"))
    .options({
      "types-only": flag("Check types, and prove nothing"),
      show: flag("Print the theorems that each block stores"),
      symbols: symbolsOption,
      watch: flag("Check again whenever a file or one of its ancestors changes"),
      json: jsonOption,
    })
    .example("$0 check --show sorting.hol", "Prove a term file, and print its theorems")
    .example("$0 check --types-only -I ~/HOL fooScript.sml", "Type-check a script without HOL4")
    .example("$0 check --watch defs.hol", "Check a file each time it is saved");

export type CheckArguments = ArgumentsOf<typeof options>;

export function checkCommand(cli: Argv): Argv {
  return cli.command("check [paths..]", "Check definitions and theorems", options, async (given) =>
    (await import("./run.ts")).run(given),
  );
}

import type { Argv } from "yargs";
import { PARENS } from "../../host/settings.ts";
import {
  type ArgumentsOf,
  choice,
  count,
  flag,
  jsonOption,
  single,
  symbolsOption,
  withGrammarOptions,
  withPaths,
} from "../options.ts";

const options = (cli: Argv) =>
  withGrammarOptions(withPaths(cli, "Term files, scripts, folders, or - for standard input"))
    .options({
      write: { ...flag("Rewrite the files"), alias: "w" },
      check: flag("List the files that would change, and fail if any would"),
      diff: flag("Print the changes as a unified diff"),
      width: count("--width", "The length of a line (default 80)"),
      symbols: symbolsOption,
      parens: choice("Keep parentheses, or only those needed", PARENS),
      "stdin-filepath": single("Take standard input to be this file", String),
      json: jsonOption,
    })
    .conflicts("write", "check")
    .example("$0 fmt fooScript.sml", "Print a script, formatted")
    .example("$0 fmt --write -I ~/HOL .", "Format a whole project")
    .example("$0 fmt --check --diff src", "Show what would change, and fail");

export type FmtArguments = ArgumentsOf<typeof options>;

export function fmtCommand(cli: Argv): Argv {
  return cli.command("fmt [paths..]", "Format term files and scripts", options, async (given) =>
    (await import("./run.ts")).run(given),
  );
}

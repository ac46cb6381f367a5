import type { Argv } from "yargs";
import {
  type ArgumentsOf,
  jsonOption,
  repeated,
  symbolsOption,
  withGrammarOptions,
  withPaths,
} from "../options.ts";

const options = (cli: Argv) =>
  withGrammarOptions(withPaths(cli, "Term files, folders, or - for standard input"))
    .options({
      term: {
        ...repeated("Parse this text, in the grammar of the file if one is given"),
        alias: "e",
      },
      typed: { describe: "Infer types too, and show the kernel term", type: "boolean" },
      symbols: symbolsOption,
      json: jsonOption,
    })
    .example("$0 parse -e 'p /\\ q ==> r'", "Draw a term's tree")
    .example("$0 parse --typed -e 'MAP SUC xs'", "Find the types of a term and its variables")
    .example("$0 parse --json terms.hol", "Describe each bare term of a file");

export type ParseArguments = ArgumentsOf<typeof options>;

export function parseCommand(cli: Argv): Argv {
  return cli.command("parse [paths..]", "Show how terms are read", options, async (given) =>
    (await import("./run.ts")).run(given),
  );
}

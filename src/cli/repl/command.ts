import type { Argv } from "yargs";
import { type ArgumentsOf, symbolsOption, withGrammarOptions } from "../options.ts";

const options = (cli: Argv) =>
  withGrammarOptions(
    cli.positional("file", { describe: "A term file to prove first", type: "string" }),
  )
    .options({ symbols: symbolsOption })
    .example("$0 repl", "Work with terms, theorems and proofs")
    .example("$0 repl sorting.hol", "Go on from the end of a file")
    .example("$0 repl < inputs.sml", "Answer each input of a transcript");

export type ReplArguments = ArgumentsOf<typeof options>;

export function replCommand(cli: Argv): Argv {
  return cli.command("repl [file]", "Prove theorems interactively", options, async (given) =>
    (await import("./run.ts")).run(given),
  );
}

import type { Argv } from "yargs";
import {
  type ArgumentsOf,
  count,
  repeated,
  symbolsOption,
  withGrammarOptions,
  withPaths,
} from "../options.ts";

const options = (cli: Argv) =>
  withGrammarOptions(withPaths(cli, "A term file to prove first, or - for standard input"))
    .options({
      term: { ...repeated("Evaluate this term"), alias: "e", demandOption: "Give a term with -e." },
      steps: count("--steps", "Stop an evaluation after this many steps (default: a million)"),
      symbols: symbolsOption,
    })
    .example("$0 eval -e 'FACT 20' -e 'REVERSE [1; 2; 3]'", "Compute with the library")
    .example("$0 eval sorting.hol -e 'sort [3; 1; 2]'", "Compute with the definitions of a file");

export type EvalArguments = ArgumentsOf<typeof options>;

export function evalCommand(cli: Argv): Argv {
  return cli.command(
    "eval [paths..]",
    "Compute the values of terms, in the kernel",
    options,
    async (given) => (await import("./run.ts")).run(given),
  );
}

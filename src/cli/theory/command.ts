import type { Argv } from "yargs";
import {
  type ArgumentsOf,
  jsonOption,
  withPaths,
  single,
  symbolsOption,
  withGrammarOptions,
} from "../options.ts";

const subject = (cli: Argv) =>
  withGrammarOptions(
    cli.positional("theory", {
      describe: "A theory's name, a term file, or an exported theory",
      type: "string",
      demandOption: true,
    }),
  );

const parents = (cli: Argv) =>
  subject(cli)
    .options({ all: { describe: "List every ancestor, parents first", type: "boolean" } })
    .example("$0 theory parents list", "What HOL4's list theory stands on");

const show = (cli: Argv) =>
  subject(cli)
    .options({ symbols: symbolsOption })
    .example("$0 theory show pair", "Print a bundled theory")
    .example("$0 theory show sorting.hol", "Prove a file, and print what it stores");

const exporting = (cli: Argv) =>
  withGrammarOptions(
    cli.positional("theory", { describe: "A term file", type: "string", demandOption: true }),
  )
    .options({ out: single("The folder to write to, if not the file's own", String) })
    .example("$0 theory export sorting.hol", "Prove a file, and write sorting.holthy");

const verify = (cli: Argv) =>
  cli.example("$0 theory verify", "Check that the library rests on four axioms");

const replay = (cli: Argv) =>
  withPaths(cli, "OpenTheory articles, or folders of them")
    .options({ json: jsonOption })
    .example("$0 theory replay bool-def.art", "Check every inference of an article");

export type ReplayArguments = ArgumentsOf<typeof replay>;
export type TheoryArguments = ArgumentsOf<typeof subject> &
  Partial<ArgumentsOf<typeof parents> & ArgumentsOf<typeof show> & ArgumentsOf<typeof exporting>>;

const work = () => import("./run.ts");

export function theoryCommand(cli: Argv): Argv {
  return cli.command("theory", "Inspect, export and verify theories", (theory) =>
    theory
      .command("parents <theory>", "List a theory's parents", parents, async (given) =>
        (await work()).run("parents", given),
      )
      .command(
        "show <theory>",
        "Print a theory's types, constants and theorems",
        show,
        async (given) => (await work()).run("show", given),
      )
      .command(
        "export <theory>",
        "Prove a term file and write its theory to a file",
        exporting,
        async (given) => (await work()).run("export", given),
      )
      .command("verify", "Prove the bundled theories afresh", verify, async () =>
        (await work()).verify(),
      )
      .command(
        "replay [paths..]",
        "Run OpenTheory articles through the kernel",
        replay,
        async (given) => (await import("./replay.ts")).run(given),
      )
      .example("$0 theory show pair", "Print a bundled theory")
      .demandCommand(1, "say what to do with a theory"),
  );
}

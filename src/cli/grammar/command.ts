import type { Argv } from "yargs";
import {
  type ArgumentsOf,
  flag,
  jsonOption,
  repeated,
  single,
  withGrammarOptions,
  withPaths,
} from "../options.ts";

const withFile = (cli: Argv) =>
  withGrammarOptions(cli).positional("file", {
    describe: "Use the grammar at the end of this term file or script, or of this table",
    type: "string",
  });

const list = (cli: Argv) =>
  withFile(cli)
    .options({
      token: { ...repeated("Only the rules that have this token"), alias: "t" },
      json: flag("Write the table in the format of --grammar"),
    })
    .example("$0 grammar list --ancestors words --token '<<'", "Where a token comes from");

const check = (cli: Argv) =>
  withFile(cli)
    .options({ json: jsonOption })
    .example("$0 grammar check myScript.sml", "Look for clashes");

const explain = (cli: Argv) =>
  withFile(cli)
    .options({ term: { ...repeated("The text to explain"), alias: "e", demandOption: true } })
    .example("$0 grammar explain -e 'a - b - c < d'", "See how a term groups, and why");

const diagram = (cli: Argv) =>
  withFile(cli)
    .options({
      out: { ...single("Write the page here, and not to standard output", String), alias: "o" },
    })
    .example("$0 grammar diagram --out grammar.html", "Draw the standard grammar");

const version = (describe: string) => ({ describe, type: "string", demandOption: true }) as const;

const diff = (cli: Argv) =>
  withGrammarOptions(withPaths(cli, "Files and folders whose terms to compare (default: NEW)"))
    .positional("old", version("A term file, script or table, before the change"))
    .positional("new", version("The same, after the change"))
    .options({ write: flag("Add the parentheses that keep each term's meaning") })
    .example("$0 grammar diff old.json new.json theories/", "See what a new table would change")
    .example(
      "$0 grammar diff --write before.sml myScript.sml",
      "Migrate a script to its new declarations",
    );

export type ListArguments = ArgumentsOf<typeof list>;
export type CheckArguments = ArgumentsOf<typeof check>;
export type ExplainArguments = ArgumentsOf<typeof explain>;
export type DiagramArguments = ArgumentsOf<typeof diagram>;
export type DiffArguments = ArgumentsOf<typeof diff>;

export function grammarCommand(cli: Argv): Argv {
  return cli.command("grammar", "Look into notation, and try changes to it", (grammar) =>
    grammar
      .command("list [file]", "Show the rules in force, by level", list, async (given) =>
        (await import("./list.ts")).run(given),
      )
      .command("check [file]", "Find rules that clash", check, async (given) =>
        (await import("./check.ts")).run(given),
      )
      .command("explain [file]", "Show why a term groups as it does", explain, async (given) =>
        (await import("./explain.ts")).run(given),
      )
      .command(
        "diff <old> <new> [paths..]",
        "Show what a change of notation does",
        diff,
        async (given) => (await import("./diff.ts")).run(given),
      )
      .command("diagram [file]", "Draw the grammar as one HTML page", diagram, async (given) =>
        (await import("./diagram.ts")).run(given),
      )
      .example("$0 grammar list", "Show the standard grammar")
      .demandCommand(1, "give one of list, check, explain, diff and diagram"),
  );
}

import yargs from "yargs";
import manifest from "../../package.json" with { type: "json" };
import { checkCommand } from "./check/command.ts";
import { evalCommand } from "./eval/command.ts";
import { fmtCommand } from "./fmt/command.ts";
import { grammarCommand } from "./grammar/command.ts";
import { STANDARD_INPUT } from "./options.ts";
import { parseCommand } from "./parse/command.ts";
import { playgroundCommand } from "./playground/command.ts";
import { replCommand } from "./repl/command.ts";
import { theoryCommand } from "./theory/command.ts";
import { failureReport, show } from "./report.ts";
import { UsageError } from "./status.ts";
import { stopOnFailedOutput } from "./terminal.ts";

/** Each declares its options, and imports its work only when it runs. */
const COMMANDS = [
  fmtCommand,
  parseCommand,
  checkCommand,
  evalCommand,
  replCommand,
  theoryCommand,
  grammarCommand,
  playgroundCommand,
];

async function main(words: string[]): Promise<void> {
  const cli = yargs(words.map((word) => (word === "-" ? STANDARD_INPUT : word)))
    .scriptName("holterm")
    .usage(`$0 <command>\n\n${manifest.description}.`)
    .parserConfiguration({
      "boolean-negation": false,
      "dot-notation": false,
      "nargs-eats-options": true,
      "parse-positional-numbers": false,
      "populate--": true,
    })
    .locale("en")
    .version(manifest.version)
    .alias("help", "h")
    .example("$0 fmt --write .", "Format every file under this folder")
    .example("$0 completion >> ~/.bashrc", "Complete commands with the Tab key")
    .demandCommand(1, "give a command")
    .recommendCommands()
    .strict()
    .exitProcess(false)
    .fail((problem, error) => {
      if (!problem) throw error;
      throw new UsageError(`${problem}\nRun "holterm --help" for the commands and their options.`);
    });
  for (const addTo of COMMANDS) addTo(cli);
  await cli.completion("completion", "Print a script for shell completion").parseAsync();
}

process.stdout.on("error", stopOnFailedOutput);
// With no way left to complain, the work is still worth finishing.
process.stderr.on("error", () => {});
process.on("uncaughtException", (error) => {
  show(failureReport(error));
  process.exit();
});
void main(process.argv.slice(2)).catch((error) => show(failureReport(error)));

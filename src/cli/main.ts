import yargs, { type FallbackCompletionFunction } from "yargs";
import manifest from "../../package.json" with { type: "json" };
import { CHECK } from "./check/command.ts";
import { command, group } from "./command.ts";
import { EVAL } from "./eval/command.ts";
import { FMT } from "./fmt/command.ts";
import { CLASHES, DIAGRAM, DIFF, EXPLAIN, GRAMMAR, LIST } from "./grammar/commands.ts";
import { DISGUISED_DASH } from "./options.ts";
import { PARSE } from "./parse/command.ts";
import { PLAYGROUND } from "./playground/command.ts";
import { REPL } from "./repl/command.ts";
import { failureReport, show } from "./report.ts";
import { UsageError } from "./status.ts";
import { stopOnFailedOutput } from "./terminal.ts";
import { EXPORT, PARENTS, REPLAY, SHOW, THEORY, VERIFY } from "./theory/commands.ts";

const COMMANDS = [
  command(FMT, () => import("./fmt/run.ts")),
  command(PARSE, () => import("./parse/run.ts")),
  command(CHECK, () => import("./check/run.ts")),
  command(EVAL, () => import("./eval/run.ts")),
  command(REPL, () => import("./repl/run.ts")),
  group(THEORY, [
    command(PARENTS, async () => (await import("./theory/inspect.ts")).inspection("parents")),
    command(SHOW, async () => (await import("./theory/inspect.ts")).inspection("show")),
    command(EXPORT, async () => (await import("./theory/inspect.ts")).inspection("export")),
    command(VERIFY, () => import("./theory/verify.ts")),
    command(REPLAY, () => import("./theory/replay.ts")),
  ]),
  group(GRAMMAR, [
    command(LIST, () => import("./grammar/list.ts")),
    command(CLASHES, () => import("./grammar/check.ts")),
    command(EXPLAIN, () => import("./grammar/explain.ts")),
    command(DIFF, () => import("./grammar/diff.ts")),
    command(DIAGRAM, () => import("./grammar/diagram.ts")),
  ]),
  command(PLAYGROUND, () => import("./playground/run.ts")),
];

async function main(words: string[]): Promise<void> {
  const cli = yargs(words.map((word) => (word === "-" ? DISGUISED_DASH : word)))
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
      const hint = 'Run "holterm --help" for the commands and their options.';
      throw new UsageError(`${problem.replaceAll(DISGUISED_DASH, "-")}\n${hint}`);
    });
  for (const addTo of COMMANDS) addTo(cli);
  await cli.completion("completion", "Print a script for shell completion", complete).parseAsync();
}

/** Options are offered only after a dash. Offered nothing, the shell completes a file's name. */
const complete: FallbackCompletionFunction = (current, _, completeAsUsual, offer) =>
  completeAsUsual((_, words = []) =>
    offer(words.filter((word) => current.startsWith("-") || !word.startsWith("-"))),
  );

process.stdout.on("error", stopOnFailedOutput);
// With no way left to complain, the work is still worth finishing.
process.stderr.on("error", () => {});
process.on("uncaughtException", (error) => {
  show(failureReport(error));
  process.exit();
});
void main(process.argv.slice(2)).catch((error) => show(failureReport(error)));

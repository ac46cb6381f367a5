import type { Argv } from "yargs";
import { type ArgumentsOf, single, withGrammarOptions } from "../options.ts";

export const DEFAULT_PORT = 4040;

function portFrom(value: string): number {
  if (/^\d+$/.test(value) && Number(value) < 2 ** 16) return Number(value);
  throw new Error("--port takes a whole number from 0 to 65535");
}

const options = (cli: Argv) =>
  withGrammarOptions(cli)
    .positional("file", { describe: "A term file to start from", type: "string" })
    .options({
      port: single(`Listen on this port, or with 0 on any free one (${DEFAULT_PORT})`, portFrom),
      out: {
        ...single("Write the static site into this folder, and serve nothing", String),
        alias: "o",
      },
    })
    .conflicts("out", "port")
    .example("$0 playground", "Serve the page to this machine")
    .example("$0 playground mine.hol --grammar mine.json", "Start from a file and a table");

export type PlaygroundArguments = ArgumentsOf<typeof options>;

export function playgroundCommand(cli: Argv): Argv {
  return cli.command(
    "playground [file]",
    "Try terms and notation in a browser",
    options,
    async (given) => (await import("./run.ts")).run(given),
  );
}

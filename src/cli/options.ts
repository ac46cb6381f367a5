// Pieces of the command line that several commands share. Every run loads this file.
import type { Argv, Options } from "yargs";
import { SYMBOLS } from "../host/settings.ts";
import { UsageError } from "./status.ts";

/** What a lone `-` becomes before yargs sees it, since yargs drops it from a list of paths. */
export const STANDARD_INPUT = "<stdin>";

/** The arguments that a command's option builder gives to its handler. */
export type ArgumentsOf<Builder extends (cli: Argv) => unknown> =
  ReturnType<Builder> extends Argv<infer Parsed> ? Parsed : never;

/** An option with one value. If it is given again, the last counts. */
export function single<T>(describe: string, read: (value: string) => T) {
  const coerce = (given: string | string[]): T =>
    read(Array.isArray(given) ? given[given.length - 1] : given);
  return { describe, type: "string", nargs: 1, coerce } as const satisfies Options;
}

/** An option that may be given many times, with one value each time. */
export function repeated(describe: string) {
  // Not `array: true`, under which a value such as `-x` would be taken for an option.
  const coerce = (given: string | string[]): string[] => [given].flat();
  return { describe, type: "string", nargs: 1, coerce } as const satisfies Options;
}

export function choice<T extends string>(describe: string, choices: readonly T[]) {
  // yargs checks the value against `choices` before any handler sees it.
  return { ...single(describe, (value) => value as T), choices } as const satisfies Options;
}

export function count(flag: string, describe: string) {
  const read = (value: string): number => {
    if (/^[1-9]\d*$/.test(value)) return Number(value);
    throw new Error(`${flag} takes a whole number above 0`);
  };
  return { ...single(describe, read), type: "number" } as const satisfies Options;
}

export function flag(describe: string) {
  return { describe, type: "boolean" } as const satisfies Options;
}

export const jsonOption = flag("Print one JSON object a line");
export const symbolsOption = choice("Spell operators in ASCII or in Unicode", SYMBOLS);

/** Gathers a command's `[paths..]`, some of which may follow `--`. */
export function withPaths<T>(cli: Argv<T>, describe: string) {
  return cli
    .positional("paths", { describe, type: "string", array: true, default: [] as string[] })
    .middleware((given) => {
      Object.assign(given, { paths: [given.paths, given["--"] ?? []].flat().map(String) });
    });
}

const GRAMMAR_OPTIONS = {
  ancestors: {
    ...repeated("Stand on hol and these theories, in place of a header: a,b"),
    coerce: (lists: string | string[]) =>
      String(lists)
        .split(/[\s,]+/)
        .filter(Boolean),
  },
  include: { ...repeated("Search this folder for ancestors"), alias: "I" },
  grammar: single("Extend or replace the grammar with this table: TABLE.json", (path) => path),
  dialect: choice("The language of terms", ["hol4", "hol-light"]),
};

/** Adds the options that say which grammar a text is read in. Every command takes them. */
export function withGrammarOptions<T>(cli: Argv<T>) {
  return cli
    .options(GRAMMAR_OPTIONS)
    .group("help", "Options:")
    .group(Object.keys(GRAMMAR_OPTIONS), "Grammar:");
}

export type GrammarArguments = ArgumentsOf<typeof withGrammarOptions<object>>;

/** For a command that is about to prove. The bundled theories are written in HOL4's notation. */
export function requireProvable({ dialect = "hol4" }: GrammarArguments): void {
  if (dialect === "hol4") return;
  throw new UsageError(
    `--dialect ${dialect} is for reading and formatting: proofs need HOL4's terms`,
  );
}

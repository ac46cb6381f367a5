// Pieces of the command line that several commands share. Every run loads this file.
import type { InferredOptionTypes, Options } from "yargs";
import { SYMBOLS } from "../host/settings.ts";
import { UsageError } from "./status.ts";

export const STANDARD_INPUT = "-";

/** yargs drops a lone `-` from a list of paths, so it gets this, which no real argument can hold. */
export const DISGUISED_DASH = "\0";

/** yargs gives an array for an option that occurs more than once. */
type Given = string | readonly string[];

export function valuesOf(given: Given = []): string[] {
  return [given].flat().map((value) => (value === DISGUISED_DASH ? "-" : String(value)));
}

/** An option with one value. If it is given again, the last counts. */
export function single<T>(describe: string, read: (value: string) => T) {
  const coerce = (given: Given): T => read(valuesOf(given).slice(-1)[0]);
  return { describe, type: "string", nargs: 1, coerce } as const satisfies Options;
}

/** An option that may be given many times, with one value each time. */
export function repeated(describe: string) {
  // Not `array: true`, under which a value such as `-x` would be taken for an option.
  return { describe, type: "string", nargs: 1, coerce: valuesOf } as const satisfies Options;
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

/** A positional that names one thing, and may be left out. */
export function optional(describe: string) {
  const coerce = (given: Given): string => valuesOf(given)[0];
  return { describe, type: "string", coerce } as const satisfies Options;
}

export function required(describe: string) {
  return { ...optional(describe), demandOption: true } as const satisfies Options;
}

/** The positional `[paths..]`. */
export function paths(describe = "Term files, scripts, folders, or - for standard input") {
  const none: string[] = [];
  return {
    paths: { describe, type: "string", array: true, default: none, coerce: valuesOf },
  } as const;
}

export const json = flag("Print one JSON object a line");
export const symbols = choice("Spell operators in ASCII or in Unicode", SYMBOLS);

const group = "Grammar:";

/** They say which grammar a text is read in. */
export const GRAMMAR_OPTIONS = {
  ancestors: {
    ...repeated("Stand on hol and these theories, in place of a header: a,b"),
    coerce: (lists: Given): string[] =>
      valuesOf(lists).flatMap((list) => list.match(/[^\s,]+/g) ?? []),
    group,
  },
  include: { ...repeated("Search this folder for ancestors"), alias: "I", group },
  grammar: {
    ...single("Extend or replace the grammar with this table: TABLE.json", String),
    group,
  },
  dialect: { ...choice("The language of terms", ["hol4", "hol-light"]), group },
};

export type GrammarArguments = InferredOptionTypes<typeof GRAMMAR_OPTIONS>;

/** For a command that is about to prove. The bundled theories are written in HOL4's notation. */
export function requireProvable({ dialect = "hol4" }: GrammarArguments): void {
  if (dialect === "hol4") return;
  throw new UsageError(
    `--dialect ${dialect} is for reading and formatting: proofs need HOL4's terms`,
  );
}

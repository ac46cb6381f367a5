import type { Command } from "../command.ts";
import {
  flag,
  GRAMMAR_OPTIONS,
  json,
  optional,
  paths,
  repeated,
  required,
  single,
} from "../options.ts";

const file = optional("Use the grammar at the end of this term file or script, or of this table");

export const GRAMMAR: Command = {
  usage: "grammar",
  summary: "Look into notation, and try changes to it",
  examples: { "grammar list": "Show the standard grammar" },
};

export const LIST = {
  usage: "list [file]",
  summary: "Show the rules in force, by level",
  positionals: { file },
  options: {
    token: { ...repeated("Only the rules that have this token"), alias: "t" },
    json: flag("Write the table in the format of --grammar"),
    ...GRAMMAR_OPTIONS,
  },
  examples: { "grammar list --ancestors words --token '<<'": "See where a token comes from" },
} as const satisfies Command;

export const CLASHES = {
  usage: "check [file]",
  summary: "Find rules that clash",
  positionals: { file },
  options: { json, ...GRAMMAR_OPTIONS },
  examples: { "grammar check myScript.sml": "Look for clashes" },
} as const satisfies Command;

export const EXPLAIN = {
  usage: "explain [file]",
  summary: "Show why a term groups as it does",
  positionals: { file },
  options: {
    term: { ...repeated("The text to explain"), alias: "e", demandOption: "Give a term with -e." },
    ...GRAMMAR_OPTIONS,
  },
  examples: { "grammar explain -e 'a - b - c < d'": "See how a term groups, and why" },
} as const satisfies Command;

export const DIFF = {
  usage: "diff <old> <new> [paths..]",
  summary: "Show what a change of notation does",
  positionals: {
    old: required("A term file, script or table, before the change"),
    new: required("The same, after the change"),
    ...paths("Files and folders whose terms to compare (default: NEW)"),
  },
  options: { write: flag("Add the parentheses that keep each term's meaning"), ...GRAMMAR_OPTIONS },
  examples: {
    "grammar diff old.json new.json theories/": "See what a new table would change",
    "grammar diff --write before.sml myScript.sml": "Migrate a script to its new declarations",
  },
} as const satisfies Command;

export const DIAGRAM = {
  usage: "diagram [file]",
  summary: "Draw the grammar as one HTML page",
  positionals: { file },
  options: {
    out: { ...single("Write the page here, and not to standard output", String), alias: "o" },
    ...GRAMMAR_OPTIONS,
  },
  examples: { "grammar diagram --out grammar.html": "Draw the standard grammar" },
} as const satisfies Command;

import type { Command } from "../command.ts";
import { flag, GRAMMAR_OPTIONS, json, paths, symbols } from "../options.ts";

export const CHECK = {
  usage: "check [paths..]",
  summary: "Check definitions and theorems",
  positionals: paths(),
  options: {
    "types-only": flag("Check types, and prove nothing"),
    show: flag("Print the theorems that each block stores"),
    symbols,
    watch: flag("Check again whenever a file or one of its ancestors changes"),
    json,
    ...GRAMMAR_OPTIONS,
  },
  examples: {
    "check --show sorting.hol": "Prove a term file, and print its theorems",
    "check --types-only -I ~/HOL fooScript.sml": "Type-check a script without HOL4",
    "check --watch defs.hol": "Check a file each time it is saved",
  },
} as const satisfies Command;

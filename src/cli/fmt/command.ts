import { PARENS } from "../../host/settings.ts";
import type { Command } from "../command.ts";
import { choice, count, flag, GRAMMAR_OPTIONS, json, paths, single, symbols } from "../options.ts";

export const FMT = {
  usage: "fmt [paths..]",
  summary: "Format term files and scripts",
  positionals: paths(),
  options: {
    write: { ...flag("Rewrite the files"), alias: "w", conflicts: "check" },
    check: flag("List the files that would change, and fail if any would"),
    diff: flag("Print the changes as a unified diff"),
    width: count("--width", "The length of a line (default: 80)"),
    symbols,
    parens: choice("Keep parentheses, or only those needed", PARENS),
    "stdin-filepath": single("Take standard input to be this file", String),
    json,
    ...GRAMMAR_OPTIONS,
  },
  examples: {
    "fmt fooScript.sml": "Print a script, formatted",
    "fmt --write -I ~/HOL .": "Format a whole project",
    "fmt --check --diff src": "Show what would change, and fail",
  },
} as const satisfies Command;

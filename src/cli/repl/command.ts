import type { Command } from "../command.ts";
import { GRAMMAR_OPTIONS, optional, symbols } from "../options.ts";

export const REPL = {
  usage: "repl [file]",
  summary: "Prove theorems interactively",
  positionals: { file: optional("A term file to prove first") },
  options: { symbols, ...GRAMMAR_OPTIONS },
  examples: {
    repl: "Work with terms, theorems and proofs",
    "repl sorting.hol": "Go on from the end of a file",
    "repl < inputs.sml": "Answer each input of a transcript",
  },
} as const satisfies Command;

import type { Command } from "../command.ts";
import { count, GRAMMAR_OPTIONS, optional, repeated, symbols } from "../options.ts";

export const EVAL = {
  usage: "eval [file]",
  summary: "Compute the values of terms, in the kernel",
  positionals: { file: optional("A term file to prove first, or - for standard input") },
  options: {
    term: { ...repeated("Evaluate this term"), alias: "e", demandOption: "Give a term with -e." },
    steps: count("--steps", "Stop an evaluation after this many steps (default: a million)"),
    symbols,
    ...GRAMMAR_OPTIONS,
  },
  examples: {
    "eval -e 'FACT 20' -e 'REVERSE [1; 2; 3]'": "Compute with the library",
    "eval sorting.hol -e 'sort [3; 1; 2]'": "Compute with the definitions of a file",
  },
} as const satisfies Command;

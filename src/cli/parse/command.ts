import type { Command } from "../command.ts";
import { flag, GRAMMAR_OPTIONS, json, paths, repeated, symbols } from "../options.ts";

export const PARSE = {
  usage: "parse [paths..]",
  summary: "Show how terms are read",
  positionals: paths("Term files, folders, or - for standard input"),
  options: {
    term: {
      ...repeated("Parse this text, in the grammar of the file if one is given"),
      alias: "e",
    },
    typed: flag("Infer types too, and show the kernel term"),
    symbols,
    json,
    ...GRAMMAR_OPTIONS,
  },
  examples: {
    "parse -e 'p /\\ q ==> r'": "Draw a term's tree",
    "parse --typed -e 'MAP SUC xs'": "Find the types of a term and its variables",
    "parse --json terms.hol": "Describe each bare term of a file",
  },
} as const satisfies Command;

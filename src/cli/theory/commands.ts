import type { Command } from "../command.ts";
import { flag, GRAMMAR_OPTIONS, json, paths, required, single, symbols } from "../options.ts";

const theory = required("A theory's name, a term file, or an exported theory");

export const THEORY: Command = {
  usage: "theory",
  summary: "Inspect, export and verify theories",
  examples: { "theory show pair": "Print a bundled theory" },
};

export const PARENTS = {
  usage: "parents <theory>",
  summary: "List a theory's parents",
  positionals: { theory },
  options: { all: flag("List every ancestor, parents first"), ...GRAMMAR_OPTIONS },
  examples: { "theory parents list": "See what HOL4's list theory stands on" },
} as const satisfies Command;

export const SHOW = {
  usage: "show <theory>",
  summary: "Print a theory's types, constants and theorems",
  positionals: { theory },
  options: { symbols, ...GRAMMAR_OPTIONS },
  examples: {
    "theory show pair": "Print a bundled theory",
    "theory show sorting.hol": "Prove a file, and print what it stores",
  },
} as const satisfies Command;

export const EXPORT = {
  usage: "export <theory>",
  summary: "Prove a term file and write its theory to a file",
  positionals: { theory: required("A term file") },
  options: {
    out: { ...single("The folder to write to, if not the file's own", String), alias: "o" },
    ...GRAMMAR_OPTIONS,
  },
  examples: { "theory export sorting.hol": "Prove a file, and write sorting.holthy" },
} as const satisfies Command;

export const VERIFY: Command = {
  usage: "verify",
  summary: "Prove the bundled theories afresh",
  examples: { "theory verify": "Check that the library rests on four axioms" },
};

export const REPLAY = {
  usage: "replay [paths..]",
  summary: "Run OpenTheory articles through the kernel",
  positionals: paths("OpenTheory articles, or folders of them"),
  options: { json },
  examples: { "theory replay bool-def.art": "Check every inference of an article" },
} as const satisfies Command;

import type { Command } from "../command.ts";
import { GRAMMAR_OPTIONS, optional, single } from "../options.ts";

export const DEFAULT_PORT = 4040;

function portFrom(value: string): number {
  if (/^\d+$/.test(value) && Number(value) < 2 ** 16) return Number(value);
  throw new Error("--port takes a whole number from 0 to 65535");
}

export const PLAYGROUND = {
  usage: "playground [file]",
  summary: "Try terms and notation in a browser",
  positionals: { file: optional("A term file to start from") },
  options: {
    port: single(`Listen on this port, or with 0 on any (default: ${DEFAULT_PORT})`, portFrom),
    out: {
      ...single("Write the static site into this folder, and serve nothing", String),
      alias: "o",
      conflicts: "port",
    },
    ...GRAMMAR_OPTIONS,
  },
  examples: {
    playground: "Serve the page to this machine",
    "playground mine.hol --grammar mine.json": "Start from a file and a table",
  },
} as const satisfies Command;

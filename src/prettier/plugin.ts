import { resolve } from "pathe";
import type { Parser, Plugin, Printer } from "prettier";
import { settingsFrom } from "../host/configuration.ts";
import { nodeFileSystem } from "../host/file-system.ts";
import { DEFAULT_SETTINGS } from "../host/settings.ts";
import { formatText } from "./format-text.ts";

/**
 * A block is read back before it is accepted, which needs its final text. So blocks are laid out
 * one by one, as for `holterm fmt`, and what Prettier is given to print is the whole file.
 */
interface SourceFile {
  readonly source: string;
}

const AST_FORMAT = "hol";
const REPLACEMENT_CHARACTER = "\ufffd";

const parser: Parser<SourceFile> = {
  astFormat: AST_FORMAT,
  parse: (source) => ({ source }),
  locStart: () => 0,
  locEnd: ({ source }) => source.length,
};

const printer: Printer<SourceFile> = {
  // Unlike `print`, this step may wait, as finding the configuration file does.
  async preprocess({ source }, options) {
    const path = resolve(pathFor(options.filepath, options.parser === "hol-script"));
    refuseIfMisread(source, path);
    return { source: await formatText(source, path, await settingsFrom(options, path)) };
  },
  print: ({ node }) => node.source,
  getVisitorKeys: () => [],
};

function pathFor(filepath: string | undefined, isScript: boolean): string {
  if (filepath && filepath.endsWith(".sml") === isScript) return filepath;
  return `${filepath || "stdin"}${isScript ? "Script.sml" : ".hol"}`;
}

/** Prettier reads every file as UTF-8, and would write its stand-ins over any other bytes. */
function refuseIfMisread(source: string, path: string): void {
  if (!source.includes(REPLACEMENT_CHARACTER)) return;
  if (nodeFileSystem.readText(path)?.includes(REPLACEMENT_CHARACTER) === false) {
    throw new Error("This file is not UTF-8. Use holterm fmt, which keeps its encoding.");
  }
}

const plugin: Plugin = {
  languages: [
    { name: "HOL terms", parsers: ["hol"], extensions: [".hol"], vscodeLanguageIds: ["hol"] },
    // Prettier puts a file's name in lower case before it looks for the extension.
    { name: "HOL4 script", parsers: ["hol-script"], extensions: ["script.sml"] },
  ],
  parsers: { hol: parser, "hol-script": parser },
  printers: { [AST_FORMAT]: printer },
  options: {
    holSymbols: {
      category: "HOL",
      type: "choice",
      default: DEFAULT_SETTINGS.symbols,
      description: "How operators are spelled.",
      choices: [
        { value: "keep", description: "As they were written." },
        { value: "ascii", description: "In ASCII." },
        { value: "unicode", description: "In Unicode." },
      ],
    },
    holParens: {
      category: "HOL",
      type: "choice",
      default: DEFAULT_SETTINGS.parens,
      description: "Which parentheses stay.",
      choices: [
        { value: "keep", description: "All of them." },
        { value: "minimal", description: "Only those that the reading needs." },
      ],
    },
    holInclude: {
      category: "HOL",
      type: "path",
      array: true,
      default: [{ value: [] }],
      description: "Folders to search for ancestors, relative to the configuration file.",
    },
  },
  defaultOptions: { endOfLine: "auto" },
};

export default plugin;

import { fstatSync, lstatSync, statSync } from "node:fs";
import { join } from "node:path";
import { type DecodedText, PLAIN_UTF8 } from "../host/encoding.ts";
import { accessing, FileError, orFileError } from "../host/file-error.ts";
import { listFolder, nodeFileSystem } from "../host/file-system.ts";
import { readTextFile, readTextStream } from "../host/read-file.ts";
import { STANDARD_INPUT } from "./options.ts";
import { failureReport, show } from "./report.ts";
import { UsageError } from "./status.ts";

/** A text to work on. */
export interface Input {
  /** What messages call it. */
  readonly name: string;
  /** Where it lies, or would lie: this decides its kind, its settings and its ancestors. */
  readonly path: string;
  /** In bytes, as a guide to the work it will take. */
  readonly size: number;
  /** The text itself, if it does not come from `path`. */
  readonly contents?: DecodedText;
}

export const STANDARD_INPUT_NAME = "<stdin>";
/** What messages call a text that was given with `-e`. */
export const TERM_NAME = "<term>";

const SOURCE_FILE = /(\.hol|Script\.sml)$/;
const HOL_LIGHT_FILE = /\.(hol|ml)$/;
/** Standard input has no name to tell its kind by. Only a script holds ML like this. */
const SCRIPT_TEXT =
  /^(open\s+(HolKernel|\w+(Theory|Lib))\b|fun\s+\w|Libs\b)|\b(new|export)_theory\b/m;
const PASSED_OVER = /^(\.|node_modules$)/;

/**
 * The inputs that a command line names, each once and in order. A folder stands for the files
 * under it whose names match `wanted`. Paths that cannot be read are reported and left out.
 */
export async function findInputs(
  paths: readonly string[],
  { wanted = SOURCE_FILE, stdinPath }: { wanted?: RegExp; stdinPath?: string } = {},
): Promise<Input[]> {
  if (paths.length === 0) throw new UsageError("give a file, a folder, or - for standard input");
  const inputs = new Map<string, Input>();
  for (const path of new Set(paths)) {
    if (path === STANDARD_INPUT) inputs.set(path, await standardInput(stdinPath));
    else {
      for (const input of reporting(() => inputsAt(path, wanted))) {
        const identity = nodeFileSystem.realPath(input.path);
        if (!inputs.has(identity)) inputs.set(identity, input);
      }
    }
  }
  return [...inputs.values()];
}

/** The one file that a command works from. Without a path it is an empty term file. */
export async function findInput(path: string | undefined): Promise<Input> {
  if (path === undefined) return textInput("a term file", "");
  if (path === STANDARD_INPUT) return standardInput();
  if (nodeFileSystem.kind(path) === "folder")
    throw new FileError(path, "give one file, not a folder");
  return fileInput(path);
}

/** The files in a folder that hold terms of this dialect. */
export function filesOf(dialect?: string): RegExp {
  return dialect === "hol-light" ? HOL_LIGHT_FILE : SOURCE_FILE;
}

/** Text given on the command line, as a term file in the working folder. */
export function textInput(name: string, text: string): Input {
  const contents = { text, encoding: PLAIN_UTF8 };
  return { name, path: "stdin.hol", size: text.length, contents };
}

export function contentsOf(input: Input): DecodedText {
  return input.contents ?? readTextFile(input.path);
}

async function standardInput(path?: string): Promise<Input> {
  const name = path ?? STANDARD_INPUT_NAME;
  if (fstatSync(0).isDirectory()) throw new FileError(name, "cannot read: it is a folder");
  const contents = await readTextStream(name, process.stdin);
  path ??= SCRIPT_TEXT.test(contents.text) ? "stdinScript.sml" : "stdin.hol";
  return { name, path, size: contents.text.length, contents };
}

function inputsAt(path: string, wanted: RegExp): Input[] {
  if (nodeFileSystem.kind(path) !== "folder") return [fileInput(path)];
  const found = inputsUnder(path, wanted);
  if (found.length === 0) throw new FileError(path, "this folder holds no file to work on");
  return found;
}

/** Links to folders are not followed: they may loop, or lead out of the project. */
function inputsUnder(folder: string, wanted: RegExp): Input[] {
  return listFolder(folder).flatMap(({ name, kind }) =>
    reporting(() => {
      const path = join(folder, name);
      if (PASSED_OVER.test(name)) return [];
      if (kind === "file") return wanted.test(name) ? [fileInput(path)] : [];
      const isLink = accessing(path, "read", () => lstatSync(path)).isSymbolicLink();
      return isLink ? [] : inputsUnder(path, wanted);
    }),
  );
}

function fileInput(path: string): Input {
  const stats = accessing(path, "read", () => statSync(path));
  if (stats.isFile()) return { name: path, path, size: stats.size };
  // A pipe can be read only once.
  const contents = readTextFile(path);
  return { name: path, path, size: contents.text.length, contents };
}

function reporting(find: () => Input[]): Input[] {
  const found = orFileError(find);
  if (!(found instanceof FileError)) return found;
  show(failureReport(found));
  return [];
}

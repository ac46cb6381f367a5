// What `holterm fmt` and `holterm check` do. A text is a file of its own, whatever the current theory holds.
import { HolError } from "../kernel/index.ts";
import { checkTypes } from "../script/check/check-file.ts";
import { formatFile } from "../script/format-file.ts";
import { isSettled } from "../script/report.ts";
import type { Diagnostic } from "../syntax/diagnostic.ts";
import type { Lines } from "../syntax/lines.ts";
import { checkChoice, checkCount } from "./arguments.ts";
import type { Opened, Surroundings } from "./surroundings.ts";

/** An error or a warning. `start` and `end` are offsets into the text; lines and columns count from 1. */
export interface Remark {
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly notes: readonly string[];
  readonly line: number;
  readonly column: number;
  readonly start: number;
  readonly end: number;
}

export interface FormatResult {
  /** A block that cannot be read stays as it was, and has a remark. */
  readonly text: string;
  readonly remarks: readonly Remark[];
}

type WireType = string | readonly WireType[];

/** As a line of `holterm check --json`. */
export interface CheckedBlock {
  readonly line: number;
  readonly kind: "datatype" | "definition" | "inductive" | "theorem" | "term" | "declaration";
  readonly name?: string;
  readonly status: "proved" | "typed" | "skipped" | "error";
  /** Why the status is no better. */
  readonly message?: string;
  readonly constants: readonly (readonly [name: string, type: WireType])[];
  readonly theorems: readonly (readonly [name: string, conclusion: string])[];
}

export interface CheckResult {
  /** Whether `holterm check` would pass the text. */
  readonly ok: boolean;
  readonly blocks: readonly CheckedBlock[];
  readonly remarks: readonly Remark[];
}

interface FileOptions {
  /** Where the text is taken to lie, from the `Hol`'s folder. A name in `.sml` makes it a script. */
  readonly path?: string;
}

export interface FileFunctions {
  format(
    text: string,
    options?: FileOptions & {
      readonly width?: number;
      readonly symbols?: "keep" | "ascii" | "unicode";
      readonly parens?: "keep" | "minimal";
    },
  ): FormatResult;
  /** Goes on after a faulty block, and reports on each. A script's tactics are never run. */
  check(text: string, options?: FileOptions & { readonly typesOnly?: boolean }): CheckResult;
}

/** @internal */
export function fileFunctions(around: Surroundings): FileFunctions {
  const open = (origin: string, text: string, path?: string): Opened => {
    if (typeof text !== "string") throw new HolError(origin, "it takes a string");
    return around.open(text, path);
  };
  return {
    format(text, { path, width = 80, symbols = "keep", parens = "keep" } = {}) {
      checkCount("format", "a width", width);
      checkChoice("format", "symbols", symbols, ["keep", "ascii", "unicode"]);
      checkChoice("format", "parens", parens, ["keep", "minimal"]);
      const { file, workspace } = open("format", text, path);
      const result = formatFile(text, file.path, { width, symbols, parens }, workspace);
      return { text: result.text, remarks: remarksOf(result.diagnostics, file.lines) };
    },
    check(text, { path, typesOnly = false } = {}) {
      const opened = open("check", text, path);
      const { file, workspace } = opened;
      const needsProofs = !typesOnly && file.kind === "terms";
      const report = typesOnly ? checkTypes(text, file.path, workspace) : around.check(opened);
      const diagnostics = [report, ...report.blocks].flatMap((each) => each.diagnostics);
      const hasErrors = diagnostics.some(({ severity }) => severity === "error");
      return {
        ok: !hasErrors && (!needsProofs || report.blocks.every(isSettled)),
        blocks: report.blocks.map(({ line, kind, name, status, message, constants, theorems }) => ({
          line,
          kind,
          name,
          status,
          message,
          constants,
          theorems,
        })),
        remarks: remarksOf(diagnostics, file.lines),
      };
    },
  };
}

/** @internal */
export function remarksOf(diagnostics: readonly Diagnostic[], lines: Lines): Remark[] {
  return diagnostics.map(({ severity, message, notes = [], start, end }) => ({
    severity,
    message,
    notes: notes.map((note) => note.message),
    ...lines.positionOf(start),
    start,
    end,
  }));
}

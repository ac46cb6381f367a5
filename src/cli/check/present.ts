// How the report on a file is shown.
import { intern } from "../../kernel/index.ts";
import {
  isSettled,
  type BlockReport,
  type FileReport,
  type Status as BlockStatus,
} from "../../script/report.ts";
import type { SourceFile } from "../../script/source-file.ts";
import type { Alphabet } from "../alphabet.ts";
import { jsonLine } from "../json.ts";
import { combined, diagnosticsReport, remark, type Report } from "../report.ts";
import { Status } from "../status.ts";
import { outputLines } from "../terminal.ts";
import type { Setup } from "./task.ts";

const STATUSES: readonly BlockStatus[] = ["proved", "typed", "skipped", "error"];

export function present(
  report: FileReport,
  file: SourceFile,
  name: string,
  setup: Setup & { readonly symbols: Alphabet },
): Report {
  const { blocks } = report;
  const diagnostics = [...report.diagnostics, ...blocks.flatMap((block) => block.diagnostics)];
  const needsProofs = file.kind === "terms" && !setup.typesOnly;
  const fails = (block: BlockReport): boolean =>
    needsProofs ? !isSettled(block) : block.status === "error";
  return combined([
    ...(setup.json ? [] : skippedNotes(blocks, name)),
    diagnosticsReport(diagnostics, name, file.lines),
    {
      status: blocks.some(fails) ? Status.fault : Status.fine,
      output: setup.json
        ? blocks.map((block) => jsonOf(block, name)).join("")
        : outputLines([
            ...(setup.show ? theoremsOf(blocks, setup.symbols) : []),
            summary(blocks, name),
          ]),
    },
  ]);
}

function jsonOf(block: BlockReport, file: string): string {
  const { line, kind, name = null, status, message = null, constants, theorems } = block;
  return jsonLine({ file, line, kind, name, status, message, constants, theorems });
}

function theoremsOf(blocks: readonly BlockReport[], symbols: Alphabet): string[] {
  const turnstile = symbols === "ascii" ? "|-" : "⊢";
  return blocks.flatMap(({ line, name, status, message, theorems, diagnostics }) => {
    const isUnexplained = status === "typed" && message !== undefined && diagnostics.length === 0;
    return isUnexplained
      ? `${name ?? `line ${line}`}: ${message}`
      : theorems.map(
          ([name, text]) =>
            `${name} ${turnstile} ${text}${status === "proved" ? "" : "  (not proved)"}`,
        );
  });
}

/** One note for all the blocks that were skipped for one reason, and have not said so. */
function skippedNotes(blocks: readonly BlockReport[], file: string): Report[] {
  const byReason = new Map<string | undefined, BlockReport[]>();
  for (const block of blocks) {
    if (block.status === "skipped" && block.diagnostics.length === 0) {
      intern(byReason, block.message, () => []).push(block);
    }
  }
  return Array.from(byReason, ([reason, [{ line, kind, name }, ...others]]) => {
    const more = others.length > 0 ? ` and ${others.length} more` : "";
    return remark(`${file}:${line}`, "note", `skipped ${name ?? `this ${kind}`}${more}: ${reason}`);
  });
}

function summary(blocks: readonly BlockReport[], file: string): string {
  const counts = STATUSES.flatMap((status) => {
    const count = blocks.filter((block) => block.status === status).length;
    return count === 0 ? [] : `${count} ${status}${status === "error" && count > 1 ? "s" : ""}`;
  });
  return `${file}: ${counts.join(", ") || "nothing to check"}`;
}

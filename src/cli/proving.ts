// What the commands that prove a term file have in common.
import { resolve } from "pathe";
import { FileError } from "../host/file-error.ts";
import { openShelf } from "../host/shelf.ts";
import { openWorkspace } from "../host/workspace.ts";
import { COLOUR_CODE } from "../script/repl/show.ts";
import { Prover, type ProvedFile, type ProveOptions } from "../script/run/prover.ts";
import type { SourceFile } from "../script/source-file.ts";
import type { Workspace } from "../script/workspace.ts";
import { printable } from "../syntax/render-diagnostic.ts";
import { contentsOf } from "./inputs.ts";
import type { ConfiguredInput } from "./configure.ts";
import { diagnosticsReport, type Report } from "./report.ts";

export interface ProvedInput extends ProvedFile {
  readonly file: SourceFile;
  /** The errors and warnings. */
  readonly remarks: Report;
}

export function proveInput(
  { input, sources }: ConfiguredInput,
  options: ProveOptions,
): ProvedInput {
  const workspace = openWorkspace(sources);
  const file = workspace.open(resolve(input.path), contentsOf(input).text);
  if (file.kind === "script")
    throw new FileError(input.name, "a script's proofs are never run: give a term file");
  const proved = proverFor(workspace).prove(file, options);
  const diagnostics = [proved.report, ...proved.report.blocks].flatMap((each) => each.diagnostics);
  return { ...proved, file, remarks: diagnosticsReport(diagnostics, input.name, file.lines) };
}

/** The files of one workspace share their ancestors' proofs. */
export function proverFor(workspace: Workspace): Prover {
  return workspace.single(newProver);
}

function newProver(workspace: Workspace): Prover {
  return new Prover(workspace, openShelf(workspace.options.standard));
}

/** A line for standard output. Of all that a terminal would obey, only colours get through. */
export function colouredLine(text: string): string {
  const colours = text.match(COLOUR_CODE) ?? [];
  const parts = text.split(COLOUR_CODE).map((part, i) => printable(part) + (colours[i] ?? ""));
  return `${parts.join("")}\n`;
}

import type { Diagnostic } from "../syntax/diagnostic.ts";
import type { WireType } from "../terms/wire.ts";
import type { Block } from "./block.ts";
import { datatypeNames } from "./notation/declared-names.ts";
import type { SourceFile } from "./source-file.ts";

export type Status = "proved" | "typed" | "skipped" | "error";

export type ReportKind =
  "datatype" | "definition" | "inductive" | "theorem" | "term" | "declaration";

/** What checking found out about one block. It is plain data. */
export interface BlockReport {
  /** The line of its keyword. */
  readonly line: number;
  readonly kind: ReportKind;
  readonly name?: string;
  readonly status: Status;
  /** Why the status is no better. */
  readonly message?: string;
  /** Those that it introduces, by bare name. */
  readonly constants: readonly (readonly [name: string, type: WireType])[];
  /** Those that it stored, each with its conclusion on one line. */
  readonly theorems: readonly (readonly [name: string, conclusion: string])[];
  readonly diagnostics: readonly Diagnostic[];
}

export interface FileReport {
  readonly blocks: readonly BlockReport[];
  /** What concerns no one block, such as a missing ancestor. */
  readonly diagnostics: readonly Diagnostic[];
}

const KINDS: Readonly<Record<string, ReportKind | undefined>> = {
  datatype: "datatype",
  definition: "definition",
  inductive: "inductive",
  coinductive: "inductive",
  theorem: "theorem",
  triviality: "theorem",
  "derived-theorem": "theorem",
  term: "term",
};

export function reportKindOf(block: Block): ReportKind {
  const kind = block.kind === "malformed" ? block.keyword?.toLowerCase() : block.kind;
  return KINDS[kind ?? ""] ?? "declaration";
}

/** The name after a block's keyword, or else the first type of a `Datatype`. */
export function nameOf(block: Block, file: SourceFile): string | undefined {
  if (block.kind === "datatype") return datatypeNames(file.slice(block.body)).at(0);
  return "name" in block ? block.name : undefined;
}

/** Whether a block has the status that a term file asks of it. */
export function isSettled({ kind, status }: BlockReport): boolean {
  const needsNoProof = kind === "term" || kind === "declaration";
  return status === "proved" || (status === "typed" && needsNoProof);
}

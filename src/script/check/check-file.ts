import { BOOL } from "../../kernel/index.ts";
import { SourceError, type Diagnostic } from "../../syntax/diagnostic.ts";
import { typeToWire } from "../../terms/wire.ts";
import type { Block } from "../block.ts";
import { quotationAt } from "../calls/value.ts";
import { readWithGrammar, type PlacedBlock } from "../notation/walk.ts";
import { ancestryOf } from "../project/ancestry.ts";
import { nameOf, reportKindOf, type BlockReport, type FileReport } from "../report.ts";
import type { Workspace } from "../workspace.ts";
import { startOf } from "./ancestors.ts";
import { attempt, Follower, type Failure, type Followed } from "./follower.ts";
import { Unknowable } from "./gaps.ts";
import { SyntaxErrors, type Site } from "./site.ts";

const CHECKED_KINDS = new Set<Block["kind"]>(["theorem", "derived-theorem", "term", "malformed"]);
const BOUND_NAME = /^val\s*\(?\s*([A-Za-z][\w']*)/;

/** Is shown each block, with what it declares and any report on it, and gives the report to keep. */
type Review = (
  placed: PlacedBlock,
  followed: Followed,
  report?: BlockReport,
) => BlockReport | undefined;

/** Types every block of a file that holds HOL text or declares something. It proves nothing. */
export function checkTypes(
  text: string,
  path: string,
  workspace: Workspace,
  review?: Review,
): FileReport {
  const read = readWithGrammar(text, path, workspace);
  const { file, blocks } = read;
  if (file.theoryName === "min") {
    const message = "a theory cannot be called min, which is the name of the primitive one";
    return { blocks: [], diagnostics: [{ severity: "error", message, start: 0, end: 0 }] };
  }
  const follower = new Follower(read, startOf(file, workspace), workspace);
  const reports = blocks.flatMap((placed) => {
    const followed = follower.follow(placed);
    const report = isReported(placed, followed) ? reportOn(placed, followed) : undefined;
    return review?.(placed, followed, report) ?? report ?? [];
  });
  return { blocks: reports, diagnostics: ancestryOf(file, "constants", workspace).warnings };
}

/** Proofs and other ML that declares nothing are left out. */
function isReported({ block, changes }: PlacedBlock, { calls }: Followed): boolean {
  return CHECKED_KINDS.has(block.kind) || calls.length > 0 || changes.length > 0;
}

function reportOn({ block, changes }: PlacedBlock, followed: Followed): BlockReport {
  const { site, constants } = followed;
  const statement = attempt(() => typeStatement(site));
  const failures: Failure[] = [
    ...(statement instanceof Error ? [statement] : followed.failures),
    ...changes.flatMap((change) =>
      change.kind === "unknown" ? new Unknowable(change.reason) : [],
    ),
  ];
  const errors = failures.flatMap(errorsOf);
  const status = errors.length > 0 ? "error" : failures.length > 0 ? "skipped" : "typed";
  return {
    line: site.file.lines.lineOf(block.start),
    // A theorem that ML computes has no statement to type, so here it is only the ML that it runs.
    kind: block.kind === "derived-theorem" ? "declaration" : reportKindOf(block),
    name:
      block.kind === "ml" ? BOUND_NAME.exec(site.file.slice(block))?.[1] : nameOf(block, site.file),
    status,
    message: (errors.at(0) ?? failures.at(0))?.message,
    constants: constants.map(({ name, type }) => [name, typeToWire(type)]),
    theorems: [],
    diagnostics: [...(status === "skipped" ? [] : site.warnings), ...errors],
  };
}

function typeStatement(site: Site): void {
  const { block } = site;
  const { top } = site.setting;
  if (block.kind === "theorem") site.term(quotationAt(block.body, top), BOOL);
  if (block.kind === "term") site.term(quotationAt(block.body, top));
  if (block.kind === "derived-theorem")
    throw new Unknowable("only running its ML would give its statement");
  if (block.kind === "malformed") throw new SyntaxErrors([block.error]);
}

function errorsOf(failure: Failure): readonly Diagnostic[] {
  if (failure instanceof SyntaxErrors) return failure.all;
  return failure instanceof SourceError ? [failure.diagnostic] : [];
}

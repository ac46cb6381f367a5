// The types in a text, which take no proof to find.
import { printTerm, printType } from "../elaborate/back/print.ts";
import { freeVariables, type Type } from "../kernel/index.ts";
import { remarksOf, type CheckedBlock, type Remark } from "../library/files.ts";
import type { Opened } from "../library/surroundings.ts";
import { checkTypes } from "../script/check/check-file.ts";
import type { Followed } from "../script/check/follower.ts";
import { quotationAt } from "../script/calls/value.ts";
import type { Status } from "../script/report.ts";

type Typing = readonly [subject: string, type: string];

export interface TypedBlock extends Pick<
  CheckedBlock,
  "line" | "kind" | "name" | "status" | "message"
> {
  /** The constants that it introduces, or a bare term and then its free variables. */
  readonly typings: readonly Typing[];
}

export function typeBlocks({ file, workspace }: Opened): {
  blocks: TypedBlock[];
  remarks: Remark[];
} {
  const blocks: TypedBlock[] = [];
  const report = checkTypes(file.text, file.path, workspace, (_, followed, typed) => {
    if (typed === undefined) return undefined;
    const { line, kind, name, status, message } = typed;
    blocks.push({ line, kind, name, status, message, typings: typingsOf(followed, status) });
    return typed;
  });
  const diagnostics = [report, ...report.blocks].flatMap((each) => each.diagnostics);
  return { blocks, remarks: remarksOf(diagnostics, file.lines) };
}

function typingsOf({ site, constants }: Followed, status: Status): Typing[] {
  const { block, environment } = site;
  const typing = (subject: string, type: Type): Typing => [subject, printType(type, environment)];
  if (block.kind !== "term" || status !== "typed")
    return constants.map(({ name, type }) => typing(name, type));
  const term = site.term(quotationAt(block.body, site.setting.top));
  const subjects = new Set([term, ...freeVariables([term])]);
  return Array.from(subjects, (each) => typing(printTerm(each, environment), each.type));
}

import { builders } from "prettier/doc";
import { columnsOf } from "../../syntax/columns.ts";
import type { Arm, Case, Term } from "../../syntax/tree.ts";
import { firstToken } from "../../syntax/walk.ts";
import { startsLine } from "../comments.ts";
import type { Doc, Writer } from "../writer.ts";
import { printHead } from "./ladder.ts";
import { printParts } from "./mixfix.ts";
import { pack } from "./pack.ts";
import { arrowOf } from "./roles.ts";
import { printTerm } from "./term.ts";

const { align, group, indent } = builders;

const FEWEST_ARMS_OF_TABLE = 8;
const SMALL_ARM = 24;

/** An open `case` stops before the result of its last arm, which the caller prints. */
export function printCase(w: Writer, { operator, arms }: Case, extent: "whole" | "open"): Doc {
  const head = operator.parts.length === 3 ? printHead(w, operator) : printParts(w, operator);
  const isSpread = arms.some((arm, i) => i > 0 && startsOwnLine(arm));
  let isTable = isSpread && arms.length >= FEWEST_ARMS_OF_TABLE;
  const pieces = arms.map((arm, i) => {
    const start = w.size;
    const gap = i === 0 ? w.gap("line") : w.paragraph("line");
    const doc = printArm(w, arm, extent === "open" && i === arms.length - 1);
    isTable &&= w.size - start <= SMALL_ARM;
    return { gap: arm.bar ? gap : indent(gap), doc };
  });
  // The author may put several arms on a line in a table, and where patterns share a result.
  const sharesLine = (i: number): boolean =>
    i > 0 && (isTable || !arrowOf(arms[i - 1].term)) && !startsOwnLine(arms[i]);
  const rows = pieces.map(({ gap, doc }, i) => ({ gap, doc, startsRow: !sharesLine(i) }));
  return group([head, pack(rows)], { shouldBreak: isSpread });
}

export function lastResultOf({ arms }: Case): Term | undefined {
  return arrowOf(arms[arms.length - 1].term)?.operands[1];
}

function startsOwnLine({ bar, term }: Arm): boolean {
  return (bar !== undefined && startsLine(bar)) || startsLine(firstToken(term));
}

function printArm(w: Writer, { bar, term }: Arm, isOpen: boolean): Doc {
  const body = (): Doc => (isOpen ? printPattern(w, term) : printTerm(w, term));
  if (bar === undefined) return indent(body());
  return [w.token(bar), align(columnsOf(bar.text) + 1, [w.gap("space"), body()])];
}

/** `pattern =>` */
function printPattern(w: Writer, term: Term): Doc {
  const arrow = arrowOf(term);
  if (arrow === undefined) return printTerm(w, term);
  return [printTerm(w, arrow.operands[0]), w.gap("space"), printParts(w, arrow.operators[0])];
}

import { builders } from "prettier/doc";
import { columnsOf } from "../../syntax/columns.ts";
import type { Case, Term } from "../../syntax/tree.ts";
import type { Doc, Writer } from "../writer.ts";
import { printHead } from "./ladder.ts";
import { printParts } from "./mixfix.ts";
import { pack, type Piece } from "./pack.ts";
import { arrowOf } from "./roles.ts";
import { startsOwnLine } from "./sequence.ts";
import { printTerm } from "./term.ts";

const { align, group, indent } = builders;

const FEWEST_ARMS_OF_TABLE = 8;
const SMALL_ARM = 24;

/** An open `case` stops before the result of its last arm, which the caller prints. */
export function printCase(w: Writer, { operator, arms }: Case, extent: "whole" | "open"): Doc {
  const head = operator.parts.length === 3 ? printHead(w, operator) : printParts(w, operator);
  const isSpread = arms.some(({ bar, term }, i) => i > 0 && startsOwnLine(bar, term));
  let isTable = isSpread && arms.length >= FEWEST_ARMS_OF_TABLE;
  const pieces: Piece[] = [];
  for (let i = 0; i < arms.length; i++) {
    const start = w.size;
    const gap = i === 0 ? w.gap("line") : w.paragraph("line");
    const print = extent === "open" && i === arms.length - 1 ? printPattern : printTerm;
    const { bar, term } = arms[i];
    if (bar === undefined) pieces.push({ gap: indent(gap), doc: indent(print(w, term)) });
    else {
      const column = columnsOf(bar.text) + 1;
      pieces.push({ gap, doc: [w.token(bar), align(column, [w.gap("space"), print(w, term)])] });
    }
    isTable &&= w.size - start <= SMALL_ARM;
  }
  // The author may put several arms on a line in a table, and where patterns share a result.
  const rows = arms.map(
    (arm, i) =>
      i === 0 ||
      startsOwnLine(arm.bar, arm.term) ||
      (!isTable && arrowOf(arms[i - 1].term) !== undefined),
  );
  return group([head, pack(pieces, rows)], { shouldBreak: isSpread });
}

export function lastResultOf({ arms }: Case): Term | undefined {
  return arrowOf(arms[arms.length - 1].term)?.operands[1];
}

/** `pattern =>` */
function printPattern(w: Writer, term: Term): Doc {
  const arrow = arrowOf(term);
  if (arrow === undefined) return printTerm(w, term);
  return [printTerm(w, arrow.operands[0]), w.gap("space"), printParts(w, arrow.operators[0])];
}

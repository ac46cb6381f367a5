import { builders } from "prettier/doc";
import type { Arm, Case, Term } from "../../syntax/tree.ts";
import { firstToken } from "../../syntax/walk.ts";
import { startsLine } from "../comments.ts";
import { widthOf, type Doc, type Writer } from "../writer.ts";
import { printParts } from "./mixfix.ts";
import { pack, type Piece } from "./pack.ts";
import { arrowOf } from "./roles.ts";
import { printTerm } from "./term.ts";

const { align, group, indent } = builders;

/** An open `case` stops before the result of its last arm, which the caller prints. */
export function printCase(w: Writer, { operator, arms }: Case, extent: "whole" | "open"): Doc {
  const head = printParts(w, operator);
  const pieces = arms.map((arm, i): Piece => {
    // Patterns that share a result may share a line too.
    const sharesLine = i > 0 && !arrowOf(arms[i - 1].term) && !startsOwnLine(arm);
    const gap = i === 0 ? w.gap("line") : w.paragraph("line");
    const isOpen = extent === "open" && i === arms.length - 1;
    return {
      gap: arm.bar ? gap : indent(gap),
      doc: printArm(w, arm, isOpen),
      startsRow: !sharesLine,
    };
  });
  const shouldBreak = arms.some((arm, i) => i > 0 && startsOwnLine(arm));
  return group([head, pack(pieces)], { shouldBreak });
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
  return [w.token(bar), align(widthOf(bar) + 1, [w.gap("space"), body()])];
}

/** `pattern =>` */
function printPattern(w: Writer, term: Term): Doc {
  const arrow = arrowOf(term);
  if (arrow === undefined) return printTerm(w, term);
  return [printTerm(w, arrow.operands[0]), w.gap("space"), printParts(w, arrow.operators[0])];
}

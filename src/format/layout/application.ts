import { builders } from "prettier/doc";
import type { Application } from "../../syntax/tree.ts";
import { withoutBreak, type Doc, type Writer } from "../writer.ts";
import { pack, type Piece } from "./pack.ts";
import { linesUp, type Place } from "./place.ts";
import { authorsRows, stack } from "./sequence.ts";
import { printTerm } from "./term.ts";

const { align, group } = builders;

/** A function's name up to this width is too short to deserve a line of its own. */
const SHORT_NAME = 4;

/** Arguments on the left of an equation stand further in than its right side does. */
const OFFSETS: Record<Place, number> = { alone: 2, "left-side": 4, "mid-line": 2 };

export function printApplication(
  w: Writer,
  { head, args }: Application,
  place: Place = "alone",
): Doc {
  const start = w.size;
  const headDoc = printTerm(w, head);
  const width = w.size - start;
  const pieces: Piece[] = [];
  for (let i = 0; i < args.length; i++) {
    pieces.push({ gap: w.gap("line"), doc: printTerm(w, args[i]) });
  }
  if (w.isOneLine) return [headDoc, stack(pieces)];
  if (width > SHORT_NAME || !linesUp(place, width, w.size - start)) {
    const rows = authorsRows([head, ...args]).slice(1);
    return group([headDoc, align(OFFSETS[place], pack(pieces, rows))]);
  }
  pieces[0] = { gap: withoutBreak(pieces[0].gap), doc: pieces[0].doc };
  return group([headDoc, align(width + 1, pack(pieces, authorsRows(args)))]);
}

// Things with a separator between each two: operands, list items, clauses, statements, fields.
import { builders } from "prettier/doc";
import type { Node, Token } from "../../syntax/tree.ts";
import { firstToken, lastToken } from "../../syntax/walk.ts";
import { mustStartLine, startsLine } from "../comments.ts";
import type { Doc, Gap, Writer } from "../writer.ts";
import { pack, type Piece } from "./pack.ts";

const { align, group } = builders;

const NO_ROWS: readonly boolean[] = [];

export interface GapsAround {
  readonly before: Gap;
  readonly after: Gap;
}

interface Sequence<T extends Node> {
  readonly items: readonly T[];
  /** One may follow the last item. */
  readonly separators: readonly Token[];
  readonly print: (w: Writer, item: T) => Doc;
  readonly gaps: (separator: number) => GapsAround;
  /** Whether the author's blank lines between the items stay. */
  readonly hasParagraphs?: boolean;
  /** Moves a separator that starts a line two columns out, where there is room for that. */
  readonly outdent?: (gap: Doc) => Doc;
}

interface SizedPiece extends Piece {
  readonly size: number;
}

/**
 * A piece for each item. A separator ends its item's line, unless a comment is in the way of one
 * of them: then they all start lines, which keeps them in a column.
 */
export function piecesOf<T extends Node>(w: Writer, sequence: Sequence<T>): SizedPiece[] {
  const { items, separators, print, gaps, hasParagraphs, outdent } = sequence;
  const lead = !w.isOneLine && isPushedDown(items, separators);
  const pieces: SizedPiece[] = [];
  let gap: Doc = "";
  for (let i = 0; i < items.length; i++) {
    const start = w.size;
    const isLast = i + 1 === items.length;
    let doc: Doc =
      lead && i > 0
        ? [w.token(separators[i - 1]), align(outdent ? 0 : 2, [w.gap("space"), print(w, items[i])])]
        : print(w, items[i]);
    const around = i < separators.length ? gaps(i) : undefined;
    if (around && (!lead || isLast)) doc = [doc, w.gap(around.before), w.token(separators[i])];
    pieces.push({ gap, doc, size: w.size - start });
    if (around === undefined || isLast) break;
    const wish = lead ? "hardline" : around.after;
    gap = hasParagraphs ? w.paragraph(wish, separators[i]) : w.gap(wish);
    if (lead && outdent) gap = outdent(gap);
  }
  return pieces;
}

function isPushedDown(items: readonly Node[], separators: readonly Token[]): boolean {
  return items.some(
    (item, i) => i + 1 < items.length && mustStartLine(lastToken(item), separators[i]),
  );
}

export function printCommaSeparated<T extends Node>(
  w: Writer,
  items: readonly T[],
  commas: readonly Token[],
  print: Sequence<T>["print"],
): Doc {
  const gaps = (): GapsAround => ({ before: "none", after: "line" });
  return group(pack(piecesOf(w, { items, separators: commas, print, gaps })));
}

/** A line for each piece, if the enclosing group is broken. */
export function stack(pieces: readonly Piece[]): Doc {
  return pieces.map(({ gap, doc }) => [gap, doc]);
}

/**
 * For each item, whether the author began a row with it. That is taken as meant only if most
 * items began one, since a few breaks may be no more than the wrapping of a long line.
 */
export function authorsRows(
  items: readonly Node[],
  separators: readonly Token[] = [],
): readonly boolean[] {
  const beginsRow = (item: Node, i: number): boolean =>
    i > 0 &&
    startsLine(firstToken(item)) !== (i <= separators.length && startsLine(separators[i - 1]));
  if (!items.some(beginsRow)) return NO_ROWS;
  const rows = items.map(beginsRow);
  return 2 * rows.filter(Boolean).length >= items.length ? rows : NO_ROWS;
}

/** Whether the author began a line with an alternative, or with the bar before it. */
export function startsOwnLine(bar: Token | undefined, alternative: Node): boolean {
  return (bar !== undefined && startsLine(bar)) || startsLine(firstToken(alternative));
}

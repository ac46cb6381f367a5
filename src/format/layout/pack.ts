import { builders } from "prettier/doc";
import type { Doc } from "../writer.ts";

const { group, ifBreak } = builders;

/** One of a run of things, with the gap before it. */
export interface Piece {
  readonly gap: Doc;
  readonly doc: Doc;
}

/**
 * Puts as many pieces on each line as fit. One that takes several lines shares none of them.
 * A piece that `startsRow` marks starts a line whenever the run does not fit on one.
 * Prettier's `fill` would do, but it does not count the text that follows its last piece.
 * The result belongs inside a group.
 */
export function pack(pieces: readonly Piece[], startsRow: readonly boolean[] = []): Doc {
  const docs: Doc[] = [];
  let previous: symbol | undefined;
  pieces.forEach(({ gap, doc }, i) => {
    const id =
      i + 1 < pieces.length && !startsRow[i + 1] && typeof doc !== "string" ? Symbol() : undefined;
    const piece = id ? group(doc, { id }) : doc;
    if (startsRow[i] || gap === "") docs.push(gap, piece);
    else if (previous === undefined) docs.push(group([gap, piece]));
    else {
      const afterPrevious = { groupId: previous };
      docs.push(ifBreak(gap, "", afterPrevious), group([ifBreak("", gap, afterPrevious), piece]));
    }
    previous = id;
  });
  return docs;
}

import { columnsOf } from "../syntax/columns.ts";
import type { Root } from "../syntax/tree.ts";
import { locate } from "./locate.ts";

/** A comment that ends a line of code. */
interface Remark {
  readonly start: number;
  readonly column: number;
  readonly width: number;
  /** Whether the author put more than one space before it. */
  readonly wasPadded: boolean;
}

/** From one comment to the next of its column: at most two bare lines, and no blank one. */
const NEARBY = /^[^\n]*(?:\n[^\n]+){0,3}$/;

/** Where the author padded comments to line them up, they are lined up again, if they then fit. */
export function alignComments(text: string, tree: Root, width: number): string {
  let aligned = "";
  let copied = 0;
  for (const remarks of runsOf(text, tree)) {
    const column = remarks.reduce((most, remark) => Math.max(most, remark.column), 0);
    const fits = remarks.every((remark) => column + remark.width <= width);
    if (!fits || !remarks.some((remark) => remark.wasPadded)) continue;
    for (const remark of remarks) {
      aligned += text.slice(copied, remark.start) + " ".repeat(column - remark.column);
      copied = remark.start;
    }
  }
  return aligned + text.slice(copied);
}

function runsOf(text: string, tree: Root): Remark[][] {
  const runs: Remark[][] = [];
  locate(text, tree, { comments: true }).forEach(({ piece: token }, i, places) => {
    if (!("kind" in token) || token.after?.at(0)?.breaksBefore !== 0) return;
    const { piece: comment, start } = places[i + 1];
    const lineEnd = text.indexOf("\n", start);
    const remark = {
      start,
      column: columnsOf(text.slice(text.lastIndexOf("\n", start) + 1, start)),
      width: columnsOf(text.slice(start, lineEnd < 0 ? undefined : lineEnd)),
      wasPadded: comment.start - token.end > 1,
    };
    const current = runs.at(-1);
    const last = current?.at(-1);
    if (last && NEARBY.test(text.slice(last.start, start))) current?.push(remark);
    else runs.push([remark]);
  });
  return runs;
}

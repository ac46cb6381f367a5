import type { Span } from "./diagnostic.ts";

/** A place as an editor shows it. Both count from 1, and a column counts characters. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

const LINE_END = /\r\n?|\n/g;
const SURROGATE_PAIR = /[\ud800-\udbff][\udc00-\udfff]/g;

/** A text with an index of its lines. Make one for a text, and ask it many times. */
export class Lines {
  readonly source: string;
  readonly #starts: number[] = [0];
  readonly #ends: number[] = [];
  /** Where the characters that take two code units begin. */
  readonly #pairs: number[];

  constructor(source: string) {
    this.source = source;
    for (const { index, 0: lineEnd } of source.matchAll(LINE_END)) {
      this.#ends.push(index);
      this.#starts.push(index + lineEnd.length);
    }
    this.#ends.push(source.length);
    this.#pairs = Array.from(source.matchAll(SURROGATE_PAIR), ({ index }) => index);
  }

  lineOf(offset: number): number {
    return Math.max(1, countBelow(this.#starts, offset + 1));
  }

  positionOf(offset: number): Position {
    const line = this.lineOf(offset);
    const { start, end } = this.spanOf(line);
    const at = Math.max(start, Math.min(offset, end));
    const pairs = countBelow(this.#pairs, at) - countBelow(this.#pairs, start);
    return { line, column: at - start - pairs + 1 };
  }

  /** A line without its line end. */
  spanOf(line: number): Span {
    return { start: this.#starts[line - 1], end: this.#ends[line - 1] };
  }
}

function countBelow(ascending: readonly number[], limit: number): number {
  let low = 0;
  for (let high = ascending.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

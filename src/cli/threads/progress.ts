import { isInteractive, painter } from "../terminal.ts";

/** A run that ends sooner shows no bar. */
const DELAY_MS = 500;
const REDRAW_MS = 100;
const BAR_CELLS = 30;
const ERASE_LINE = "\r\x1b[K";

/** A progress bar on the last line of standard error, if that is a terminal. */
export class Progress {
  readonly #total: number;
  #done = 0;
  #nextDraw = isInteractive("stderr") ? performance.now() + DELAY_MS : Infinity;
  #visible = false;

  constructor(total: number) {
    this.#total = total;
  }

  advance(): void {
    this.#done++;
    if (performance.now() < this.#nextDraw) return;
    this.#nextDraw = performance.now() + REDRAW_MS;
    this.#visible = true;
    const count = ` ${this.#done}/${this.#total}`;
    const room = (process.stderr.columns || Infinity) - count.length - 1;
    const cells = Math.max(0, Math.min(BAR_CELLS, room));
    const full = Math.floor((cells * this.#done) / this.#total);
    const paint = painter("stderr");
    const bar = paint("█".repeat(full), "cyan") + paint("░".repeat(cells - full), "dim");
    process.stderr.write(ERASE_LINE + bar + count);
  }

  /** Makes way for other output. The bar comes back with the next step. */
  clear(): void {
    if (!this.#visible) return;
    process.stderr.write(ERASE_LINE);
    this.#visible = false;
    this.#nextDraw = 0;
  }
}

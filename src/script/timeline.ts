/** What names have stood for, and since when. Entries come in the order of their times. */
export class Timeline<Value> {
  readonly #entries = new Map<string, { time: number; value: Value }[]>();

  add(name: string, time: number, value: Value): void {
    const earlier = this.#entries.get(name);
    if (earlier === undefined) this.#entries.set(name, [{ time, value }]);
    else earlier.push({ time, value });
  }

  /** What `name` stood for at `time`. */
  get(name: string, time = Infinity): Value | undefined {
    const entries = this.#entries.get(name);
    return entries && lastUpTo(entries, time, (entry) => entry.time)?.value;
  }
}

/** The last of `items` whose key is at most `limit`. Their keys never fall. */
export function lastUpTo<Item>(
  items: readonly Item[],
  limit: number,
  keyOf: (item: Item) => number,
): Item | undefined {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (keyOf(items[middle]) <= limit) low = middle + 1;
    else high = middle;
  }
  return items[low - 1];
}

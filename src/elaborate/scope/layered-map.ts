/** How many changes are kept apart before they are folded into the shared layer. */
const RECENT_LIMIT = 128;

/**
 * An immutable map from strings that is cheap to change: versions share one large layer, and each
 * has a small layer of its own in front of it, where `undefined` marks a deletion.
 */
export class LayeredMap<V> {
  readonly #shared: ReadonlyMap<string, V | undefined>;
  readonly #recent: ReadonlyMap<string, V | undefined>;

  constructor(
    shared: ReadonlyMap<string, V | undefined> = new Map(),
    recent: ReadonlyMap<string, V | undefined> = new Map(),
  ) {
    this.#shared = shared;
    this.#recent = recent;
  }

  get(key: string): V | undefined {
    return this.#recent.size > 0 && this.#recent.has(key)
      ? this.#recent.get(key)
      : this.#shared.get(key);
  }

  entries(): [string, V][] {
    const entries: [string, V][] = [];
    this.#shared.forEach((value, key) => {
      if (value !== undefined && !this.#recent.has(key)) entries.push([key, value]);
    });
    this.#recent.forEach((value, key) => {
      if (value !== undefined) entries.push([key, value]);
    });
    return entries;
  }

  with(changes: Map<string, V | undefined>): LayeredMap<V> {
    if (changes.size === 0) return this;
    const recent = merged(this.#recent, changes);
    if (recent.size <= RECENT_LIMIT) return new LayeredMap(this.#shared, recent);
    return new LayeredMap(merged(this.#shared, recent));
  }
}

function merged<V>(older: ReadonlyMap<string, V>, newer: Map<string, V>): Map<string, V> {
  if (older.size === 0) return newer;
  const both = new Map(older);
  newer.forEach((value, key) => both.set(key, value));
  return both;
}

/** The next version of a `LayeredMap`, while it is being made. */
export class Draft<V> {
  readonly #original: LayeredMap<V>;
  readonly #changes = new Map<string, V | undefined>();

  constructor(original: LayeredMap<V>) {
    this.#original = original;
  }

  get(key: string): V | undefined {
    return this.#changes.has(key) ? this.#changes.get(key) : this.#original.get(key);
  }

  set(key: string, value: V | undefined): void {
    this.#changes.set(key, value);
  }

  /** Everything in it now. This takes time in proportion to the whole map. */
  entries(): [string, V][] {
    return this.#original.with(new Map(this.#changes)).entries();
  }

  finish(): LayeredMap<V> {
    return this.#original.with(this.#changes);
  }
}

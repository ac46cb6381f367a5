/** A layer up to this size takes in any changes. */
const SMALL_LAYER = 128;

/** A larger one takes them in once it is no more than this many times their size. */
const GROWTH = 8;

/** `undefined` marks a deletion. */
type Layer<V> = ReadonlyMap<string, V | undefined>;

/**
 * An immutable map from strings that is cheap to change. Versions share their older layers, each
 * several times the size of the next, so there are few to search and an entry is seldom copied.
 */
export class LayeredMap<V> {
  /** Oldest first. */
  readonly #layers: readonly Layer<V>[];

  constructor(layers: readonly Layer<V>[] = []) {
    this.#layers = layers;
  }

  get(key: string): V | undefined {
    for (let i = this.#layers.length - 1; i > 0; i--) {
      if (this.#layers[i].has(key)) return this.#layers[i].get(key);
    }
    return this.#layers.at(0)?.get(key);
  }

  entries(): [string, V][] {
    const entries: [string, V][] = [];
    this.#layers.forEach((layer, i) => {
      const newer = this.#layers.slice(i + 1);
      layer.forEach((value, key) => {
        if (value !== undefined && !newer.some((other) => other.has(key)))
          entries.push([key, value]);
      });
    });
    return entries;
  }

  with(changes: Layer<V>): LayeredMap<V> {
    if (changes.size === 0) return this;
    let newest = changes;
    let kept = this.#layers.length;
    while (kept > 0 && this.#layers[kept - 1].size <= Math.max(SMALL_LAYER, GROWTH * newest.size)) {
      newest = merged(this.#layers[--kept], newest);
    }
    return new LayeredMap([...this.#layers.slice(0, kept), newest]);
  }
}

function merged<V>(older: Layer<V>, newer: Layer<V>): Layer<V> {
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

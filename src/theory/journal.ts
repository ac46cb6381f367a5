/** How to undo the changes of the attempts that are under way. */
export class Journal {
  readonly #undos: (() => void)[] = [];
  #depth = 0;
  /** Grows whenever anything changes, or is changed back. */
  revision = 0;

  /** Whether something has changed that may yet be undone. */
  get isProvisional(): boolean {
    return this.#undos.length > 0;
  }

  record(undo: () => void): void {
    this.revision++;
    if (this.#depth > 0) this.#undos.push(undo);
  }

  /** Sets an entry of `table`, or deletes it if `value` is undefined. */
  set<K, V>(table: Map<K, V>, key: K, value: V | undefined): void {
    const put = (entry: V | undefined): void => {
      if (entry === undefined) table.delete(key);
      else table.set(key, entry);
    };
    const previous = table.get(key);
    this.record(() => put(previous));
    put(value);
  }

  append<T>(list: T[], items: readonly T[]): void {
    const { length } = list;
    this.record(() => (list.length = length));
    for (const item of items) list.push(item);
  }

  atomically<T>(action: () => T): T {
    const start = this.#undos.length;
    this.#depth++;
    try {
      return action();
    } catch (failure) {
      for (const undo of this.#undos.splice(start).reverse()) undo();
      this.revision++;
      throw failure;
    } finally {
      if (--this.#depth === 0) this.#undos.length = 0;
    }
  }
}

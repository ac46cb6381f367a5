import { aconv, intern, type Term } from "../kernel/index.ts";

/** A map whose keys are terms up to the names of bound variables, in order of insertion. */
export class TermMap<Value> {
  readonly #keysByHash = new Map<number, Term[]>();
  readonly #values = new Map<Term, Value>();

  constructor(entries: Iterable<readonly [Term, Value]> = []) {
    for (const [key, value] of entries) this.set(key, value);
  }

  get size(): number {
    return this.#values.size;
  }

  has(term: Term): boolean {
    return this.#keyFor(term) !== undefined;
  }

  get(term: Term): Value | undefined {
    const key = this.#keyFor(term);
    return key && this.#values.get(key);
  }

  set(term: Term, value: Value): this {
    const key = this.#keyFor(term);
    if (!key) intern(this.#keysByHash, term.hash, () => []).push(term);
    this.#values.set(key ?? term, value);
    return this;
  }

  keys(): Iterable<Term> {
    return this.#values.keys();
  }

  [Symbol.iterator](): Iterator<[Term, Value]> {
    return this.#values.entries();
  }

  #keyFor(term: Term): Term | undefined {
    return this.#keysByHash.get(term.hash)?.find((key) => aconv(key, term));
  }
}

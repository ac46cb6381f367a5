import { HolError, type Theorem } from "../kernel/index.ts";
import type { Signature } from "../terms/index.ts";
import { findStale } from "./currency.ts";
import type { Journal } from "./journal.ts";
import { Segment, StoredTheorem, type TheoremClass } from "./segment.ts";

export interface SaveOptions {
  readonly theoremClass?: TheoremClass;
  readonly attributes?: readonly string[];
}

/** The segment that is being built, and its ancestors. */
export class Theories {
  /** Every theorem that has been saved, in order, so that a caller can see what a step added. */
  readonly saved: StoredTheorem[] = [];
  readonly #signature: Signature;
  readonly #journal: Journal;
  readonly #ancestors = new Map([["min", new Segment("min", [])]]);
  #current: Segment;

  constructor(signature: Signature, journal: Journal, name: string) {
    this.#signature = signature;
    this.#journal = journal;
    this.#checkIsNew("new_theory", name);
    this.#current = new Segment(name, ["min"]);
  }

  get current(): Segment {
    return this.#current;
  }

  /** Every segment, parents before children, so the current one is last. */
  get all(): Segment[] {
    return [...this.#ancestors.values(), this.#current];
  }

  segment(name: string): Segment | undefined {
    return name === this.#current.name ? this.#current : this.#ancestors.get(name);
  }

  /** Makes `segment`, whose own parents are here already, a parent of the current one. */
  addParent(segment: Segment): void {
    this.#checkIsNew("load", segment.name, this.#current);
    const { parents } = this.#current;
    const before = [...parents];
    const kept = parents.filter((name) => name !== "min" && !segment.parents.includes(name));
    this.#journal.set(this.#ancestors, segment.name, segment);
    this.#journal.record(() => parents.splice(0, Infinity, ...before));
    parents.splice(0, Infinity, ...kept, segment.name);
  }

  /** Whether the current segment has nothing in it yet. */
  get isFresh(): boolean {
    const { theorems, grammarChanges, scopeChanges } = this.#current;
    return theorems.size + grammarChanges.length + scopeChanges.length === 0;
  }

  /** Gives up the current segment, which must be fresh, for one with the same parents. */
  rename(name: string): void {
    const before = this.#current;
    this.#checkIsNew("new_theory", name);
    this.#journal.record(() => (this.#current = before));
    this.#current = new Segment(name, [...before.parents]);
  }

  /** Closes the current segment, and starts a child of it. */
  begin(name: string): void {
    const parent = this.#current;
    this.#checkIsNew("new_theory", name, parent);
    this.#journal.set(this.#ancestors, parent.name, parent);
    this.#journal.record(() => (this.#current = parent));
    this.#current = new Segment(name, [parent.name]);
  }

  /** A second use of a name replaces the first. */
  save(
    name: string,
    theorem: Theorem,
    { theoremClass = "Thm", attributes = [] }: SaveOptions = {},
  ): Theorem {
    const stale = findStale(this.#signature, theorem);
    if (stale) {
      const reason = `${name} is out of date: it mentions ${stale.name}, which has since been deleted or redefined`;
      throw new HolError("save_thm", reason);
    }
    const stored = new StoredTheorem(this.#current.name, name, theoremClass, attributes, theorem);
    this.#journal.set(this.#current.theorems, name, stored);
    this.#journal.append(this.saved, [stored]);
    return theorem;
  }

  delete(name: string): void {
    const { theorems } = this.#current;
    if (!theorems.has(name))
      throw new HolError("delete_binding", `the current theory has no theorem ${name}`);
    this.#journal.set(theorems, name, undefined);
  }

  /** Drops the current segment's theorems that a deletion or redefinition has put out of date. */
  scrub(): void {
    const { theorems } = this.#current;
    for (const { name, theorem } of theorems.values()) {
      if (findStale(this.#signature, theorem)) this.#journal.set(theorems, name, undefined);
    }
  }

  /** `"-"` is the current theory. */
  find(theory: string, name: string): StoredTheorem | undefined {
    return (theory === "-" ? this.#current : this.segment(theory))?.theorems.get(name);
  }

  /** The theorem called `name` in the newest theory that has one. */
  findNewest(name: string): StoredTheorem | undefined {
    return this.all.findLast(({ theorems }) => theorems.has(name))?.theorems.get(name);
  }

  /** Oldest first. */
  withAttribute(attribute: string): StoredTheorem[] {
    return this.all.flatMap(({ theorems }) =>
      [...theorems.values()].filter(({ attributes }) => attributes.includes(attribute)),
    );
  }

  #checkIsNew(origin: string, name: string, current?: Segment): void {
    if (this.#ancestors.has(name) || name === current?.name) {
      throw new HolError(origin, `there is a theory called ${name} already`);
    }
  }
}

import type { ScopeChange } from "../elaborate/scope/change.ts";
import type { Change } from "../grammar/change.ts";
import type { Theorem } from "../kernel/index.ts";
import type { DatatypeRecord } from "./type-base.ts";

export type TheoremClass = "Thm" | "Axm" | "Def";

export interface TheoremName {
  readonly theory: string;
  readonly name: string;
}

/** A theorem in its segment. One from a file is decoded when it is first asked for. */
export class StoredTheorem implements TheoremName {
  #source: Theorem | (() => Theorem);

  constructor(
    readonly theory: string,
    readonly name: string,
    readonly theoremClass: TheoremClass,
    /** Such as `simp` and `compute`. */
    readonly attributes: readonly string[],
    source: Theorem | (() => Theorem),
    /** Its `clauseSubjects`, if they are known without decoding it. */
    readonly subjects?: readonly string[],
  ) {
    this.#source = source;
  }

  get theorem(): Theorem {
    if (typeof this.#source === "function") this.#source = this.#source();
    return this.#source;
  }
}

/** What one theory adds to its parents. Its types and constants are in the signature. */
export class Segment {
  readonly theorems = new Map<string, StoredTheorem>();
  /** By the qualified name of the type operator. */
  readonly datatypes = new Map<string, DatatypeRecord>();
  readonly grammarChanges: Change[] = [];
  readonly scopeChanges: ScopeChange[] = [];
  /** That of its file, once it has been read from one or written to one. */
  checksum: string | undefined;

  constructor(
    readonly name: string,
    readonly parents: string[],
    /** Whether it stands for a theory whose theorems are not to be had. */
    readonly isSignatureOnly = false,
  ) {}
}

// Terms under inference: sugar is gone, but types have holes and names may have several meanings.
import type { Term, Var } from "../../kernel/index.ts";
import type { Meaning } from "../scope/meaning.ts";
import type { Place } from "./place.ts";
import { Hole, instantiate, type PreType } from "./pretype.ts";

export type Preterm = Occurrence | Use | Ready | Branch;

/**
 * Room for a term of a given type. Preterms are made from the top down, by filling a slot with a
 * node whose parts are new slots. So what is expected of a piece of text is known before it is
 * read, and the blame for a mismatch falls on the smallest piece.
 */
export class Slot {
  readonly type: PreType;
  /** The function, operator or annotation that asks for this type. */
  readonly owner: Place | undefined;
  #term: Preterm | undefined;

  constructor(type: PreType, owner?: Place, term?: Preterm) {
    this.type = type;
    this.owner = owner;
    this.#term = term;
  }

  static holding(term: Preterm): Slot {
    return new Slot(term.type, undefined, term);
  }

  get term(): Preterm {
    if (this.#term === undefined) throw new Error("a part of the term was never read");
    return this.#term;
  }

  set term(term: Preterm) {
    this.#term = term;
  }
}

export class Variable {
  readonly name: string;
  readonly type: PreType;
  /** The kernel's variable, once inference is over. */
  settled: Var | undefined = undefined;

  constructor(name: string, type: PreType = new Hole()) {
    this.name = name;
    this.type = type;
  }
}

export interface Occurrence {
  readonly kind: "variable";
  readonly type: PreType;
  readonly place: Place;
  variable: Variable;
}

/** A name that stands for a constant or a pattern. */
export interface Use {
  readonly kind: "use";
  readonly type: PreType;
  readonly place: Place;
  /** The meanings not yet ruled out, first choice first. */
  meanings: readonly Meaning[];
  /** Once one meaning is left, the types for its parameters. */
  images: readonly PreType[] | undefined;
}

/** A literal or an antiquotation. */
export interface Ready {
  readonly kind: "ready";
  readonly type: PreType;
  readonly place: Place;
  readonly term: Term;
}

/**
 * The parts of an application are its head and arguments; of an abstraction, its variable and body;
 * of a case, its subject and then each pattern and result. An annotation has its one term.
 */
export interface Branch {
  readonly kind: "application" | "abstraction" | "case" | "annotation";
  readonly type: PreType;
  readonly place: Place;
  readonly parts: readonly Slot[];
}

export function isBranch(term: Preterm): term is Branch {
  return term.kind !== "use" && term.kind !== "variable" && term.kind !== "ready";
}

export function occurrence(variable: Variable, place: Place): Occurrence {
  return { kind: "variable", type: variable.type, place, variable };
}

export function ready(term: Term, place: Place): Ready {
  return { kind: "ready", type: term.type, place, term };
}

export function freshImages({ parameters }: Meaning): readonly PreType[] {
  return parameters.length === 0 ? parameters : parameters.map(() => new Hole());
}

export function typeOfMeaning({ term, parameters }: Meaning, images: readonly PreType[]): PreType {
  return instantiate(term.type, parameters, images);
}

/** The leaves of some preterms, in the order of the kernel term: an operator before its operands. */
export function leavesOf(roots: readonly Slot[]): (Occurrence | Use | Ready)[] {
  const leaves = [];
  const pending = roots.toReversed();
  for (let slot = pending.pop(); slot; slot = pending.pop()) {
    const { term } = slot;
    if (!isBranch(term)) leaves.push(term);
    else for (let i = term.parts.length - 1; i >= 0; i--) pending.push(term.parts[i]);
  }
  return leaves;
}

import { typeVariables } from "../../kernel/index.ts";
import type { Signature, Term, Type, TypeVariable } from "../../kernel/index.ts";
import { unpackTerm, unpackType, type PackedTerm, type PackedType } from "./packed.ts";

/** A term that a name can stand for: a constant, or a pattern such as `λx y. ¬(x = y)`. */
export class Meaning {
  readonly name: string;
  readonly packed: PackedTerm;
  readonly #signature: Signature;
  #term: Term | undefined;

  constructor(name: string, packed: PackedTerm, signature: Signature) {
    this.name = name;
    this.packed = packed;
    this.#signature = signature;
  }

  get term(): Term {
    return (this.#term ??= unpackTerm(this.packed, this.#signature));
  }
}

/** A name for a type: the name of its operator, or an abbreviation. */
export class TypeName {
  readonly theory: string;
  readonly name: string;
  readonly packed: PackedType;
  readonly #signature: Signature;
  #type: Type | undefined;
  #parameters: readonly TypeVariable[] | undefined;

  constructor(theory: string, name: string, packed: PackedType, signature: Signature) {
    this.theory = theory;
    this.name = name;
    this.packed = packed;
    this.#signature = signature;
  }

  get type(): Type {
    return (this.#type ??= unpackType(this.packed, this.#signature));
  }

  /** The variables of the type in alphabetical order, which is the order of the name's arguments. */
  get parameters(): readonly TypeVariable[] {
    return (this.#parameters ??= [...typeVariables([this.type])].sort((a, b) =>
      a.name < b.name ? -1 : 1,
    ));
  }
}

import { freeVariables, inst, intern, typeVariables, typeVariablesIn } from "../../kernel/index.ts";
import type { Term, Type, TypeVariable } from "../../kernel/index.ts";
import type { Signature } from "../../terms/index.ts";
import { unpackTerm, unpackType, type PackedTerm, type PackedType } from "./packed.ts";

/** A term that a name can stand for: a constant, or a pattern such as `λx y. ¬(x = y)`. */
export class Meaning {
  readonly name: string;
  readonly packed: PackedTerm;
  readonly #signature: Signature;
  readonly #instances = noInstances();
  #term: Term | undefined;
  #parameters: readonly TypeVariable[] | undefined;
  #fixedTypes: readonly TypeVariable[] | undefined;

  constructor(name: string, packed: PackedTerm, signature: Signature) {
    this.name = name;
    this.packed = packed;
    this.#signature = signature;
  }

  get term(): Term {
    return (this.#term ??= unpackTerm(this.packed, this.#signature));
  }

  /** The type variables that each use instantiates afresh, from left to right. */
  get parameters(): readonly TypeVariable[] {
    return (this.#parameters ??= [...typeVariablesIn(this.term)].filter(
      (variable) => !this.fixedTypes.includes(variable),
    ));
  }

  /** The others: those of a pattern's free variables, such as the `g` of `g.op`. */
  get fixedTypes(): readonly TypeVariable[] {
    return (this.#fixedTypes ??= [
      ...typeVariables(Array.from(freeVariables([this.term]), ({ type }) => type)),
    ]);
  }

  /** The term with these types for its parameters. */
  at(types: readonly Type[]): Term {
    let node = this.#instances;
    for (const type of types) {
      node = node.next?.get(type) ?? intern((node.next ??= new Map()), type, noInstances);
    }
    return (node.term ??= inst(
      this.parameters.map((parameter, i) => [parameter, types[i]]),
      this.term,
    ));
  }
}

/** The instances of a meaning that have been made, reached by their types in turn. */
interface Instances {
  term: Term | undefined;
  next: Map<Type, Instances> | undefined;
}

const noInstances = (): Instances => ({ term: undefined, next: undefined });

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

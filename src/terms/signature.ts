import { BOOL, EQUALS, FUN, HolError, IMPLIES, IND } from "../kernel/index.ts";
import { SELECT, intern, newConstant, newTypeOperator } from "../kernel/index.ts";
import type { Constant, Type, TypeOperator } from "../kernel/index.ts";

/** What a theory declares, for a signature that asks about each name when it is first wanted. */
interface Declarations {
  arityOf(name: string): number | undefined;
  typeOf(name: string): Type | undefined;
}

interface Names {
  types: Map<string, TypeOperator>;
  constants: Map<string, Constant>;
  onDemand?: Declarations;
}

/**
 * Which type operator and constant each qualified name stands for just now. Soundness does not
 * depend on it: a name that is entered again stands for another object, unrelated to the first.
 */
export class Signature {
  readonly #theories = new Map<string, Names>();

  constructor() {
    this.#theories.set("min", {
      types: new Map([BOOL.operator, IND.operator, FUN].map((type) => [type.name, type])),
      constants: new Map([EQUALS, IMPLIES, SELECT].map((constant) => [constant.name, constant])),
    });
  }

  /** The theories that have declared anything, oldest first. */
  get theories(): string[] {
    return [...this.#theories.keys()];
  }

  typeOperator(theory: string, name: string): TypeOperator | undefined {
    const names = this.#theories.get(theory);
    const known = names?.types.get(name);
    const arity = known ? undefined : names?.onDemand?.arityOf(name);
    return arity === undefined ? known : this.declareType(theory, name, arity);
  }

  constant(theory: string, name: string): Constant | undefined {
    const names = this.#theories.get(theory);
    const known = names?.constants.get(name);
    const type = known ? undefined : names?.onDemand?.typeOf(name);
    return type === undefined ? known : this.declareConstant(theory, name, type);
  }

  /** What `theory` has declared so far, which leaves out what has not been demanded. */
  declaredBy(theory: string): { types: TypeOperator[]; constants: Constant[] } {
    const names = this.#theories.get(theory);
    return {
      types: [...(names?.types.values() ?? [])],
      constants: [...(names?.constants.values() ?? [])],
    };
  }

  declareOnDemand(theory: string, declarations: Declarations): void {
    this.#open(theory).onDemand = declarations;
  }

  declareType(theory: string, name: string, arity: number): TypeOperator {
    return this.enterType(newTypeOperator(theory, name, arity));
  }

  declareConstant(theory: string, name: string, type: Type): Constant {
    return this.enterConstant(newConstant(theory, name, type));
  }

  enterType(operator: TypeOperator): TypeOperator {
    this.#open(operator.theory).types.set(operator.name, operator);
    return operator;
  }

  enterConstant(constant: Constant): Constant {
    this.#open(constant.theory).constants.set(constant.name, constant);
    return constant;
  }

  deleteType(theory: string, name: string): boolean {
    return this.#open(theory).types.delete(name);
  }

  deleteConstant(theory: string, name: string): boolean {
    return this.#open(theory).constants.delete(name);
  }

  #open(theory: string): Names {
    if (theory === "min") throw new HolError("Signature", "the theory min cannot be changed");
    return intern(this.#theories, theory, () => ({ types: new Map(), constants: new Map() }));
  }
}

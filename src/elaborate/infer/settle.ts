import { mkType, mkVartype, typeVariables } from "../../kernel/index.ts";
import type { Type, TypeVariable } from "../../kernel/index.ts";
import { resolve, type Compound, type PreType } from "./pretype.ts";

/** Ends inference. A hole that is still empty becomes the next type variable not yet in use. */
export class Settler {
  readonly #given: readonly Type[];
  #taken: Set<TypeVariable> | undefined;
  #guesses = 0;

  /** `given` are the types that the term came with. */
  constructor(given: readonly Type[]) {
    this.#given = given;
  }

  settle(pretype: PreType): Type {
    let part = resolve(pretype);
    if (part.kind === "application" || part.kind === "variable") return part;
    let spine: [compound: Compound, args: Type[]][] | undefined;
    while (part.kind === "compound" && part.settled === undefined) {
      const args: Type[] = [];
      const last = part.args.length - 1;
      for (let i = 0; i < last; i++) args.push(this.settle(part.args[i]));
      (spine ??= []).push([part, args]);
      part = resolve(part.args[last]);
    }
    let type: Type;
    if (part.kind === "hole") type = part.value = this.#guess();
    else type = part.kind === "compound" ? (part.settled as Type) : part;
    for (let outer = spine?.pop(); outer; outer = spine?.pop()) {
      const [compound, args] = outer;
      args.push(type);
      type = compound.settled = mkType(compound.operator, args);
    }
    return type;
  }

  /** `'a` to `'z`, then `'a0`, `'a1` and so on, as in HOL4. */
  #guess(): TypeVariable {
    this.#taken ??= typeVariables(this.#given);
    for (;;) {
      const n = this.#guesses++;
      const variable = mkVartype(n < 26 ? `'${String.fromCharCode(97 + n)}` : `'a${n - 26}`);
      if (!this.#taken.has(variable)) return variable;
    }
  }
}

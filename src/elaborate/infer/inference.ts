import { FUN, type Type } from "../../kernel/index.ts";
import type { Diagnostic } from "../../syntax/diagnostic.ts";
import type { Meaning } from "../scope/meaning.ts";
import type { Environment } from "../scope/scope.ts";
import { Explainer, type Mismatch } from "./explain.ts";
import { Finisher } from "./finish.ts";
import { resolveOverloads } from "./overloads.ts";
import type { Place } from "./place.ts";
import { freshImages, occurrence, Slot, typeOfMeaning, Variable } from "./preterm.ts";
import type { Preterm, Use } from "./preterm.ts";
import { functionType, Hole, resolve, type PreType } from "./pretype.ts";
import { Settler } from "./settle.ts";
import { Unifier } from "./unifier.ts";

/** Puts a preterm together, and keeps the types of its parts in agreement. */
export class Inference {
  readonly environment: Environment;
  readonly #unifier = new Unifier();
  readonly #overloaded: Use[] = [];
  readonly #givenTypes: Type[] = [];
  /** The first mismatch is reported last, when more is known about the types in it. */
  #mismatch: Mismatch | undefined;

  constructor(environment: Environment) {
    this.environment = environment;
  }

  /** Notes a type that the term comes with, whose variables are not to be guessed. */
  given<T extends Type>(type: T): T {
    if (type.isPolymorphic) this.#givenTypes.push(type);
    return type;
  }

  use(meanings: readonly Meaning[], place: Place): Use {
    if (meanings.length > 1) {
      const use: Use = { kind: "use", type: new Hole(), place, meanings, images: undefined };
      this.#overloaded.push(use);
      return use;
    }
    const meaning = meanings[0];
    for (const type of meaning.fixedTypes) this.given(type);
    const images = freshImages(meaning);
    return { kind: "use", type: typeOfMeaning(meaning, images), place, meanings, images };
  }

  /** Requires the type of what stands at `place` to be the one that `slot` expects. */
  agree(found: PreType, slot: Slot, place: Place, term?: Preterm): void {
    const clash = this.#unifier.unify(found, slot.type, place);
    if (clash) this.#mismatch ??= { kind: "unexpected", found, slot, place, term, clash };
  }

  fill(slot: Slot, term: Preterm): void {
    slot.term = term;
    this.agree(term.type, slot, term.place, term);
  }

  /** Fills `slot` with an application of `head`, and gives the slots of its `count` arguments. */
  apply(slot: Slot, head: Preterm, count: number, place: Place): Slot[] {
    const parts = new Array<Slot>(count + 1);
    parts[0] = Slot.holding(head);
    let { type } = head;
    for (let taken = 0; taken < count; taken++) {
      let sides = this.#sidesOf(type, head.place);
      if (sides === undefined) {
        this.#mismatch ??= { kind: "not-a-function", head, taken, place };
        sides = [new Hole(), new Hole()];
      }
      parts[taken + 1] = new Slot(sides[0], head.place);
      type = sides[1];
    }
    const application: Preterm = { kind: "application", type, place, parts };
    if (type.kind === "hole" && !type.value && head.kind === "use" && head.images?.includes(type)) {
      // Nothing else has seen this hole, so the expected type need not be searched for it.
      this.#unifier.fillUnseen(type, slot.type);
      slot.term = application;
    } else this.fill(slot, application);
    return parts.slice(1);
  }

  /** The slots for the argument and the result of the function that is to fill `slot`. */
  expectFunction(slot: Slot, place: Place): [argument: Slot, result: Slot] {
    let sides = this.#sidesOf(slot.type, place);
    if (sides === undefined) {
      sides = [new Hole(), new Hole()];
      this.agree(functionType(sides[0], sides[1]), slot, place);
    }
    return [new Slot(sides[0], slot.owner), new Slot(sides[1], slot.owner)];
  }

  /** Fills `slot` with an abstraction, and gives its variable and the slot of its body. */
  abstract(slot: Slot, name: string, place: Place): [variable: Variable, body: Slot] {
    const [argument, body] = this.expectFunction(slot, place);
    const variable = new Variable(name, argument.type);
    argument.term = occurrence(variable, place);
    slot.term = { kind: "abstraction", type: slot.type, place, parts: [argument, body] };
    return [variable, body];
  }

  /** Chooses the meanings of overloaded names, or reports why the term has no type. */
  solve(roots: readonly Slot[], warn?: (warning: Diagnostic) => void): Finisher {
    const settler = new Settler(this.#givenTypes);
    if (this.#mismatch) throw new Explainer(this.environment, settler).mismatch(this.#mismatch);
    const failure = resolveOverloads(this.#overloaded, roots, this.#unifier);
    if (failure) throw new Explainer(this.environment, settler).overloading(failure);
    for (const { meanings } of this.#overloaded) {
      for (const type of meanings[0].fixedTypes) this.given(type);
    }
    return new Finisher(this.environment.scope, settler, warn);
  }

  /** The domain and range of a type that is a function's, or can be made one on account of `place`. */
  #sidesOf(pretype: PreType, place: Place): readonly PreType[] | undefined {
    const type = resolve(pretype);
    if (type.kind === "variable") return undefined;
    if (type.kind !== "hole") return type.operator === FUN ? type.args : undefined;
    const sides = [new Hole(), new Hole()];
    this.#unifier.fill(type, functionType(sides[0], sides[1]), place);
    return sides;
  }
}

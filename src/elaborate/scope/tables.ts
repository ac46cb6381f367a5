// The tables of a scope, and what each change does to them.
import { qualifiedName } from "../../terms/constants.ts";
import type { Catalogue } from "./catalogue.ts";
import type { DatatypeNames, Monad, ScopeChange } from "./change.ts";
import { Draft, LayeredMap } from "./layered-map.ts";
import { Meaning, TypeName } from "./meaning.ts";
import { firstConstant, firstOperator, mentions, packConstant } from "./packed.ts";
import { packOperator, unqualify, type PackedTerm } from "./packed.ts";

/** Printing tries this many meanings for a constant. Older ones are still read. */
const MOST_SHOWN = 1000;

export interface Tables {
  /** By name, first choice first. */
  readonly meanings: LayeredMap<readonly Meaning[]>;
  /** By first constant, newest first. */
  readonly shownTerms: LayeredMap<readonly Meaning[]>;
  /** By qualified name, and the newest also by bare name. */
  readonly typeNames: LayeredMap<TypeName>;
  /** By outermost operator, newest first. */
  readonly shownTypes: LayeredMap<readonly TypeName[]>;
  /** By the qualified name of the operator. */
  readonly datatypes: LayeredMap<DatatypeNames>;
  readonly monads: LayeredMap<Monad>;
  readonly guessesWordLengths: boolean;
}

export function emptyTables(): Tables {
  return {
    meanings: new LayeredMap(),
    shownTerms: new LayeredMap(),
    typeNames: new LayeredMap(),
    shownTypes: new LayeredMap(),
    datatypes: new LayeredMap(),
    monads: new LayeredMap(),
    guessesWordLengths: false,
  };
}

export class TablesDraft {
  readonly #catalogue: Catalogue;
  readonly #meanings: Draft<readonly Meaning[]>;
  readonly #shownTerms: Draft<readonly Meaning[]>;
  readonly #typeNames: Draft<TypeName>;
  readonly #shownTypes: Draft<readonly TypeName[]>;
  readonly #datatypes: Draft<DatatypeNames>;
  readonly #monads: Draft<Monad>;
  #guessesWordLengths: boolean;

  constructor(tables: Tables, catalogue: Catalogue) {
    this.#catalogue = catalogue;
    this.#meanings = new Draft(tables.meanings);
    this.#shownTerms = new Draft(tables.shownTerms);
    this.#typeNames = new Draft(tables.typeNames);
    this.#shownTypes = new Draft(tables.shownTypes);
    this.#datatypes = new Draft(tables.datatypes);
    this.#monads = new Draft(tables.monads);
    this.#guessesWordLengths = tables.guessesWordLengths;
  }

  finish(): Tables {
    return {
      meanings: this.#meanings.finish(),
      shownTerms: this.#shownTerms.finish(),
      typeNames: this.#typeNames.finish(),
      shownTypes: this.#shownTypes.finish(),
      datatypes: this.#datatypes.finish(),
      monads: this.#monads.finish(),
      guessesWordLengths: this.#guessesWordLengths,
    };
  }

  apply(change: ScopeChange): void {
    switch (change.kind) {
      case "theory":
        return this.#catalogue.addTable(change.theory, change);
      case "type-operator":
        return this.#declareType(change.name, change.arity);
      case "constant": {
        const constant = unqualify(change.name);
        if (this.#catalogue.addConstant(constant, change.type))
          this.#retire(packConstant(constant));
        return;
      }
      case "delete-constant":
        this.#catalogue.deleteConstant(unqualify(change.name));
        return this.#retire(packConstant(unqualify(change.name)));
      case "datatype":
        return this.#datatypes.set(change.type, change);
      case "monad":
        return this.#monads.set(change.name, change.monad);
      case "overload":
        return this.#overload(change.name, change.term, change.inferior);
      case "remove-overload":
        return this.#removeOverload(change.name, change.term);
      case "prefer-overload":
      case "demote-overload":
        return this.#move(change.name, change.term, change.kind === "demote-overload");
      case "type-name":
        return this.#nameType(change.name, change.type, change.printed);
      case "unprint-type-name":
        return this.#typesNamed(change.name).forEach((named) => this.#unprint(named));
      case "remove-type-name":
        return this.#typesNamed(change.name).forEach((named) => this.#removeTypeName(named));
      case "guess-word-lengths":
        this.#guessesWordLengths = change.guesses;
    }
  }

  #declareType(name: string, arity: number): void {
    const operator = unqualify(name);
    if (!this.#catalogue.addType(operator, arity)) return;
    this.#datatypes.set(name, undefined);
    this.#retire(packOperator(operator));
    for (const old of this.#catalogue.constantsUsing(operator)) this.#retire(packConstant(old));
  }

  /** Ends the meanings that mention a constant or operator which is gone. */
  #retire(word: string): void {
    for (const [name, meanings] of this.#meanings.entries()) {
      for (const { packed } of meanings) {
        if (mentions(packed, word)) this.#removeOverload(name, packed);
      }
    }
  }

  #overload(name: string, term: PackedTerm, inferior = false): void {
    const meaning = new Meaning(name, term, this.#catalogue.signature);
    this.#meanings.set(name, placed(meaning, this.#meanings.get(name), inferior));
    const head = firstConstant(term);
    if (head === undefined) return;
    const shown = placed(meaning, this.#shownTerms.get(head), inferior);
    this.#shownTerms.set(head, shown.length > MOST_SHOWN ? shown.slice(0, MOST_SHOWN) : shown);
  }

  #removeOverload(name: string, term: PackedTerm | undefined): void {
    for (const meaning of this.#meanings.get(name) ?? []) {
      if (term !== undefined && meaning.packed !== term) continue;
      this.#meanings.set(name, without(meaning, this.#meanings.get(name)));
      const head = firstConstant(meaning.packed);
      if (head) this.#shownTerms.set(head, without(meaning, this.#shownTerms.get(head)));
    }
  }

  #move(name: string, term: PackedTerm, toBack: boolean): void {
    const meanings = this.#meanings.get(name);
    const meaning = meanings?.find(({ packed }) => packed === term);
    if (meaning) this.#meanings.set(name, placed(meaning, meanings, toBack));
  }

  #nameType(qualified: string, type: string, printed: boolean): void {
    const earlier = this.#typeNames.get(qualified);
    if (earlier) this.#unprint(earlier);
    const { theory, name } = unqualify(qualified);
    const named = new TypeName(theory, name, type, this.#catalogue.signature);
    this.#typeNames.set(qualified, named);
    this.#typeNames.set(name, named);
    const head = firstOperator(type);
    if (printed) this.#shownTypes.set(head, [named, ...(this.#shownTypes.get(head) ?? [])]);
  }

  #typesNamed(name: string): TypeName[] {
    const all = this.#typeNames.entries().map(([, named]) => named);
    return all.filter((named) => named.name === name || qualifiedName(named) === name);
  }

  #unprint(named: TypeName): void {
    const head = firstOperator(named.packed);
    const others = this.#shownTypes.get(head)?.filter((other) => other !== named);
    this.#shownTypes.set(head, others);
  }

  #removeTypeName(named: TypeName): void {
    this.#unprint(named);
    this.#typeNames.set(qualifiedName(named), undefined);
    if (this.#typeNames.get(named.name) === named) this.#typeNames.set(named.name, undefined);
  }
}

function without({ name, packed }: Meaning, meanings: readonly Meaning[] = []): Meaning[] {
  return meanings.filter((other) => other.packed !== packed || other.name !== name);
}

function placed(
  meaning: Meaning,
  others: readonly Meaning[] | undefined,
  last: boolean,
): Meaning[] {
  if (others === undefined) return [meaning];
  return last ? [...without(meaning, others), meaning] : [meaning, ...without(meaning, others)];
}

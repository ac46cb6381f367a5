import { intern } from "../../kernel/index.ts";
import type { Signature } from "../../terms/index.ts";
import type { TheoryTable } from "./change.ts";
import { mentions, packOperator, unpackType } from "./packed.ts";
import type { PackedType, Qualified } from "./packed.ts";

interface Entries {
  table: TheoryTable;
  readonly types: Map<string, number>;
  /** `undefined` marks a constant that was deleted. */
  readonly constants: Map<string, PackedType | undefined>;
}

/** The types and constants that a signature is to declare when it is first asked for them. */
export class Catalogue {
  readonly signature: Signature;
  readonly #theories = new Map<string, Entries>();

  constructor(signature: Signature) {
    this.signature = signature;
  }

  addTable(theory: string, table: TheoryTable): void {
    if (theory !== "min") this.#entriesOf(theory).table = table;
  }

  /** Says whether this replaces an earlier declaration. */
  addType({ theory, name }: Qualified, arity: number): boolean {
    const { types } = this.#entriesOf(theory);
    const isRepeat = types.has(name);
    if (isRepeat && this.signature.typeOperator(theory, name)?.arity !== arity) {
      this.signature.deleteType(theory, name);
    }
    types.set(name, arity);
    return isRepeat;
  }

  /** Says whether this replaces an earlier declaration. */
  addConstant({ theory, name }: Qualified, type: PackedType): boolean {
    const { constants } = this.#entriesOf(theory);
    const isRepeat = constants.has(name);
    constants.set(name, type);
    // A definition may have put the new constant in the signature already, and that one must stay.
    const present = isRepeat ? this.signature.constant(theory, name) : undefined;
    if (present && present.type !== unpackType(type, this.signature)) {
      this.signature.deleteConstant(theory, name);
    }
    return isRepeat;
  }

  deleteConstant({ theory, name }: Qualified): void {
    this.#entriesOf(theory).constants.set(name, undefined);
    this.signature.deleteConstant(theory, name);
  }

  /** The constants of an operator's own theory that have it in their types. */
  constantsUsing(operator: Qualified): Qualified[] {
    const { theory } = operator;
    return [...this.#entriesOf(theory).constants]
      .filter(([, type]) => type !== undefined && mentions(type, packOperator(operator)))
      .map(([name]) => ({ theory, name }));
  }

  #entriesOf(theory: string): Entries {
    return intern(this.#theories, theory, () => {
      const table = { types: {}, constants: {} };
      const entries: Entries = { table, types: new Map(), constants: new Map() };
      this.signature.declareOnDemand(theory, {
        arityOf: (name) => lookUp(entries.types, entries.table.types, name),
        typeOf: (name) => {
          const type = lookUp(entries.constants, entries.table.constants, name);
          return type === undefined ? undefined : unpackType(type, this.signature);
        },
      });
      return entries;
    });
  }
}

function lookUp<V>(
  changed: ReadonlyMap<string, V | undefined>,
  table: Readonly<Record<string, V>>,
  name: string,
): V | undefined {
  if (changed.has(name)) return changed.get(name);
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

import type { Grammar } from "../../grammar/grammar.ts";
import { BOOL, EQUALS, FUN, IMPLIES, IND, SELECT } from "../../kernel/index.ts";
import type { Constant, Type, TypeOperator } from "../../kernel/index.ts";
import type { Signature } from "../../terms/index.ts";
import { qualifiedName } from "../../terms/constants.ts";
import { Catalogue } from "./catalogue.ts";
import type { Monad, ScopeChange } from "./change.ts";
import { nameConstant, nameTypeOperator } from "./declare.ts";
import type { Meaning, TypeName } from "./meaning.ts";
import { packConstant, packOperator, unqualify } from "./packed.ts";
import { emptyTables, TablesDraft, type Tables } from "./tables.ts";

/** All that a term is read and printed by: how it is written, and what its names mean. */
export interface Environment {
  readonly grammar: Grammar;
  readonly scope: Scope;
}

export interface Datatype {
  readonly operator: TypeOperator;
  readonly constructors: readonly Constant[];
  readonly caseConstant: Constant;
  /** Empty unless the type is a record. */
  readonly fields: readonly {
    readonly name: string;
    readonly select: Constant;
    readonly update: Constant;
  }[];
}

/**
 * What names mean at one point of a file. A scope never changes: `apply` makes another. The types
 * and constants that changes declare go to the signature, each when it is first wanted.
 */
export class Scope {
  readonly #catalogue: Catalogue;
  readonly #tables: Tables;
  readonly #datatypes = new Map<TypeOperator, Datatype>();

  private constructor(catalogue: Catalogue, tables: Tables) {
    this.#catalogue = catalogue;
    this.#tables = tables;
  }

  /** The scope that knows only the primitive types and constants. Make one for each signature. */
  static primitive(signature: Signature): Scope {
    return new Scope(new Catalogue(signature), emptyTables()).apply([
      ...[BOOL.operator, IND.operator, FUN].map(nameTypeOperator),
      ...[EQUALS, IMPLIES, SELECT].map(nameConstant),
    ]);
  }

  get signature(): Signature {
    return this.#catalogue.signature;
  }

  get guessesWordLengths(): boolean {
    return this.#tables.guessesWordLengths;
  }

  apply(changes: Iterable<ScopeChange>): Scope {
    const draft = new TablesDraft(this.#tables, this.#catalogue);
    for (const change of changes) draft.apply(change);
    return new Scope(this.#catalogue, draft.finish());
  }

  /** What `name` can stand for, first choice first. A name with no meanings is a variable. */
  meanings(name: string): readonly Meaning[] {
    return this.#tables.meanings.get(name) ?? NONE;
  }

  /** Every name that has a meaning. */
  names(): string[] {
    const entries = this.#tables.meanings.entries();
    return entries.filter((entry) => entry[1].length > 0).map((entry) => entry[0]);
  }

  /** The meanings that are `constant` or a pattern headed by it, newest first and inferior last. */
  meaningsHeadedBy(constant: Constant): readonly Meaning[] {
    return this.#tables.shownTerms.get(packConstant(constant)) ?? NONE;
  }

  typeName(name: string, theory?: string): TypeName | undefined {
    return this.#tables.typeNames.get(
      theory === undefined ? name : qualifiedName({ theory, name }),
    );
  }

  /** The names to print for types headed by `operator`, its own among them, newest first. */
  typeNamesHeadedBy(operator: TypeOperator): readonly TypeName[] {
    return this.#tables.shownTypes.get(packOperator(operator)) ?? NONE;
  }

  monad(name: string): Monad | undefined {
    return this.#tables.monads.get(name);
  }

  datatypeOf(type: Type): Datatype | undefined {
    if (type.kind === "variable") return undefined;
    const datatype = this.#datatypes.get(type.operator) ?? this.#findDatatype(type.operator);
    if (datatype) this.#datatypes.set(type.operator, datatype);
    return datatype;
  }

  /** The datatype that `constant` is a constructor of. */
  datatypeMadeBy(constant: Constant): Datatype | undefined {
    let { type } = constant;
    while (type.kind === "application" && type.operator === FUN) type = type.args[1];
    const datatype = this.datatypeOf(type);
    return datatype?.constructors.includes(constant) ? datatype : undefined;
  }

  /** A type is not a datatype until all its constants exist, which may be theories later. */
  #findDatatype(operator: TypeOperator): Datatype | undefined {
    const names = this.#tables.datatypes.get(qualifiedName(operator));
    if (names === undefined) return undefined;
    const find = (qualified: string): Constant | undefined => {
      const { theory, name } = unqualify(qualified);
      return this.signature.constant(theory, name);
    };
    const caseConstant = find(names.case);
    const constructors = names.constructors.flatMap((name) => find(name) ?? []);
    if (!caseConstant || constructors.length < names.constructors.length) return undefined;
    const fields = names.fields.flatMap((field) => {
      const [select, update] = [find(field.select), find(field.update)];
      return select && update ? [{ name: field.name, select, update }] : [];
    });
    return { operator, constructors, caseConstant, fields };
  }
}

const NONE: readonly never[] = [];

import { HolError, mkConst, typeInstantiator } from "../kernel/index.ts";
import type { Const, Constant, Theorem, Type, TypeOperator } from "../kernel/index.ts";
import { constantAt, matchType, qualifiedName, stripFunType } from "../terms/index.ts";
import type { Signature } from "../terms/index.ts";
import type { Journal } from "./journal.ts";
import type { TheoremName } from "./segment.ts";
import type { Theories } from "./theories.ts";

interface Qualified {
  readonly theory: string;
  readonly name: string;
}

/** The theorems that a datatype may have. One with a single constructor has no `distinct`, say. */
export type Fact =
  | "axiom"
  | "induction"
  | "nchotomy"
  | "caseDef"
  | "caseCong"
  | "caseEq"
  | "oneOne"
  | "distinct"
  /** In the place of `distinct`, for a long enumeration:  ⊢ a = b ⇔ t2num a = t2num b */
  | "numbering"
  /** For an enumeration:  ⊢ t2num C₀ = 0 ∧ … */
  | "numbers"
  | "sizeDef"
  | "accessors"
  | "updates";

/** What is known of a datatype, all by name, so that it is plain data that a theory can export. */
export interface DatatypeRecord {
  readonly type: Qualified;
  readonly constructors: readonly Qualified[];
  readonly caseConstant: Qualified;
  readonly size?: Qualified;
  readonly fields?: readonly {
    readonly name: string;
    readonly select: Qualified;
    readonly update: Qualified;
  }[];
  readonly facts: Readonly<Partial<Record<Fact, TheoremName>>>;
}

/** A record with its names looked up, each when it is wanted. */
export class DatatypeFacts {
  readonly #signature: Signature;
  readonly #theories: Theories;

  constructor(
    readonly operator: TypeOperator,
    readonly record: DatatypeRecord,
    signature: Signature,
    theories: Theories,
  ) {
    this.#signature = signature;
    this.#theories = theories;
  }

  get constructors(): Constant[] {
    return this.record.constructors.map((name) => this.#constant(name));
  }

  get caseConstant(): Constant {
    return this.#constant(this.record.caseConstant);
  }

  get size(): Constant | undefined {
    return this.record.size && this.#constant(this.record.size);
  }

  /** Empty unless the type is a record. */
  get fields(): { name: string; select: Constant; update: Constant }[] {
    return (this.record.fields ?? []).map(({ name, select, update }) => {
      return { name, select: this.#constant(select), update: this.#constant(update) };
    });
  }

  /** The constructors, instantiated to make values of `type`. */
  constructorsAt(type: Type): Const[] {
    return this.constructors.map((constructor) => {
      const bindings = matchType(stripFunType(constructor.type)[1], type);
      if (!bindings)
        throw new HolError("TypeBase", `not an instance of ${this.operator.name}`, type);
      return mkConst(constructor, typeInstantiator(bindings)(constructor.type));
    });
  }

  find(fact: Fact): Theorem | undefined {
    const stored = this.record.facts[fact];
    return stored && this.#theories.find(stored.theory, stored.name)?.theorem;
  }

  theorem(fact: Fact): Theorem {
    const theorem = this.find(fact);
    if (!theorem)
      throw new HolError("TypeBase", `the type ${this.operator.name} has no ${fact} theorem`);
    return theorem;
  }

  #constant({ theory, name }: Qualified): Constant {
    return constantAt(this.#signature, theory, name).constant;
  }
}

/** The datatypes of the current theory and its ancestors. */
export class TypeBase {
  readonly #signature: Signature;
  readonly #theories: Theories;
  readonly #journal: Journal;

  constructor(signature: Signature, theories: Theories, journal: Journal) {
    this.#signature = signature;
    this.#theories = theories;
    this.#journal = journal;
  }

  /** A later record for a type, even in a later theory, takes the place of an earlier one. */
  register(record: DatatypeRecord): void {
    this.#journal.set(this.#theories.current.datatypes, qualifiedName(record.type), record);
  }

  forget(operator: TypeOperator): void {
    this.#journal.set(this.#theories.current.datatypes, qualifiedName(operator), undefined);
  }

  of(type: Type): DatatypeFacts | undefined {
    if (type.kind === "variable") return undefined;
    const facts = this.#named(qualifiedName(type.operator));
    return facts?.operator === type.operator ? facts : undefined;
  }

  /** The datatype that `constant` is a constructor of. */
  madeBy(constant: Constant): DatatypeFacts | undefined {
    const facts = this.of(stripFunType(constant.type)[1]);
    return facts?.constructors.includes(constant) ? facts : undefined;
  }

  /** Oldest first. */
  all(): DatatypeFacts[] {
    const names = new Set(this.#theories.all.flatMap(({ datatypes }) => [...datatypes.keys()]));
    return [...names].flatMap((name) => this.#named(name) ?? []);
  }

  #named(name: string): DatatypeFacts | undefined {
    const record = this.#theories.all
      .findLast(({ datatypes }) => datatypes.has(name))
      ?.datatypes.get(name);
    const operator = record && this.#signature.typeOperator(record.type.theory, record.type.name);
    return operator && new DatatypeFacts(operator, record, this.#signature, this.#theories);
  }
}

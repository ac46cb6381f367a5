/** Gathers a new type's theorems, and then makes the type known to the notation and the type base. */
import { declareDatatype } from "../../elaborate/scope/declare.ts";
import type { Datatype } from "../../elaborate/scope/scope.ts";
import type { Constant, Theorem, TypeOperator } from "../../kernel/index.ts";
import type { Context } from "../../theory/context.ts";
import type { TheoremClass, TheoremName } from "../../theory/segment.ts";
import type { Fact } from "../../theory/type-base.ts";

/** How the name of each theorem ends. */
const SUFFIXES = {
  axiom: "Axiom",
  induction: "induction",
  nchotomy: "nchotomy",
  caseDef: "case_def",
  caseCong: "case_cong",
  caseEq: "case_eq",
  distinct: "distinct",
  oneOne: "11",
} satisfies Partial<Record<Fact, string>>;

export class Entry {
  readonly #facts: Partial<Record<Fact, TheoremName>> = {};

  constructor(
    private readonly context: Context,
    private readonly operator: TypeOperator,
  ) {}

  save(fact: keyof typeof SUFFIXES, theorem: Theorem, theoremClass?: TheoremClass): void {
    this.context.save(this.#nameOf(fact), theorem, { theoremClass });
    this.refer(fact, this.#nameOf(fact));
  }

  theorem(fact: keyof typeof SUFFIXES): Theorem {
    return this.context.theorem("-", this.#nameOf(fact));
  }

  /** For a theorem that has been stored under this name. */
  refer(fact: Fact, name: string): void {
    this.#facts[fact] = { theory: this.context.theory, name };
  }

  register(
    constructors: readonly Constant[],
    caseConstant: Constant,
    fields: Datatype["fields"],
  ): void {
    const { context, operator } = this;
    const named = ({ name }: { name: string }): TheoremName => ({ theory: context.theory, name });
    context.notation.change({
      scope: declareDatatype({ operator, constructors, caseConstant, fields }),
    });
    context.typeBase.register({
      type: named(operator),
      constructors: constructors.map(named),
      caseConstant: named(caseConstant),
      size: named({ name: `${operator.name}_size` }),
      fields: fields.map(({ name, select, update }) => ({
        name,
        select: named(select),
        update: named(update),
      })),
      facts: this.#facts,
    });
  }

  #nameOf(fact: keyof typeof SUFFIXES): string {
    return `${this.operator.name}_${SUFFIXES[fact]}`;
  }
}

/** The equations that evaluation uses for each constant, gathered when it is first met. */
import {
  EQUALS,
  IMPLIES,
  SELECT,
  intern,
  type Const,
  type Constant,
  type Theorem,
} from "../../kernel/index.ts";
import { reducibleArity } from "../../proof/arithmetic/index.ts";
import { isLogical } from "../../proof/propositional/formulas.ts";
import { existing } from "../../proof/rewrite/standing-rules.ts";
import { lemma } from "../../proof/rules/index.ts";
import { findTerm, headOf, isConstant, stripApp, stripFunType } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import type { DatatypeFacts, Fact } from "../../theory/type-base.ts";
import { readEquations, type Equation } from "./equations.ts";
import { Rule } from "./rule.ts";

/** The logic computes by these, whatever they are marked. */
const LOGIC = `REFL_CLAUSE EQ_CLAUSES NOT_CLAUSES AND_CLAUSES OR_CLAUSES IMP_CLAUSES COND_CLAUSES
  COND_ID FORALL_SIMP EXISTS_SIMP LET_THM literal_case_THM`.split(/\s+/);

/** A record is evaluated as the chain of updates that it is written as. */
const RECORD_SUFFIXES = ["accfupds", "fupdfupds", "fupdcanon"];

export interface Behaviour {
  /** The later ones first. */
  readonly rules: readonly Rule[];
  /** Whether it chooses among its other arguments by the first. */
  readonly isChoice: boolean;
  /** Whether the rules are tried as soon as the first argument is known. */
  readonly isLazy: boolean;
  /** How many numerals it takes, if it is an operation on them. */
  readonly arithmeticArity: number | undefined;
}

type ByHead = Map<Constant, Equation[]>;

const read = lemma(() => new WeakMap<Theorem, ByHead>());

export class ComputeSet {
  readonly #theorems: Theorem[];
  readonly #definitions: Theorem[];
  readonly #behaviours = new Map<Const, Behaviour>();

  constructor(private readonly context: Context) {
    const stored = context.theories.all.flatMap(({ theorems }) => [...theorems.values()]);
    const marked = stored.filter(({ attributes }) => attributes.includes("compute"));
    const defining = stored.filter(
      ({ theoremClass, attributes }) =>
        theoremClass === "Def" && !attributes.some((each) => /^(no)?compute$/.test(each)),
    );
    this.#theorems = [
      ...existing(context, "bool", LOGIC),
      ...marked.map(({ theorem }) => theorem),
    ].reverse();
    this.#definitions = defining.map(({ theorem }) => theorem).reverse();
  }

  behaviourOf(head: Const): Behaviour {
    let behaviour = this.#behaviours.get(head);
    if (!behaviour) this.#behaviours.set(head, (behaviour = this.#gather(head)));
    return behaviour;
  }

  #gather(head: Const): Behaviour {
    const { context } = this;
    const { constant } = head;
    const argumentTypes = stripFunType(constant === EQUALS ? head.type : constant.type)[0];
    const datatypes = [...new Set(argumentTypes)].flatMap(
      (type) => context.typeBase.of(type) ?? [],
    );
    const isChoice =
      isConstant(head, "bool", "COND") ||
      datatypes.some(({ caseConstant }) => caseConstant === constant);
    const arithmeticArity = reducibleArity(constant);

    const fromDatatypes = this.#equations(
      constant,
      datatypes.flatMap((datatype) => factsFor(context, constant, datatype)),
    );
    const given = [...this.#equations(constant, this.#theorems), ...fromDatatypes];
    const isPrimitive =
      fromDatatypes.length > 0 ||
      arithmeticArity !== undefined ||
      isLogical(head) ||
      isDigit(head) ||
      context.typeBase.madeBy(constant);
    const arityOf = ({ left }: Equation): number => stripApp(left)[1].length;
    // A definition such as `K = λx y. x` would fire before the theorems that are meant to replace it.
    const defining = (isPrimitive ? [] : this.#equations(constant, this.#definitions)).filter(
      (equation) =>
        !given.some((other) => arityOf(other) > arityOf(equation)) && !chooses(equation),
    );
    return {
      rules: [...given, ...defining].flatMap((equation) => Rule.at(context, equation, head) ?? []),
      isChoice,
      isLazy:
        isChoice ||
        constant === IMPLIES ||
        ["/\\", "\\/"].some((name) => isConstant(head, "bool", name)),
      arithmeticArity,
    };
  }

  #equations(constant: Constant, theorems: readonly Theorem[]): Equation[] {
    const { context } = this;
    const byHead = (theorem: Theorem): ByHead => {
      const equations: ByHead = new Map();
      for (const equation of theorem.hyps.length === 0 ? readEquations(context, theorem) : []) {
        const head = headOf(equation.left);
        if (head.kind === "const")
          intern(equations, head.constant, (): Equation[] => []).push(equation);
      }
      return equations;
    };
    return theorems.flatMap(
      (theorem) => intern(read(context), theorem, () => byHead(theorem)).get(constant) ?? [],
    );
  }
}

/** Nothing is gained by unfolding a definition to a term of the form `@x. …`. */
function chooses({ right }: Equation): boolean {
  return (
    right !== undefined &&
    findTerm((term) => term.kind === "const" && term.constant === SELECT, right) !== undefined
  );
}

function isDigit(head: Const): boolean {
  return ["NUMERAL", "BIT1", "BIT2", "ZERO"].some((name) => isConstant(head, "arithmetic", name));
}

function factsFor(context: Context, constant: Constant, datatype: DatatypeFacts): Theorem[] {
  const { theory, name } = datatype.operator;
  const { fields } = datatype;
  const ofRecord = (...suffixes: string[]): Theorem[] => {
    const names = suffixes.map((suffix) => `${name}_${suffix}`);
    return fields.length > 0 ? existing(context, theory, names) : [];
  };
  const facts = (...names: Fact[]): Theorem[] => names.flatMap((fact) => datatype.find(fact) ?? []);
  if (constant === EQUALS)
    return [...facts("oneOne", "distinct", "numbering"), ...ofRecord("component_equality")];
  if (constant === datatype.caseConstant) return facts("caseDef");
  const isField = fields.some(({ select, update }) => constant === select || constant === update);
  return isField ? [...facts("accessors", "updates"), ...ofRecord(...RECORD_SUFFIXES)] : [];
}

/** Linear arithmetic, as a theory for the propositional solver. Its one relation is ≤. */
import { DISCH, intern, type Term, type Theorem } from "../../kernel/index.ts";
import { argumentsOf, destNeg, qualifiedName } from "../../terms/index.ts";
import { stripApp, typeArgumentsOf } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import type { Budget } from "../limits.ts";
import { branches } from "../propositional/introductions.ts";
import type { Theory, Verdict } from "../propositional/solver.ts";
import { DISCH_ALL, SPEC, UNDISCH } from "../rules/index.ts";
import { ORDER_THEOREMS, boundOf, checkContradiction, literalsBehind } from "./certificate.ts";
import type { LiteralBound } from "./certificate.ts";
import { DIGIT_THEOREMS } from "./digits.ts";
import { eliminate } from "./elimination.ts";
import { coefficient, valueAt, type Form } from "./form.ts";
import { areProved, law, vocabulary } from "./laws.ts";
import { Polynomials } from "./polynomial.ts";
import { SEMIRING_THEOREMS } from "./semiring.ts";

/** What the theory `arithmetic` must have before anything can be decided. */
export const REQUIRED_THEOREMS = [...DIGIT_THEOREMS, ...SEMIRING_THEOREMS, ...ORDER_THEOREMS];

/** How often a fractional solution may be cut off by a case split. */
const BRANCH_LIMIT = 100;

const STEPS_PER_LITERAL = 4;

interface Meaning {
  readonly arity: number;
  readonly theorems: readonly string[];
  readonly facts: (context: Context, args: Term[]) => Theorem[];
}

function by(arity: number, name: string): Meaning {
  return { arity, theorems: [name], facts: (context, args) => [law(context, name)(...args)] };
}

const SUBTRACTION: Meaning = {
  arity: 2,
  theorems: ["SUB_EQ_0", "SUB_ADD"],
  facts: (context, [m, n]) => [
    law(context, "SUB_EQ_0")(m, n),
    law(context, "SUB_ADD")(n, m),
    // It follows from the others, but often saves their case split.
    ...(areProved(context, "SUB_LESS_EQ") ? [law(context, "SUB_LESS_EQ")(m, n)] : []),
  ],
};

const DIVISION: Meaning = {
  arity: 2,
  theorems: ["DIVISION"],
  facts: (context, [m, n]) => [DISCH_ALL(SPEC(context, m, UNDISCH(law(context, "DIVISION")(n))))],
};

/** The theorems that explain each relation and function in terms of simpler ones. */
const MEANINGS = new Map([
  ["min$=", by(2, "EQ_LESS_EQ")],
  ["prim_rec$<", by(2, "LESS_EQ")],
  ["arithmetic$>", by(2, "GREATER_DEF")],
  ["arithmetic$>=", by(2, "GREATER_EQ")],
  ["arithmetic$EVEN", by(1, "EVEN_MOD2")],
  ["arithmetic$ODD", by(1, "ODD_EVEN")],
  ["prim_rec$PRE", by(1, "PRE_SUB1")],
  ["arithmetic$MIN", by(2, "MIN_DEF")],
  ["arithmetic$MAX", by(2, "MAX_DEF")],
  ["arithmetic$DIV2", by(1, "DIV2_def")],
  ["arithmetic$ABS_DIFF", by(2, "ABS_DIFF_def")],
  ["arithmetic$-", SUBTRACTION],
  ["arithmetic$DIV", DIVISION],
  ["arithmetic$MOD", DIVISION],
]);

const isInequality = (term: Term): boolean =>
  argumentsOf(term, "arithmetic", "<=", 2) !== undefined;

export class LinearArithmetic implements Theory {
  readonly #context: Context;
  readonly #polynomials: Polynomials;
  readonly #bounds = new Map<Term, LiteralBound>();
  #branches = 0;
  #solution: Form | undefined;

  constructor(private readonly budget: Budget) {
    this.#context = budget.context;
    this.#polynomials = new Polynomials(budget.origin, budget.context);
  }

  factsAbout(atom: Term): Theorem[] {
    const polynomials = this.#polynomials;
    const sides = argumentsOf(atom, "arithmetic", "<=", 2);
    if (!sides) return this.#explain(atom);
    const unknowns = sides.flatMap((side) => [...polynomials.formOf(side).keys()]);
    return [...new Set(unknowns.flatMap((unknown) => polynomials.atomsOf(unknown)))].flatMap(
      (term) => this.#explain(term),
    );
  }

  examine(literals: readonly Term[]): Verdict {
    const context = this.#context;
    const polynomials = this.#polynomials;
    const inequalities = literals.filter((literal) => isInequality(destNeg(literal) ?? literal));
    const bounds = inequalities.map((literal) =>
      intern(this.#bounds, literal, () => boundOf(polynomials, literal)),
    );
    this.budget.spend(STEPS_PER_LITERAL * literals.length);
    const last = this.#solution;
    if (last && bounds.every(({ form }) => valueAt(form, last) >= 0n)) return {};
    const finding = eliminate(bounds, this.budget);
    this.#solution = finding.kind === "solution" ? finding.values : undefined;
    if (finding.kind === "contradiction") {
      const { bound } = finding;
      return {
        refutation: {
          premises: literalsBehind(bound),
          prove: () => checkContradiction(context, polynomials, bound),
        },
      };
    }
    if (finding.kind !== "gap") return {};
    const { atMost, numeral } = vocabulary(context);
    const unknown = polynomials.termOf(new Map([[finding.unknown, 1n]]));
    return {
      split: () =>
        this.#branches++ < BRANCH_LIMIT ? atMost(unknown, numeral(finding.floor)) : undefined,
    };
  }

  /** The values that satisfied the literals last examined, for the atoms that have no meaning here. */
  solution(): [atom: Term, value: Term][] | undefined {
    const values = this.#solution;
    if (!values) return undefined;
    const { numeral, times } = vocabulary(this.#context);
    const unknowns = new Set([...this.#bounds.values()].flatMap(({ form }) => [...form.keys()]));
    return [...unknowns].flatMap((unknown): [Term, Term][] => {
      const atoms = this.#polynomials.atomsOf(unknown);
      const isFree = atoms.length > 1 || atoms.some((atom) => this.#explain(atom).length === 0);
      return isFree ? [[atoms.reduce(times), numeral(coefficient(values, unknown))]] : [];
    });
  }

  #explain(term: Term): Theorem[] {
    const cases = branches(this.#context, term);
    if (cases) return cases.map(({ test, equation }) => DISCH(test, equation));
    const meaning = meaningOf(term);
    return meaning && areProved(this.#context, ...meaning.theorems)
      ? meaning.facts(this.#context, stripApp(term)[1])
      : [];
  }
}

function meaningOf(term: Term): Meaning | undefined {
  const [head, args] = stripApp(term);
  const meaning = head.kind === "const" ? MEANINGS.get(qualifiedName(head.constant)) : undefined;
  return meaning?.arity === args.length && typeArgumentsOf(args[0].type, "num", "num")
    ? meaning
    : undefined;
}

/** Whether a term is a comparison of numbers, or a call of a function that has a meaning here. */
export function isInterpreted(term: Term): boolean {
  return isInequality(term) || meaningOf(term) !== undefined;
}

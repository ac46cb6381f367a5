/** Reads terms as polynomials, without proof. Each product of atoms is one unknown of a form. */
import { HolError, intern, type Term, type Theorem } from "../../kernel/index.ts";
import { TermMap, argumentsOf, destNumeral } from "../../terms/index.ts";
import { foldTree, isNumeral, joinRight, rhs } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { DEPTH_CONV } from "../rules/index.ts";
import { UNIT, combination, constantForm, type Form } from "./form.ts";
import { vocabulary } from "./laws.ts";
import { RED_CONV } from "./reduce.ts";

/** A product is multiplied out unless that gives more terms, or a higher degree, than this. */
const EXPANSION_LIMIT = 64;

/** Sorting a sum takes a number of inferences that grows with the square of its length. */
const MOST_UNKNOWNS = 600;

export class Polynomials {
  readonly #atoms: Term[] = [];
  readonly #atomNumbers = new TermMap<number>();
  /** For each unknown, the numbers of its atoms in ascending order. */
  readonly #monomials: (readonly number[])[] = [[]];
  readonly #unknowns = new Map([["", UNIT]]);
  readonly #forms = new Map<Term, Form>();

  constructor(
    private readonly origin: string,
    private readonly context: Context,
  ) {}

  formOf(root: Term): Form {
    return foldTree(root, ringOperands, (term, parts) => this.#combine(term, parts), this.#forms);
  }

  /** The place of `term` among the atoms met so far, if it is one. */
  atomNumber(term: Term): number | undefined {
    return this.#atomNumbers.get(term);
  }

  atomsOf(unknown: number): Term[] {
    return this.#monomials[unknown].map((number) => this.#atoms[number]);
  }

  /** A term for a form that has no negative coefficient. */
  termOf(form: Form): Term {
    const { plus, times, numeral } = vocabulary(this.context);
    const multiples = Array.from(form, ([unknown, value]) =>
      joinRight("termOf", [numeral(value), ...this.atomsOf(unknown)], times),
    );
    return multiples.length === 0 ? numeral(0n) : joinRight("termOf", multiples, plus);
  }

  /** ⊢ t = n,  if t is made of numerals by operations such as `**` and `DIV` */
  valueOf(term: Term): Theorem | undefined {
    if (term.variableBits !== 0) return undefined;
    const theorem = DEPTH_CONV(this.context, RED_CONV(this.context))(term);
    return isNumeral(rhs(theorem.concl)) ? theorem : undefined;
  }

  #combine(term: Term, [first, second = constantForm(1n)]: Form[]): Form {
    const isProduct = argumentsOf(term, "arithmetic", "*", 2) !== undefined;
    if (first && !isProduct) return combination([1n, first], [1n, second]);
    if (first && this.#isWorthMultiplying(first, second)) return this.#product(first, second);
    const reduced = first || isNumeral(term) ? undefined : this.valueOf(term);
    const value = destNumeral(reduced ? rhs(reduced.concl) : term);
    if (value !== undefined) return constantForm(value);
    const atom = intern(this.#atomNumbers, term, () => this.#atoms.push(term) - 1);
    return new Map([[this.#unknown([atom]), 1n]]);
  }

  #isWorthMultiplying(first: Form, second: Form): boolean {
    const degree = (form: Form): number =>
      Math.max(0, ...Array.from(form.keys(), (unknown) => this.#monomials[unknown].length));
    const staysShort =
      first.size === 1 || second.size === 1 || first.size * second.size <= EXPANSION_LIMIT;
    return staysShort && degree(first) + degree(second) <= EXPANSION_LIMIT;
  }

  #product(first: Form, second: Form): Form {
    const times = (u: number, v: number): number =>
      this.#unknown([...this.#monomials[u], ...this.#monomials[v]].sort((a, b) => a - b));
    const rows = Array.from(
      first,
      ([u, a]) => [a, new Map(Array.from(second, ([v, b]) => [times(u, v), b]))] as const,
    );
    return combination(...rows);
  }

  #unknown(monomial: readonly number[]): number {
    return intern(this.#unknowns, monomial.join(), () => {
      if (this.#monomials.length <= MOST_UNKNOWNS) return this.#monomials.push(monomial) - 1;
      throw new HolError(this.origin, `too many unknowns: the limit is ${MOST_UNKNOWNS}`);
    });
  }
}

/** The operands of a sum, product or successor. */
export function ringOperands(term: Term): readonly Term[] {
  return (
    argumentsOf(term, "arithmetic", "+", 2) ??
    argumentsOf(term, "arithmetic", "*", 2) ??
    argumentsOf(term, "num", "SUC", 1) ??
    []
  );
}

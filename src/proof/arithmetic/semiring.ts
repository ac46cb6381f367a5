/**
 * Proves equal terms that are the same polynomial, by bringing both to a normal form: a sorted
 * list `c₁ * M₁ + (… + 0)`, in which each M is a sorted list `x₁ * (… * 1)` of atoms.
 */
import { REFL, TRANS, aconv, mkApp, mkVar, type Term, type Theorem } from "../../kernel/index.ts";
import { argumentsOf, foldTree, isNumeral, numType, rand, rator, rhs } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { AP_TERM, AP_THM, MK_BINOP, SYM, lemma } from "../rules/index.ts";
import { digitsIn } from "./digits.ts";
import { law, lawOf, laws, vocabulary, type Law } from "./laws.ts";
import { ringOperands, type Polynomials } from "./polynomial.ts";

export const SEMIRING_THEOREMS = [
  ...["ADD_CLAUSES", "ADD_COMM", "ADD_ASSOC", "ADD1", "MULT_CLAUSES", "MULT_COMM", "MULT_ASSOC"],
  ...["LEFT_ADD_DISTRIB", "RIGHT_ADD_DISTRIB"],
];

/** The laws of + or *, written here with ∘ and its unit e. */
interface Monoid {
  readonly operator: Term;
  readonly unit: Term;
  /** e ∘ a = a  and  a ∘ e = a */
  readonly units: readonly Law[];
  /** (x ∘ a) ∘ b = x ∘ (a ∘ b) */
  readonly fromLeft: Law;
  /** a ∘ (x ∘ b) = x ∘ (a ∘ b) */
  readonly fromRight: Law;
}

const semiring = lemma((context) => {
  const { PLUS, TIMES, times, numeral } = vocabulary(context);
  const [a, b, c, x] = ["a", "b", "c", "x"].map((name) => mkVar(name, numType(context.signature)));
  const monoid = (operator: Term, unit: Term, prefix: string, units: Law[]): Monoid => {
    const associate = law(context, `${prefix}_ASSOC`);
    const swapped = AP_THM(AP_TERM(operator, law(context, `${prefix}_COMM`)(a, x)), b);
    const fromLeft = SYM(associate(x, a, b));
    return {
      operator,
      unit,
      units,
      fromLeft: lawOf(fromLeft),
      fromRight: lawOf(TRANS(TRANS(associate(a, x, b), swapped), fromLeft)),
    };
  };
  const sums = monoid(PLUS, numeral(0n), "ADD", laws(context, "ADD_CLAUSES"));
  const products = monoid(TIMES, numeral(1n), "MULT", laws(context, "MULT_CLAUSES").slice(2));
  const [oneTimes, timesOne] = products.units;
  const listed = (theorem: Theorem): Theorem =>
    SYM(TRANS(sums.units[1](rand(rator(theorem.concl))), theorem));
  const collected = AP_THM(AP_TERM(PLUS, SYM(law(context, "RIGHT_ADD_DISTRIB")(a, b, x))), c);
  const regrouped = TRANS(
    products.fromLeft(a, x, times(b, c)),
    AP_TERM(mkApp(TIMES, a), products.fromRight(x, b, c)),
  );
  return {
    sums,
    products,
    /** a = a * 1 + 0 */
    constant: lawOf(listed(timesOne(a))),
    /** x = 1 * (x * 1) + 0 */
    atom: lawOf(listed(TRANS(oneTimes(times(x, products.unit)), timesOne(x)))),
    /** a * x + (b * x + c) = (a + b) * x + c */
    collect: lawOf(TRANS(law(context, "ADD_ASSOC")(times(a, x), times(b, x), c), collected)),
    /** (a * x) * (b * c) = (a * b) * (x * c) */
    regroup: lawOf(TRANS(regrouped, SYM(products.fromLeft(a, b, times(x, c))))),
  };
});

/** ⊢ a = b,  for terms that `polynomials` reads as the same form */
export function proveEqual(context: Context, polynomials: Polynomials, a: Term, b: Term): Theorem {
  const normalizer = new Normalizer(context, polynomials);
  return TRANS(normalizer.normalize(a), SYM(normalizer.normalize(b)));
}

const first = (list: Term): Term => rand(rator(list));

/** Goes on from the right side of `theorem`, which is an operator applied to two terms. */
function then(
  theorem: Theorem,
  next: (left: Term, right: Term, operator: Term) => Theorem,
): Theorem {
  const term = rhs(theorem.concl);
  return TRANS(theorem, next(first(term), rand(term), rator(rator(term))));
}

class Normalizer {
  readonly #laws: ReturnType<typeof semiring>;
  readonly #done = new Map<Term, Theorem>();

  constructor(
    private readonly context: Context,
    private readonly polynomials: Polynomials,
  ) {
    this.#laws = semiring(context);
  }

  normalize(root: Term): Theorem {
    this.polynomials.formOf(root);
    const partsOf = (term: Term): readonly Term[] =>
      this.polynomials.atomNumber(term) === undefined ? ringOperands(term) : [];
    return foldTree(root, partsOf, (term, parts) => this.#combine(term, parts), this.#done);
  }

  #combine(term: Term, [left, right]: Theorem[]): Theorem {
    const { sums, products, constant, atom } = this.#laws;
    this.context.tick();
    if (right) {
      const isSum = argumentsOf(term, "arithmetic", "+", 2);
      return then(MK_BINOP(rator(rator(term)), left, right), (a, b) =>
        isSum ? this.#add(a, b) : this.#multiply(a, b),
      );
    }
    if (left) {
      const sum = then(law(this.context, "ADD1")(rand(term)), () =>
        MK_BINOP(sums.operator, left, constant(products.unit)),
      );
      return then(sum, (a, b) => this.#add(a, b));
    }
    if (isNumeral(term)) return term === sums.unit ? REFL(term) : constant(term);
    const value = this.polynomials.valueOf(term);
    return value ? TRANS(value, this.#combine(rhs(value.concl), [])) : atom(term);
  }

  /** ⊢ a ∘ b = c,  for sorted lists. `tidy` may improve each list that has been given a new head. */
  #merge(
    monoid: Monoid,
    a: Term,
    b: Term,
    compare: (x: Term, y: Term) => number,
    tidy = (theorem: Theorem) => theorem,
  ): Theorem {
    const isEmpty = (list: Term): boolean => aconv(list, monoid.unit);
    if (isEmpty(a)) return monoid.units[0](b);
    if (isEmpty(b)) return monoid.units[1](a);
    const pulled =
      compare(first(a), first(b)) <= 0
        ? monoid.fromLeft(first(a), rand(a), b)
        : monoid.fromRight(a, first(b), rand(b));
    const merged = then(pulled, (head, rest) =>
      AP_TERM(
        mkApp(monoid.operator, head),
        this.#merge(monoid, first(rest), rand(rest), compare, tidy),
      ),
    );
    return tidy(merged);
  }

  #add(a: Term, b: Term): Theorem {
    const { sums, products, collect } = this.#laws;
    const collectHeads = (theorem: Theorem): Theorem => {
      const [head, rest] = [first(rhs(theorem.concl)), rand(rhs(theorem.concl))];
      if (rest === sums.unit || !aconv(rand(head), rand(first(rest)))) return theorem;
      const collected = TRANS(
        theorem,
        collect(first(head), rand(head), first(first(rest)), rand(rest)),
      );
      return then(collected, (multiple, others) => {
        const total = digitsIn(this.context).calculate(first(multiple));
        return MK_BINOP(
          sums.operator,
          AP_THM(AP_TERM(products.operator, total), rand(multiple)),
          REFL(others),
        );
      });
    };
    return this.#merge(
      sums,
      a,
      b,
      (x, y) => this.#compareMonomials(rand(x), rand(y)),
      collectHeads,
    );
  }

  #multiply(a: Term, b: Term): Theorem {
    const { context } = this;
    if (a === this.#laws.sums.unit) return laws(context, "MULT_CLAUSES")[0](b);
    const spread = law(context, "RIGHT_ADD_DISTRIB")(first(a), rand(a), b);
    const parts = then(spread, (_, __, plus) =>
      MK_BINOP(plus, this.#scale(first(a), b), this.#multiply(rand(a), b)),
    );
    return then(parts, (x, y) => this.#add(x, y));
  }

  /** Multiplying by one monomial keeps a list sorted. */
  #scale(multiple: Term, list: Term): Theorem {
    const { context } = this;
    const { sums, products, regroup } = this.#laws;
    if (list === sums.unit) return laws(context, "MULT_CLAUSES")[1](multiple);
    const regrouped = regroup(
      first(multiple),
      rand(multiple),
      first(first(list)),
      rand(first(list)),
    );
    const head = then(regrouped, (factor, atoms, times) => {
      const merged = this.#merge(
        products,
        first(atoms),
        rand(atoms),
        (x, y) => this.#rank(x) - this.#rank(y),
      );
      return MK_BINOP(times, digitsIn(context).calculate(factor), merged);
    });
    const spread = law(context, "LEFT_ADD_DISTRIB")(multiple, first(list), rand(list));
    return TRANS(spread, MK_BINOP(sums.operator, head, this.#scale(multiple, rand(list))));
  }

  #rank(atom: Term): number {
    return this.polynomials.atomNumber(atom) as number;
  }

  /** By degree, and then by the first atoms that differ. */
  #compareMonomials(a: Term, b: Term): number {
    const [xs, ys] = [a, b].map((monomial) => {
      const ranks: number[] = [];
      for (let rest = monomial; !isNumeral(rest); rest = rand(rest))
        ranks.push(this.#rank(first(rest)));
      return ranks;
    });
    return (
      xs.length - ys.length ||
      (xs.map((x, i) => x - ys[i]).find((difference) => difference !== 0) ?? 0)
    );
  }
}

/**
 * Proves sums and products of strings of digits, which are built from `ZERO`, `BIT1 n` = 2n + 1
 * and `BIT2 n` = 2n + 2. The digits say which lemma comes next, so there is no search.
 */
import { ASSUME, DISCH, REFL, TRANS, mkApp, mkEq, mkVar } from "../../kernel/index.ts";
import type { App, Term, Theorem } from "../../kernel/index.ts";
import { argumentsOf, constantAt, destDigits, mkDigits, rand, rhs } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { AP_TERM, AP_THM, MK_BINOP, SYM, lemma } from "../rules/index.ts";
import { blockwise, isDigit, type BlockLemma } from "./blocks.ts";
import { law, lawOf, laws, vocabulary, type Law, type Vocabulary } from "./laws.ts";

export const DIGIT_THEOREMS = [
  "NUMERAL_DEF",
  "ALT_ZERO",
  "SUC_BITS",
  "ADD_BITS",
  "MULT_BITS",
  "MULT_COMM",
];

export const digitsIn = lemma((context) => new Digits(context));

class Digits {
  readonly #words: Vocabulary;
  readonly #zero: Term;
  readonly #one: Term;
  readonly #two: Term;
  readonly #successors: Law[];
  readonly #sums: Law[];
  /** ⊢ SUC (… (SUC (m + n))) = p,  with as many SUCs as the carry */
  readonly #sum = blockwise({
    derive: (m, n, carry) => this.#blockLemma(m, n, carry),
    finish: (m, n, carry) =>
      this.#carried(carry, m === this.#zero ? this.#sums[0](n) : this.#sums[1](m)),
  });

  constructor(private readonly context: Context) {
    this.#words = vocabulary(context);
    [this.#zero, this.#one, this.#two] = ["ZERO", "BIT1", "BIT2"].map((name) =>
      constantAt(context.signature, "arithmetic", name),
    );
    this.#successors = laws(context, "SUC_BITS");
    this.#sums = laws(context, "ADD_BITS");
  }

  /** ⊢ t = d,  for a term t that is made of digits and numerals by SUC, + and * */
  evaluate(term: Term): Theorem {
    if (term === this.#zero || isDigit(term)) return REFL(term);
    if (term.kind !== "app") return SYM(law(this.context, "ALT_ZERO")());
    if (term.rator === this.#words.SUC) return this.#carried(1, this.evaluate(term.rand));
    if (term.rator.kind !== "app") return law(this.context, "NUMERAL_DEF")(term.rand);
    const [operator, m, n] = [term.rator.rator, term.rator.rand, term.rand];
    const operate = (a: Term, b: Term): Theorem =>
      operator === this.#words.PLUS ? this.#sum(a, b, 0) : this.#product(a, b);
    if (isDigit(m) && isDigit(n)) return operate(m, n);
    const [left, right] = [this.evaluate(m), this.evaluate(n)];
    return TRANS(MK_BINOP(operator, left, right), operate(rhs(left.concl), rhs(right.concl)));
  }

  /** As `evaluate`, but the result is a numeral. */
  calculate(term: Term): Theorem {
    const value = this.evaluate(term);
    const digits = rhs(value.concl);
    const { context } = this;
    return TRANS(
      value,
      digits === this.#zero ? law(context, "ALT_ZERO")() : SYM(law(context, "NUMERAL_DEF")(digits)),
    );
  }

  /** ⊢ SUC n = p.  If the digits of n stop at some other term, the carry waits there. */
  #successor(n: Term): Theorem {
    const [ofZero, ofOne, ofTwo] = this.#successors;
    const tails: Term[] = [];
    let rest = n;
    while (rest.kind === "app" && rest.rator === this.#two) tails.push((rest = rest.rand));
    let last = isDigit(rest) ? ofOne(rest.rand) : undefined;
    last ??= rest === this.#zero ? ofZero() : REFL(this.#words.suc(rest));
    return tails.reduceRight(
      (higher, tail) => TRANS(ofTwo(tail), AP_TERM(this.#one, higher)),
      last,
    );
  }

  /** ⊢ t = n  ⟹  ⊢ SUC (… (SUC t)) = p */
  #carried(carry: number, theorem: Theorem): Theorem {
    if (carry === 0) return theorem;
    return this.#carried(
      carry - 1,
      TRANS(AP_TERM(this.#words.SUC, theorem), this.#successor(rhs(theorem.concl))),
    );
  }

  /** ⊢ m + n = p,  a digit at a time, for digits that end in variables */
  #openSum(m: Term, n: Term): Theorem {
    if (!isDigit(m) || !isDigit(n)) return REFL(this.#words.plus(m, n));
    const clause = (m.rator === this.#two ? 2 : 0) + (n.rator === this.#two ? 1 : 0);
    const step = this.#sums[2 + clause](m.rand, n.rand);
    const higher = this.#carried(Math.sign(clause), this.#openSum(m.rand, n.rand));
    return TRANS(step, AP_TERM(clause % 3 === 0 ? this.#two : this.#one, higher));
  }

  /** ⊢ SUC (… (m + n)) = p ⇒ SUC (… (block m + block n)) = block p */
  #blockLemma(m: Term, n: Term, carry: number): BlockLemma {
    const sum = this.#carried(carry, this.#openSum(m, n));
    const low: Term[] = [];
    let rest = rhs(sum.concl);
    for (; isDigit(rest); rest = rest.rand) low.push(rest.rator);
    const premise = mkEq(rest, mkVar("p", m.type));
    let carryOut = 0;
    for (; argumentsOf(rest, "num", "SUC", 1); rest = rand(rest)) carryOut++;
    const named = low.reduceRight((higher, digit) => AP_TERM(digit, higher), ASSUME(premise));
    return { carry: carryOut, law: lawOf(DISCH(premise, TRANS(sum, named))) };
  }

  /** ⊢ m * n = p,  with one sum for each digit of the shorter operand */
  #product(m: Term, n: Term): Theorem {
    const { context } = this;
    if (m.size > n.size) return TRANS(law(context, "MULT_COMM")(m, n), this.#product(n, m));
    const [byZero, oddByOdd, oddByEven] = laws(context, "MULT_BITS");
    if (!isDigit(n) || m === this.#zero) return byZero(n);
    const digits: App[] = [];
    for (let rest = m; isDigit(rest); rest = rest.rand) digits.push(rest);
    const byEven = digits.some(({ rator }) => rator === this.#two)
      ? this.#evenMultiples(n)
      : undefined;
    return digits.reduceRight((higher, { rator, rand: tail }) => {
      context.tick();
      // digit tail * n = digit′ (tail * n + addend)
      const step =
        byEven && rator === this.#two
          ? byEven(tail)
          : (n.rator === this.#one ? oddByOdd : oddByEven)(tail, n.rand);
      const { rator: digit, rand: total } = rhs(step.concl) as App;
      const known = AP_THM(AP_TERM(this.#words.PLUS, higher), rand(total));
      return TRANS(
        step,
        AP_TERM(digit, TRANS(known, this.#sum(rhs(higher.concl), rand(total), 0))),
      );
    }, byZero(n));
  }

  /** ⊢ BIT2 m * n = BIT2 (m * n + k),  for any m, where k is the predecessor of n */
  #evenMultiples(n: Term): Law {
    const { PLUS, TIMES } = this.#words;
    const m = mkVar("m", n.type);
    const k = mkDigits(this.context.signature, (destDigits(n) as bigint) - 1n);
    const timesN = (factor: Term): Theorem => AP_TERM(mkApp(TIMES, factor), successor);
    const successor = TRANS(this.#successor(k), REFL(n));
    const general = laws(this.context, "MULT_BITS")[3](m, k);
    const right = AP_TERM(this.#two, AP_THM(AP_TERM(PLUS, timesN(m)), k));
    return lawOf(TRANS(SYM(timesN(mkApp(this.#two, m))), TRANS(general, right)));
  }
}

/**
 * Arithmetic on numerals. Sums and products are proved digit by digit. For any other operation
 * the answer is worked out with `bigint`, and a lemma of the theory `numeral` turns a sum,
 * product or comparison into a proof of it.
 */
import { INST, MK_COMB, MP, REFL, TRANS, intern, mkVar } from "../../kernel/index.ts";
import type { Constant, Term, Theorem } from "../../kernel/index.ts";
import { destEq, destImp, destNumeral, lhs, mkDigits } from "../../terms/index.ts";
import { qualifiedName, rand, rhs, stripApp } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { BODY_CONJUNCTS, EQT_INTRO, SYM, chain, lemma, type Conv } from "../rules/index.ts";
import { lowDigit } from "./blocks.ts";
import { DIGIT_THEOREMS, digitsIn } from "./digits.ts";
import { areProved, law, vocabulary } from "./laws.ts";
import { proveOrder } from "./order.ts";

/** A product, power or factorial of more bits than this is left as it is. */
const BIT_LIMIT = 16_384;

/** A clause of an operation's lemma, and values for its variables other than the operands. */
type Certificate = readonly [clause: number, witnesses: Readonly<Record<string, bigint>>];

interface Operation {
  readonly arity: number;
  readonly prove: (context: Context, term: Term, values: bigint[]) => Theorem | undefined;
}

const bits = (value: bigint): number => value.toString(2).length;

const either = (isFirst: boolean): Certificate => [isFirst ? 0 : 1, {}];
const atMost = (m: bigint, n: bigint): Certificate => either(m <= n);
const below = (m: bigint, n: bigint): Certificate => either(m < n);
const halved = (m: bigint): Certificate => [Number(m % 2n), { q: m / 2n }];
const divided = (m: bigint, n: bigint): Certificate =>
  n === 0n ? [1, {}] : [0, { q: m / n, r: m % n }];

const unequal = certified(2, "EQ_OF_DIGITS", below);

const OPERATIONS = new Map<string, Operation>([
  ["num$SUC", { arity: 1, prove: calculated }],
  ["arithmetic$+", { arity: 2, prove: calculated }],
  [
    "arithmetic$*",
    {
      arity: 2,
      prove: (context, term, [m, n]) =>
        bits(m * n) > BIT_LIMIT ? undefined : calculated(context, term),
    },
  ],
  [
    "min$=",
    {
      arity: 2,
      prove: (context, term, [m, n]) =>
        m === n ? EQT_INTRO(context, REFL(rand(term))) : unequal.prove(context, term, [m, n]),
    },
  ],
  ["prim_rec$PRE", certified(1, "PRE_OF_DIGITS", (m) => (m > 0n ? [0, { d: m - 1n }] : [1, {}]))],
  ["prim_rec$<", certified(2, "LT_OF_DIGITS", below)],
  ["arithmetic$<=", certified(2, "LE_OF_DIGITS", atMost)],
  ["arithmetic$>", certified(2, "GT_OF_DIGITS", (m, n) => below(n, m))],
  ["arithmetic$>=", certified(2, "GE_OF_DIGITS", (m, n) => atMost(n, m))],
  ["arithmetic$-", certified(2, "SUB_OF_DIGITS", (m, n) => (m > n ? [0, { d: m - n }] : [1, {}]))],
  ["arithmetic$MIN", certified(2, "MIN_OF_DIGITS", atMost)],
  ["arithmetic$MAX", certified(2, "MAX_OF_DIGITS", atMost)],
  ["arithmetic$EVEN", certified(1, "EVEN_OF_DIGITS", halved)],
  ["arithmetic$ODD", certified(1, "ODD_OF_DIGITS", halved)],
  ["arithmetic$DIV2", certified(1, "DIV2_OF_DIGITS", halved)],
  ["arithmetic$DIV", certified(2, "DIV_OF_DIGITS", divided)],
  ["arithmetic$MOD", certified(2, "MOD_OF_DIGITS", divided)],
  ["arithmetic$EXP", { arity: 2, prove: power }],
  ["arithmetic$FACT", { arity: 1, prove: factorial }],
]);

/** How many numerals `constant` takes, if it is an operation on them. */
export function reducibleArity(constant: Constant): number | undefined {
  return OPERATIONS.get(qualifiedName(constant))?.arity;
}

/** One operation on numerals. It does not apply until the lemmas that it needs are there. */
export function RED_CONV(context: Context): Conv {
  return (term) => {
    if (term.kind !== "app" || term.variableBits !== 0) return undefined;
    const [head, args] = stripApp(term);
    const operation =
      head.kind === "const" ? OPERATIONS.get(qualifiedName(head.constant)) : undefined;
    if (operation?.arity !== args.length) return undefined;
    const values = args.map(destNumeral);
    if (!values.every((value) => value !== undefined) || !areProved(context, ...DIGIT_THEOREMS))
      return undefined;
    return operation.prove(context, term, values);
  };
}

function calculated(context: Context, term: Term): Theorem {
  return digitsIn(context).calculate(term);
}

function certified(
  arity: number,
  name: string,
  certify: (m: bigint, n: bigint) => Certificate,
): Operation {
  const prove = (context: Context, term: Term, [m, n]: bigint[]): Theorem | undefined => {
    const [clause, witnesses] = certify(m, n);
    const digits = Object.entries(witnesses).map(([key, value]) => [
      key,
      mkDigits(context.signature, value),
    ]);
    return withNumerals(context, term, (operands) => {
      const general = clausesOf(context, name)?.[clause];
      return general && checked(context, general, { ...operands, ...Object.fromEntries(digits) });
    });
  };
  return { arity, prove };
}

type Digits = Readonly<Record<string, Term>>;

/** Lets `prove` see every numeral, 0 too, as `NUMERAL` of some digits, called `m` and `n`. */
function withNumerals(
  context: Context,
  term: Term,
  prove: (operands: Digits) => Theorem | undefined,
): Theorem | undefined {
  const [head, args] = stripApp(term);
  const { zero, spelled } = zeroIn(context);
  const [m, n = m] = args.map((arg) => (arg.kind === "app" ? arg.rand : zero));
  const theorem = prove({ m, n });
  if (!theorem) return undefined;
  const before = args.every(({ kind }) => kind === "app")
    ? undefined
    : args.reduce((f, arg) => MK_COMB(f, arg.kind === "app" ? REFL(arg) : spelled), REFL(head));
  const result = rhs(theorem.concl);
  return chain(
    chain(before, theorem),
    result.kind === "app" && result.rand === zero ? SYM(spelled) : undefined,
  );
}

/** ZERO, and ⊢ 0 = NUMERAL ZERO */
const zeroIn = lemma((context) => {
  const definition = law(context, "ALT_ZERO")();
  const zero = lhs(definition.concl);
  return { zero, spelled: SYM(TRANS(law(context, "NUMERAL_DEF")(zero), definition)) };
});

const opened = lemma(() => new WeakMap<Theorem, Theorem[]>());

function clausesOf(context: Context, name: string): Theorem[] | undefined {
  const theorem = context.findTheorem("numeral", name);
  return theorem && intern(opened(context), theorem, () => BODY_CONJUNCTS(context, theorem));
}

function instantiated(general: Theorem, digits: Digits): Theorem {
  return INST(
    Object.entries(digits).map(([name, term]) => [mkVar(name, term.type), term]),
    general,
  );
}

/** An instance of a lemma, whose premises are calculations and comparisons. */
function checked(context: Context, general: Theorem, digits: Digits): Theorem {
  let theorem = instantiated(general, digits);
  for (let parts = destImp(theorem.concl); parts; parts = destImp(theorem.concl)) {
    const sum = destEq(parts[0])?.[0];
    theorem = MP(theorem, sum ? digitsIn(context).evaluate(sum) : proveOrder(context, parts[0]));
  }
  return theorem;
}

/** ⊢ t = NUMERAL p  ⟹  ⊢ t′ = NUMERAL q,  by a clause whose last premise gives q */
function advanced(context: Context, clause: Theorem, previous: Theorem, digits: Digits): Theorem {
  const step = MP(instantiated(clause, { ...digits, p: rand(rhs(previous.concl)) }), previous);
  const [premise] = destImp(step.concl) as [Term, Term];
  const value = digitsIn(context).evaluate(lhs(premise));
  return MP(instantiated(step, { q: rhs(value.concl) }), value);
}

/** By repeated squaring, from the highest digit of the exponent down. */
function power(context: Context, term: Term, [base, exponent]: bigint[]): Theorem | undefined {
  const clauses = clausesOf(context, "EXP_OF_DIGITS");
  if (!clauses || (base > 1n && BigInt(bits(base - 1n)) * exponent > BIT_LIMIT)) return undefined;
  return withNumerals(context, term, ({ m, n }) => {
    const steps: Term[] = [];
    for (let rest = n; rest.kind === "app"; rest = rest.rand) steps.push(rest);
    return steps.reduceRight(
      (higher, digits) => {
        const clause = clauses[lowDigit(digits)];
        return advanced(context, clause, higher, { m, n: rand(digits) });
      },
      instantiated(clauses[0], { m }),
    );
  });
}

function factorial(context: Context, term: Term, [value]: bigint[]): Theorem | undefined {
  const clauses = clausesOf(context, "FACT_OF_DIGITS");
  if (!clauses || BigInt(bits(value)) * value > BIT_LIMIT) return undefined;
  return withNumerals(context, term, () => {
    let theorem = clauses[0];
    for (let i = 0n; i < value; i++) {
      const [m, n] = [i + 1n, i].map((each) => mkDigits(context.signature, each));
      const successor = digitsIn(context).evaluate(vocabulary(context).suc(n));
      theorem = advanced(context, MP(instantiated(clauses[1], { m, n }), successor), theorem, {});
    }
    return theorem;
  });
}

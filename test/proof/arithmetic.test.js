import test from "ava";
import fc from "fast-check";
import { HolError, aconv } from "../../src/kernel/index.ts";
import { ARITH_CONV, DECIDE, DECIDE_TAC, REDUCE_CONV } from "../../src/proof/arithmetic/index.ts";
import { AC, Excl, SIMP_CONV, boss_ss } from "../../src/proof/simp/index.ts";
import { destNumeral, isFalse, isTrue, rhs } from "../../src/terms/index.ts";
import { printTerm } from "../../src/elaborate/back/print.ts";
import { provedContext } from "../support/proved.js";

const context = provedContext();
const show = (term) => printTerm(term, context.environment, { symbols: "ascii" });

function valueOf(text) {
  const value = rhs(REDUCE_CONV(context)(context.term(text)).concl);
  return isTrue(value) || isFalse(value) ? isTrue(value) : destNumeral(value);
}

const factorial = (n) => (n === 0n ? 1n : n * factorial(n - 1n));

const OPERATIONS = {
  "SUC m": (m) => m + 1n,
  "PRE m": (m) => (m > 0n ? m - 1n : 0n),
  "m + n": (m, n) => m + n,
  "m - n": (m, n) => (m > n ? m - n : 0n),
  "m * n": (m, n) => m * n,
  "m DIV n": (m, n) => (n > 0n ? m / n : 0n),
  "m MOD n": (m, n) => (n > 0n ? m % n : m),
  "DIV2 m": (m) => m / 2n,
  "m < n": (m, n) => m < n,
  "m <= n": (m, n) => m <= n,
  "m > n": (m, n) => m > n,
  "m >= n": (m, n) => m >= n,
  "m = n": (m, n) => m === n,
  "EVEN m": (m) => m % 2n === 0n,
  "ODD m": (m) => m % 2n === 1n,
  "MIN m n": (m, n) => (m < n ? m : n),
  "MAX m n": (m, n) => (m < n ? n : m),
  "m ** (n MOD 7)": (m, n) => m ** (n % 7n),
  "FACT (m MOD 20)": (m) => factorial(m % 20n),
};

const naturals = fc.oneof(fc.bigInt(0n, 4n), fc.bigInt(0n, 300n), fc.bigInt(0n, 2n ** 40n));

test("arithmetic on numerals agrees with bigint", (t) => {
  const property = fc.property(naturals, naturals, (m, n) => {
    for (const [pattern, operation] of Object.entries(OPERATIONS)) {
      const text = pattern.replace("m", m).replace("n", n);
      t.is(valueOf(text), operation(m, n), text);
    }
  });
  fc.assert(property, {
    seed: 1,
    numRuns: 40,
    examples: [
      [0n, 0n],
      [77n, 77n],
    ],
  });
});

test("numbers of hundreds of bits are multiplied and divided", (t) => {
  const [m, n] = [3n ** 160n, 5n ** 100n];
  t.is(valueOf(`(${m} * ${n} + 7) DIV ${n}`), m);
});

test("a power that is too large is left as it is", (t) => {
  t.is(valueOf("2 ** 1000000"), undefined);
  t.is(valueOf("1 ** 1000000"), 1n);
});

const FACTS = [
  "!m n. m <= n \\/ n < m",
  "2 * x <> 2 * y + 1",
  "x - y - z = x - (y + z)",
  "PRE (SUC n) = n",
  "MIN a b + MAX a b = a + b",
  "(x + y) * (x + y) = x * x + 2 * x * y + y * y",
  "x MOD 4 = 0 ==> EVEN x",
  "(x + y) MOD 3 = (x MOD 3 + y MOD 3) MOD 3",
  "x DIV 2 DIV 3 = x DIV 6",
  "0 < n ==> x MOD n < n",
  "x * 2 ** 3 = 8 * x",
  "(if p then 1 else 2) < 3",
  "f x < 3 ==> f x = 0 \\/ f x = 1 \\/ f x = 2",
  "(?k. n = 2 * k) ==> n <> 1",
  "?x y. 3 * x + 5 * y = 22",
  "3 * x + 5 * y <> 7",
  // It has solutions in fractions, and rounding alone does not exclude them.
  "~(27 <= 11 * x + 13 * y /\\ 11 * x + 13 * y <= 45 /\\ 9 * y <= 7 * x + 10 /\\ 7 * x <= 4 + 9 * y)",
];

for (const text of FACTS) {
  test(`DECIDE proves ${text}`, (t) => {
    const theorem = DECIDE(context, context.term(text));
    t.true(aconv(theorem.concl, context.term(text)));
    t.deepEqual(theorem.hyps, []);
  });
}

test("DECIDE refuses a false formula with values that break it", (t) => {
  const { culprits } = t.throws(() => DECIDE(context, context.term("!x y. x - y + y = x")));
  t.deepEqual(culprits.map(show).sort(), ["x = 0", "y = 1"]);
});

test("DECIDE_TAC keeps only the assumptions that it needs", (t) => {
  const assumptions = ["a < b", "c = 1 \\/ P c", "b < c"].map((text) => context.term(text));
  const goal = { assumptions, conclusion: context.term("a + 2 <= c") };
  t.deepEqual(DECIDE_TAC(goal, context).justify([]).hyps.map(show).sort(), ["a < b", "b < c"]);
});

test("ARITH_CONV settles a formula either way, or not at all", (t) => {
  const settled = (text) => ARITH_CONV(context)(context.term(text));
  t.true(isTrue(rhs(settled("x < x + 1").concl)));
  t.true(isFalse(rhs(settled("x + 1 < x").concl)));
  t.is(settled("x < y"), undefined);
});

const node = (text, at) => ({ text: `(${text})`, at });
const BINARY = ["m + n", "m - n", "MIN m n"];
const BY_CONSTANT = ["m * n", "m DIV n", "m MOD n"];

function applied(patterns, left, right) {
  return fc.tuple(fc.constantFrom(...patterns), left, right).map(([pattern, a, b]) =>
    node(
      pattern.replace(/\b[mn]\b/g, (name) => (name === "m" ? a : b).text),
      (values) => OPERATIONS[pattern](a.at(values), b.at(values)),
    ),
  );
}

const constants = fc.bigInt(1n, 5n).map((value) => node(value, () => value));
const { number } = fc.letrec((tie) => ({
  number: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(
      constants,
      fc.constantFrom("x", "y").map((name) => node(name, (values) => values[name])),
    ),
    applied(BINARY, tie("number"), tie("number")),
    applied(BY_CONSTANT, tie("number"), constants),
  ),
}));
const comparisons = applied(["m < n", "m <= n", "m = n"], number, number);

test("DECIDE proves just the bounded formulas that are true", (t) => {
  const points = Array.from({ length: 25 }, (_, i) => ({ x: BigInt(i % 5), y: BigInt(i) / 5n }));
  const property = fc.property(comparisons, comparisons, (p, q) => {
    const goal = context.term(`x < 5 /\\ y < 5 /\\ ${p.text} ==> ${q.text}`);
    if (points.every((values) => !p.at(values) || q.at(values)))
      t.true(aconv(DECIDE(context, goal).concl, goal));
    else t.throws(() => DECIDE(context, goal), { instanceOf: HolError, message: /not provable/ });
  });
  fc.assert(property, { seed: 1, numRuns: 80 });
});

const law = (name) => context.theorem("arithmetic", name);

// Without hints, these are also HOL4's answers.
const SIMPLIFICATIONS = [
  ["y + 1 + x + 2", "x + (y + 3)"],
  ["x + x", "2 * x"],
  ["y * 3 * x", "3 * (x * y)"],
  ["f b + a + LENGTH l + 2 * z + b * c", "a + (2 * z + (f b + (LENGTH l + b * c)))"],
  ["x + y = z + x", "y = z"],
  ["x + 1 - 3", "x - 2"],
  ["x + y - x", "y"],
  ["x - y - z", "x - (y + z)"],
  ["x < 3 \\/ 2 < x", "T"],
  ["x < y /\\ P x ==> Q (y = 0)", "x < y /\\ P x ==> Q F"],
  ["y + x", "y + x", [Excl("ARITH_NORM")]],
  ["x + (y + z)", "x + y + z", [law("ADD_ASSOC")]],
  ["z + y + x", "x + (y + z)", [AC(law("ADD_COMM"), law("ADD_ASSOC"))]],
];

test("the simplifier gathers, cancels and decides", (t) => {
  for (const [text, simpler, hints = []] of SIMPLIFICATIONS) {
    t.is(show(rhs(SIMP_CONV(context, boss_ss, hints)(context.term(text)).concl)), simpler);
  }
});

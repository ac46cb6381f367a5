import { readFileSync } from "node:fs";
import test from "ava";
import fc from "fast-check";
import { ASSUME, HolError, aconv } from "../../src/kernel/index.ts";
import { ASM_MESON_TAC, MESON_TAC, METIS_PROVE } from "../../src/proof/meson/index.ts";
import { TAUT } from "../../src/proof/propositional/tautology.ts";
import { postulate } from "../../src/proof/rules/index.ts";
import { splitFile } from "../../src/script/split/split.ts";
import { Interrupt } from "../../src/theory/interrupt.ts";
import { boolContext } from "../support/contexts.js";

const context = boolContext();
const prove = (text, lemmas = []) => METIS_PROVE(context, lemmas, context.term(text));

function provesExactly(t, text, lemmas) {
  const theorem = prove(text, lemmas);
  t.true(aconv(theorem.concl, context.term(text)), text);
  t.deepEqual(theorem.hyps, [], text);
}

test("Pelletier's problems 1 to 46", (t) => {
  const source = readFileSync("fixtures/proof/pelletier.hol", "utf8");
  const { blocks } = splitFile(source, "terms");
  t.is(blocks.length, 46);
  for (const { body } of blocks) provesExactly(t, source.slice(body.start, body.end));
});

const GROUP = `(∀x y z. m (m x y) z = m x (m y z)) ∧ (∀x. m e x = x) ∧ (∀x. m (i x) x = e)`;

const THEOREMS = {
  "symmetry and transitivity": "a = b ∧ c = b ∧ c = d ⇒ d = a",
  congruence: "f (f (f a)) = a ∧ f (f (f (f (f a)))) = a ⇒ f a = a",
  "equations under a disjunction": "(a = b ∨ c = d) ∧ (a = c ∨ b = d) ⇒ a = d ∨ b = c",
  "a right inverse in a group": `${GROUP} ⇒ ∀x. m x (i x) = e`,
  "the inverse of a product": `${GROUP} ⇒ ∀x y. i (m x y) = m (i y) (i x)`,
  "a group of exponent two is commutative": `${GROUP} ∧ (∀x. m x x = e) ⇒ ∀x y. m x y = m y x`,
  "associativity and commutativity":
    "(∀x y. m x y = m y x) ∧ (∀x y z. m (m x y) z = m x (m y z)) ⇒ m (m a b) (m c d) = m (m d b) (m c a)",
  "a type with one element": "(∀x y:'a. x = y) ∧ P (a:'a) ⇒ P b",
  "Skolem functions": "∀P. (∀x. ∃y. P x y) ⇔ ∃f. ∀x. P x (f x)",
  "partial application": "f a = g ∧ P (f a b) ⇒ P (g b)",
  "a quantified predicate": "(∀P. P a ⇒ P b) ∧ R c a ⇒ R c b",
  "formulas as arguments": "P (p ∧ q) ⇒ P (q ∧ p)",
  "three booleans": "∀f:bool -> bool. f (f (f x)) = f x",
  "quantified booleans": "(∀p. ∃q. p ⇔ ¬q) ∧ ¬∀p. p",
  "unique existence": "(∃!x. P x) ∧ P a ∧ P b ⇒ a = b",
  "a redex": "(λx. P x ∧ Q x) a ⇒ Q a",
  let: "(let y = f x in P y) ⇒ ∃z. P z",
  "a quantifier without a binder": "$! P ⇒ $? P",
  "abstractions of one shape": "(∀f (y:'a). P (λx. f x y)) ⇒ P (λz. g z (h c : 'a))",
  "what an abstraction does": "(∀f. Q f ⇒ f a) ∧ Q (λx. P x ∧ R x) ⇒ R a",
  "equality with one operand": "(∀x:'a. Q ($= x)) ⇒ Q ($= (a:'a))",
  extensionality: "(∀x y. f x y = g x y) ⇒ f = g",
  "an operator as an argument": "(∀R. Q R ⇒ R a b) ∧ Q $= ⇒ a = b",
};

for (const [name, text] of Object.entries(THEOREMS)) test(name, (t) => provesExactly(t, text));

test("a polymorphic lemma is used at several types", (t) => {
  const local = boolContext();
  local.newConstant("twin", local.type("'a -> 'a"));
  const lemma = postulate(local, "twin_twin", local.term("∀x. twin (twin x) = x"));
  const goal = local.term("twin (twin (f (twin (twin (x:'b))))) = (f x : ind)");
  t.true(aconv(METIS_PROVE(local, [lemma], goal).concl, goal));
});

test("the variables of a lemma's hypotheses are not instantiated", (t) => {
  t.throws(() => prove("P (b:'a) : bool", [ASSUME(context.term("P (a:'a) : bool"))]), {
    message: /does not follow/,
  });
});

test("only ASM_MESON_TAC uses the assumptions", (t) => {
  const assumption = context.term("∀x:'a. P x");
  const goal = { assumptions: [assumption], conclusion: context.term("P (a:'a) : bool") };
  t.deepEqual(ASM_MESON_TAC([])(goal, context).justify([]).hyps, [assumption]);
  t.deepEqual(t.throws(() => MESON_TAC([])(goal, context)).goals, [goal]);
});

const ENDLESS = `${GROUP} ∧ (∀x. m x (m x x) = e) ⇒ ∀x y. m x y = m y x`;

test("a false goal is given up", (t) => {
  t.throws(() => prove("(∃x. P x) ⇒ ∀x. P x"), { message: /does not follow/ });
  t.throws(() => prove(ENDLESS), { message: /within the limit of \d+ search steps/ });
});

test("the search can be interrupted", (t) => {
  let isAsked = false;
  const local = boolContext({ interrupted: () => isAsked });
  isAsked = true;
  t.throws(() => METIS_PROVE(local, [], local.term(ENDLESS)), { instanceOf: Interrupt });
});

test("the trace tells of each deepening step", (t) => {
  const lines = [];
  const local = boolContext({ print: (line) => lines.push(line) });
  const goal = local.term("(∀x. P x ⇒ Q x) ∧ P a ⇒ Q a");
  METIS_PROVE(local, [], goal);
  t.deepEqual(lines.splice(0), ["Meson search level: .."]);
  local.settings.withTrace("meson", 0, () => METIS_PROVE(local, [], goal));
  t.deepEqual(lines, []);
  local.settings.withTrace("meson", 2, () => METIS_PROVE(local, [], goal));
  t.is(lines[0], "0 inferences so far. Searching with maximum size 0.");
  t.regex(lines.at(-1), /^Internal goal solved with \d+ MESON inferences\.$/);
});

const CONNECTIVES = {
  "∧": (p, q) => p && q,
  "∨": (p, q) => p || q,
  "⇒": (p, q) => !p || q,
  "⇔": (p, q) => p === q,
};

const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 5, depthSize: "xlarge" },
    fc.constantFrom(0, 1, 2).map((i) => ({ text: `p${i}`, at: (row) => Boolean((row >> i) & 1) })),
    tie("formula").map((p) => ({ text: `¬${p.text}`, at: (row) => !p.at(row) })),
    ...Object.entries(CONNECTIVES).map(([symbol, truth]) =>
      fc.tuple(tie("formula"), tie("formula")).map(([p, q]) => ({
        text: `(${p.text} ${symbol} ${q.text})`,
        at: (row) => truth(p.at(row), q.at(row)),
      })),
    ),
  ),
}));

function succeeds(attempt) {
  try {
    return attempt().hyps.length === 0;
  } catch (error) {
    if (error instanceof HolError && /tautology|no proof/.test(error.reason)) return false;
    throw error;
  }
}

test("TAUT and MESON agree with truth tables", (t) => {
  const property = fc.property(formula, formula, (p, q) => {
    const isValid = [0, 1, 2, 3, 4, 5, 6, 7].every((row) => !p.at(row) || q.at(row));
    const goal = context.term(`${p.text} ⇒ ${q.text}`);
    t.is(
      succeeds(() => TAUT(context, goal)),
      isValid,
    );
    t.is(
      succeeds(() => METIS_PROVE(context, [], goal)),
      isValid,
    );
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

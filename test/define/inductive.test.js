import { readdirSync, readFileSync } from "node:fs";
import test from "ava";
import fc from "fast-check";
import { matchesGolden } from "../support/golden.js";
import { proveText } from "../support/proved.js";

const FIXTURES = "fixtures/inductive";

const inductive = (name, rules) => `Inductive ${name}:\n${rules}\nEnd\n`;
const theorem = (name, statement, proof) =>
  `Theorem ${name}:\n  ${statement}\nProof\n  ${proof}\nQED\n`;
const verdicts = (text, options) =>
  proveText(text, options).report.blocks.map(({ status, message }) => message ?? status);

for (const file of readdirSync(FIXTURES).filter((name) => name.endsWith(".hol"))) {
  test(`the theorems of ${file}`, (t) => {
    const { blocks } = proveText(readFileSync(`${FIXTURES}/${file}`, "utf8")).report;
    t.deepEqual([...new Set(blocks.map(({ status, message }) => message ?? status))], ["proved"]);
    const lines = blocks
      .filter(({ kind }) => kind === "inductive")
      .flatMap(({ theorems, diagnostics }) => [
        ...diagnostics.map(({ severity, message }) => `${severity}: ${message}`),
        ...theorems.map(([name, statement]) => `${name}: ${statement}`),
      ]);
    matchesGolden(t, `${FIXTURES}/${file.replace(/hol$/, "golden")}`, `${lines.join("\n")}\n`);
  });
}

const REFUSED = [
  [
    "∀n. ¬r n ⇒ r (n + 1)",
    "this rule is not monotone: `r` occurs negated, or to the left of `⇒`, in a premise",
  ],
  [
    "∀n. (r n ⇒ n = 1) ⇒ r (n + 1)",
    "this rule is not monotone: `r` occurs negated, or to the left of `⇒`, in a premise",
  ],
  [
    "∀n. EVERY (λm. ¬r m) [n] ⇒ r (n + 1)",
    "this rule is not monotone: `r` occurs negated, or to the left of `⇒`, in a premise",
  ],
  ["∀n. (r n ⇔ n = 1) ⇒ r (n + 1)", "this rule is not monotone: `r` occurs in an equation"],
  ["∀n. r (CHOICE r) ⇒ r (n + 1)", "this rule is not monotone: `r` occurs in an argument of `r`"],
  ["∀n P. P r ⇒ r (n + 1)", "this rule is not monotone: `r` occurs in an argument of a variable"],
  [
    "∀n. (if r n then F else T) ⇒ r 1",
    "this rule may not be monotone: `r` occurs in an argument of `COND`",
  ],
  ["FINITE r ⇒ r 1", "this rule may not be monotone: `r` occurs in an argument of `FINITE`"],
  ["r (CHOICE r)", "`r` occurs in an argument of this rule's conclusion"],
  ["∀n. r n ⇒ n < 3 ⇒ r (n + 1)", "a rule has one `⇒` at most"],
  ["∀(n:num) n. r n ⇒ r (n + 1)", "this rule binds `n` twice"],
  ["∀n. r n", "this rule makes `r` hold of everything"],
];

for (const [rule, message] of REFUSED) {
  test(`${rule} is refused at its place, and changes nothing`, (t) => {
    const text = inductive("r", `[~first:] r 0\n[~second:] ${rule}`);
    const { report, interpreter } = proveText(text);
    const [{ start, end }] = report.blocks[0].diagnostics;
    t.like(report.blocks[0], { status: "error", message });
    t.is(text.slice(start, end), rule);
    t.is(interpreter.context.theories.current.theorems.size, 0);
    t.is(interpreter.context.signature.constant("scratch", "r"), undefined);
  });
}

test("a rule concludes with a relation, and relations share their type variables", (t) => {
  t.regex(
    verdicts(inductive("r", "  ∀n. ¬r (n + 1)"))[0],
    /^a rule must conclude with the relation/,
  );
  t.deepEqual(verdicts(inductive("r", "  r 0 ∧ (r 1 ⇒ s [])")), [
    "the type variable α is not in the type of `r`",
  ]);
});

test("a label that is given twice undoes the whole block", (t) => {
  const { report, interpreter } = proveText(inductive("r", "[same:] r 0\n[same:] r 1"));
  t.regex(report.blocks[0].message, /there is a theorem called same already/);
  t.is(interpreter.context.theories.current.theorems.size, 0);
});

test("an operator that is known by signature only is no fault of the rule", (t) => {
  const rules = inductive("r", "  ∀f. FEVERY (λ(k:num, v). r v) f ⇒ r (FCARD f)");
  const [block] = proveText(`Theory maps\nAncestors finite_map\n\n${rules}`).report.blocks;
  t.like(block, { status: "typed" });
  t.regex(block.message, /FEVERY, of the theory finite_map, is known by signature only/);
});

test("labels take attributes, and Induct_on finds a relation whatever its block is called", (t) => {
  const text = [
    inductive("parity", "[~zero[simp]:] ev 0\n[~two:] ∀n. ev n ⇒ ev (n + 2)"),
    theorem("zero", "ev 0", "simp []"),
    theorem(
      "double",
      "∀n. ev n ⇒ ∃m. n = 2 * m",
      "Induct_on ‘ev’ >> rw [] >> qexists_tac ‘m + 1’ >> simp []",
    ),
    inductive("odd", "  od 1 ∧ (∀n. od n ⇒ ed (n + 1)) ∧ (∀n. ed n ⇒ od (n + 1))"),
    theorem("positive", "(∀n. ed n ⇒ 0 < n) ∧ (∀n. od n ⇒ 0 < n)", "Induct_on ‘ed’ >> simp []"),
  ].join("");
  t.deepEqual(verdicts(text), Array(5).fill("proved"));
});

test("Hol_reln and xHol_coreln return the rules, the induction and the cases", (t) => {
  const text =
    'val (rules, ind, cases) = Hol_reln ‘unity 1’\nval _ = xHol_coreln "stem" ‘any 1 ⇒ any 1’\n' +
    "Theorem unity_again = cases\n";
  const stored = proveText(text).report.blocks.map(({ theorems }) => theorems);
  t.deepEqual(
    stored[0].map(([name]) => name),
    ["unity_rules", "unity_ind", "unity_strongind", "unity_cases"],
  );
  t.deepEqual(
    stored[1].map(([name]) => name),
    ["stem_rules", "stem_coind", "stem_cases"],
  );
  t.deepEqual(stored[2], [["unity_again", "∀a0. unity a0 ⇔ a0 = 1"]]);
});

test("a long list of rules, and a rule with a long list of premises", (t) => {
  const numbers = Array.from({ length: 300 }, (_, i) => i);
  const many = numbers.map((i) => `[~${i}:] ∀n. many n ⇒ many (n + ${i})`).join("\n");
  const wide = `  ${numbers.map((i) => `wide ${i}`).join(" ∧ ")} ⇒ wide 300`;
  t.deepEqual(verdicts(inductive("many", many) + inductive("wide", wide), { statements: false }), [
    "proved",
    "proved",
  ]);
});

/** A premise, and whether every use of a relation in it is positive, or negative. */
const { premise } = fc.letrec((tie) => {
  const join =
    (operator) =>
    ([p, q]) => ({
      text: `(${p.text} ${operator} ${q.text})`,
      positive: (operator === "⇒" ? p.negative : p.positive) && q.positive,
      negative: (operator === "⇒" ? p.positive : p.negative) && q.negative,
    });
  const wrap = (before, after) =>
    tie("premise").map((p) => ({ ...p, text: before + p.text + after }));
  return {
    premise: fc.oneof(
      { maxDepth: 4 },
      fc
        .constantFrom("r x", "r (x + y)", "s y x", "x < y")
        .map((text) => ({ text, positive: true, negative: text === "x < y" })),
      ...["∧", "∨", "⇒"].map((each) => fc.tuple(tie("premise"), tie("premise")).map(join(each))),
      tie("premise").map((p) => ({
        text: `¬(${p.text})`,
        positive: p.negative,
        negative: p.positive,
      })),
      wrap("(∀x:num. ", ")"),
      wrap("(∃y:num. ", ")"),
      wrap("EVERY (λx. ", ") [y + 1]"),
    ),
  };
});

test("random rules are proved if and only if their premises are positive", (t) => {
  const keyword = fc.constantFrom("", "Co");
  const property = fc.property(keyword, premise, premise, (prefix, first, second) => {
    const rules = `  (∀(x:num) (y:num). ${first.text} ⇒ r (x + y)) ∧ (∀(x:num) (y:num). ${second.text} ⇒ s x y)`;
    const { report, interpreter } = proveText(prefix + inductive("r", rules), {
      statements: false,
    });
    const [{ status, message = "" }] = report.blocks;
    const stored = [...interpreter.context.theories.current.theorems.values()];
    if (!first.positive || !second.positive) return t.regex(message, /is not monotone/);
    t.is(status, "proved", message);
    t.deepEqual(
      stored.flatMap((each) => each.theorem.hyps),
      [],
    );
  });
  fc.assert(property, { seed: 5, numRuns: 40 });
});

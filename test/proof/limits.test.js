import test from "ava";
import { BOOL, HolError } from "../../src/kernel/index.ts";
import { replayArticle } from "../../src/proof/article/replay.ts";
import { showGoals } from "../../src/proof/goal-stack/index.ts";
import { prove } from "../../src/proof/tactics/index.ts";
import { provingSession } from "../support/proved.js";

const { context, tacticOf } = provingSession();
const chain = (length, separator, item) =>
  Array.from({ length }, (_, i) => item(i)).join(separator);
const nest = (open, leaf) => chain(500, "", open) + leaf + ")".repeat(500);
const attempt = (text, code) =>
  prove(context, context.term(text, { expected: BOOL }), tacticOf(code));
const p = (i) => `p${i}`;

const PROVED = [
  ["a conjunction", chain(3000, " ∧ ", (i) => `(p${i} ⇒ p${i})`), "metis_tac []", "DECIDE_TAC"],
  ["a long antecedent", `${chain(3000, " ∧ ", p)} ⇒ p2999 ∧ p0`, "rw []"],
  ["many cases", `${chain(8000, " ∨ ", (i) => `q ∧ p${i}`)} ⇒ q`, "strip_tac"],
  ["a list", `LENGTH [${chain(3000, "; ", p)}] = 3000`, "simp []"],
  ["nested quantifiers", nest((i) => `(∀x${i}:num. P x${i} ⇒ `, "P x0"), "metis_tac []", "rw []"],
  ["a nested sum", `x0 ≤ ${nest((i) => `x${i} + (`, "1")}`, "simp []"],
];

for (const [name, text, ...codes] of PROVED) {
  test(`proves ${name}`, (t) => {
    for (const code of codes) t.deepEqual(attempt(text, code).hyps, [], code);
  });
}

const reversed = `${chain(6000, " ∧ ", p)} ⇒ ${chain(6000, " ∧ ", (i) => p(5999 - i))}`;
const REFUSED = [
  ["too many assumptions", reversed, "rpt strip_tac"],
  ["too many assumptions", `${chain(2001, " ∧ ", (i) => `(∃x. P${i} x)`)} ⇒ q`, "TRY strip_tac"],
  ["too many case splits", `${chain(40, " ∧ ", (i) => `(p${i} ∨ q${i})`)} ⇒ r`, "rpt strip_tac"],
  ["too many binders in a row", `∀${chain(2001, " ", p)}. p0`, "rpt gen_tac"],
  ["too many arguments to one function", `f ${chain(2001, " ", () => "T")}`, "simp []"],
  ["too many unknowns", `x0 ≤ ${chain(601, " + ", (i) => `x${i}`)}`, "DECIDE_TAC"],
  ["too many literals in a clause", `${chain(1002, " ∨ ", p)} ⇒ q`, "metis_tac []"],
  ["too many nodes in an atom", `P [${chain(3000, "; ", () => "T")}]`, "metis_tac []"],
  ["the goal is too large", reversed, "metis_tac []"],
  ["no answer within the limit", reversed, "TAUT_TAC"],
  ["no answer within the limit", `${nest((i) => `(∃x${i}. P x${i} ∧ `, "q")} ⇒ q`, "metis_tac []"],
];

for (const [reason, text, code] of REFUSED) {
  test(`${code} is refused with "${reason}"`, (t) => {
    t.throws(() => attempt(text, code), { instanceOf: HolError, message: new RegExp(reason) });
  });
}

test("a failure shows only the first of very many terms", (t) => {
  const { reason, culprits } = t.throws(() => attempt(chain(100, " ∨ ", p), "TAUT_TAC"));
  t.regex(reason, /\(the first 40 of 100\)$/);
  t.is(culprits.length, 40);
});

test("a huge goal is abridged", (t) => {
  const goal = { assumptions: [], conclusion: context.term(reversed) };
  t.regex(showGoals(context, [goal]), /^p0 ∧ p1 ∧ .{1000,4000} ∧ … ⇒ …$/);
});

test("an article may hold a chain of 100,000 items", (t) => {
  const variable = (name, type) => `"${name}" ${type} var`;
  const words = [
    '"bool" typeOp nil opType 0 def pop',
    `${variable("f", '"->" typeOp 0 ref 0 ref nil cons cons opType')} varTerm 1 def pop`,
    `${variable("p", "0 ref")} 2 def pop ${variable("q", "0 ref")} 3 def pop`,
    "nil 2 ref 3 ref varTerm nil cons cons nil cons nil cons cons",
    ...[2, 3].map(
      (end) => `${"1 ref ".repeat(100_000)}${end} ref varTerm${" appTerm".repeat(100_000)}`,
    ),
  ];
  const [fromP, fromQ] = words.splice(-2);
  const script = `${words.join(" ")} ${fromP} assume subst ${fromQ} 4 def nil cons 4 ref thm`;
  t.like(replayArticle(script.replaceAll(" ", "\n")), { inferences: 2, theorems: 1 });
});

import test from "ava";
import fc from "fast-check";
import { readFileSync, readdirSync } from "node:fs";
import { printTerm } from "../../src/elaborate/back/print.ts";
import { BOOL, HolError, mkEq, mkVar } from "../../src/kernel/index.ts";
import { REWRITE_CONV } from "../../src/proof/rewrite/index.ts";
import { TermNet } from "../../src/proof/rewrite/term-net.ts";
import { SIMP_CONV, srw_ss } from "../../src/proof/simp/index.ts";
import { VALID, prove, unlessFailed } from "../../src/proof/tactics/index.ts";
import { findTerms, listMkConj, matchHigherOrder, rhs } from "../../src/terms/index.ts";
import { matchesGolden } from "../support/golden.js";
import { provedContext, provingSession } from "../support/proved.js";

const FOLDER = "fixtures/proof/tactics";

const { context, tacticOf } = provingSession();
const show = (term) => printTerm(term, context.environment);
const formula = (text) => context.term(text, { expected: BOOL });
const goalOf = (text) => ({ assumptions: [], conclusion: formula(text) });

function outcome(goal, code) {
  try {
    const { subgoals } = VALID(tacticOf(code))(goalOf(goal), context);
    if (subgoals.length === 0) return ["proved"];
    return subgoals.map(({ assumptions, conclusion }) =>
      `${assumptions.toReversed().map(show).join(", ")} ?- ${show(conclusion)}`.trim(),
    );
  } catch (error) {
    if (!(error instanceof HolError)) throw error;
    return [`fails: ${error.message}`];
  }
}

// Each case is a goal and a tactic. The lines under them are the golden outcome.
for (const name of readdirSync(FOLDER)) {
  test(name, (t) => {
    const path = `${FOLDER}/${name}`;
    const cases = readFileSync(path, "utf8").matchAll(/^goal (.*)\nby +(.*)\n/gm);
    const blocks = Array.from(
      cases,
      ([heading, goal, code]) =>
        heading +
        outcome(goal, code)
          .map((line) => `     ${line}\n`)
          .join(""),
    );
    matchesGolden(t, path, blocks.join("\n"));
  });
}

test("a failed proof carries the goals that are left", (t) => {
  const error = t.throws(() => prove(context, formula("p /\\ T /\\ q"), tacticOf("rw []")));
  t.deepEqual(
    error.goals.map(({ conclusion }) => show(conclusion)),
    ["p", "q"],
  );
});

test("cheat marks the theorem", (t) => {
  const { restsOn } = prove(context, formula("T /\\ F"), tacticOf("conj_tac >- simp [] >> cheat"));
  t.true(restsOn.some(({ name }) => name === "cheat"));
});

test("each trace prints the steps of its own kind of rewriting", (t) => {
  const lines = [];
  const traced = provedContext({ print: (line) => lines.push(line) });
  const term = traced.term("T /\\ p");
  traced.settings.withTrace("Rewrite", 1, () => {
    REWRITE_CONV(traced, [])(term);
    REWRITE_CONV(traced, [], { higherOrder: true })(term);
  });
  traced.settings.withTrace("Ho_Rewrite", 1, () =>
    REWRITE_CONV(traced, [], { higherOrder: true })(term),
  );
  t.deepEqual(lines, ["Rewrite: T ∧ p ⇔ p", "Ho_Rewrite: T ∧ p ⇔ p"]);
});

test("the simplifier learns a [simp] theorem, and forgets one that is taken back", (t) => {
  const own = provedContext();
  const term = own.term("a + b - b * 1 + b * 0 < a * a");
  const simplified = () => printTerm(rhs(SIMP_CONV(own, srw_ss, [])(term).concl), own.environment);
  const before = simplified();
  t.throws(
    () =>
      own.atomically(() => {
        own.save("flipped", prove(own, own.term("a < a * a <=> 1 < a"), tacticOf("cheat")), {
          attributes: ["simp"],
        });
        t.is(simplified(), "1 < a");
        throw new HolError("test", "taken back");
      }),
    { message: /taken back/ },
  );
  t.is(simplified(), before);
});

test("a long conjunction needs no deep stack", (t) => {
  const equations = Array.from({ length: 10_000 }, (_, i) =>
    mkEq(mkVar(`x${i}`, BOOL), mkVar(`x${i}`, BOOL)),
  );
  const long = listMkConj(context.signature, equations);
  for (const code of ["rpt conj_tac >> REFL_TAC", "REWRITE_TAC []", "SIMP_TAC bool_ss []"]) {
    t.true(prove(context, long, tacticOf(code)).concl === long, code);
  }
});

// Few names, so that bound and free variables often clash.
const variable = fc.constantFrom("x", "y", "x'");
const fill = (template, ...parts) =>
  fc.tuple(...parts).map((texts) => template.replace(/#/g, () => texts.shift()));
const { proposition } = fc.letrec((tie) => {
  const [number, inner] = [tie("number"), tie("proposition")];
  const shallow = { maxDepth: 4, depthIdentifier: "term" };
  return {
    number: fc.oneof(
      shallow,
      fill("(#:num)", variable),
      fill("(SUC #)", number),
      fill("(f # :num)", number),
      fill("(if # then # else 0)", inner, number),
      fill("(let # = 0 in #)", variable, number),
    ),
    proposition: fc.oneof(
      shallow,
      fill("P (#:num)", variable),
      fill("(# = #)", number, number),
      fill("(# < #)", number, number),
      fill("(# # #)", inner, fc.constantFrom("/\\", "\\/", "==>", "==>", "<=>"), inner),
      fill("(##:num. #)", fc.constantFrom("!", "?"), variable, inner),
      fill("~#", inner),
    ),
  };
});

const STEPS = [
  ...[
    "rpt strip_tac",
    "disch_tac",
    "eq_tac",
    "spose_not_then strip_assume_tac",
    "pop_assum mp_tac",
  ],
  ...["simp []", "rw []", "fs []", "gvs []", "csimp []", "SRW_TAC [] []", "every_case_tac"],
  ...["Cases", "Cases_on ‘x’", "Induct_on ‘y’", "Induct_on ‘f x’", "res_tac", "drule LESS_TRANS"],
  ...["irule_at Any LESS_TRANS", "goal_assum drule", "qrefine ‘SUC z’", "rename1 ‘P y’"],
];

test("whatever a tactic reduces a goal to, its subgoals prove the goal", (t) => {
  let applied = 0;
  const property = fc.property(
    proposition,
    fc.array(fc.constantFrom(...STEPS), { minLength: 6, maxLength: 6 }),
    (text, codes) => {
      let goal = goalOf(text);
      for (const code of codes) {
        const reduction = goal && unlessFailed(() => tacticOf(code)(goal, context));
        if (!reduction) continue;
        applied++;
        goal = VALID(() => reduction)(goal, context).subgoals.at(-1);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 150 });
  t.true(applied > 150);
});

test("the term index misses no pattern that matches", (t) => {
  const subterms = (text) => findTerms(() => true, formula(text));
  const property = fc.property(proposition, proposition, (first, second) => {
    const [net, patterns] = [new TermNet(), subterms(first)];
    for (const pattern of patterns) net.add(pattern, pattern);
    return [...patterns, ...subterms(second)].every((term) => {
      const offered = net.candidates(term);
      return patterns.every(
        (pattern) => offered.includes(pattern) || !matchHigherOrder(pattern, term),
      );
    });
  });
  t.notThrows(() => fc.assert(property, { seed: 1, numRuns: 100 }));
});

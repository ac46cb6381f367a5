import test from "ava";
import { printTerm } from "../../src/elaborate/back/print.ts";
import { ASSUME } from "../../src/kernel/index.ts";
import { GoalStack, showState } from "../../src/proof/goal-stack/index.ts";
import { TRUTH } from "../../src/proof/rules/index.ts";
import {
  ACCEPT_TAC,
  ALL_TAC,
  CONJ_TAC,
  DISCH_TAC,
  REFL_TAC,
} from "../../src/proof/tactics/index.ts";
import { REPEAT, STRIP_TAC, THEN, solved } from "../../src/proof/tactics/index.ts";
import { boolContext } from "../support/contexts.js";

const context = boolContext();
const show = (term) => printTerm(term, context.environment, { symbols: "ascii" });
const goals = (stack) => stack.topGoals().map(({ conclusion }) => show(conclusion));

function stackFor(text, stack = new GoalStack(context)) {
  stack.setGoal({ assumptions: [], conclusion: context.term(text) });
  return stack;
}

const THREE = "a = a /\\ b = b /\\ c = c";

test("subgoals may be proved in any order", (t) => {
  const stack = stackFor(THREE);
  stack.expand(REPEAT(CONJ_TAC));
  stack.rotate(5);
  t.deepEqual(goals(stack), ["c = c", "a = a", "b = b"]);
  t.deepEqual(
    stack.expand(REFL_TAC).map(({ concl }) => show(concl)),
    ["c = c"],
  );
  t.throws(() => stack.topThm(), { message: /not proved yet/ });
  stack.expand(REFL_TAC);
  stack.expand(REFL_TAC);
  t.is(show(stack.topThm().concl), THREE);
  t.throws(() => stack.expand(ALL_TAC), { message: /no goal is left/ });
});

test("backup undoes even the last step, and redo undoes that", (t) => {
  const stack = stackFor("a = a");
  stack.expand(REFL_TAC);
  stack.backup();
  t.deepEqual(goals(stack), ["a = a"]);
  t.throws(() => stack.backup(), { message: /no earlier state/ });
  stack.redo();
  t.is(stack.state.kind, "proved");
  t.throws(() => stack.redo(), { message: /nothing has been undone/ });
});

test("a new step ends what could be redone", (t) => {
  const stack = stackFor(THREE);
  stack.expand(CONJ_TAC);
  stack.backup();
  stack.expand(ALL_TAC);
  t.throws(() => stack.redo(), { message: /nothing has been undone/ });
});

for (const [limit, kept] of [
  [undefined, 15],
  [3, 3],
  [0, 0],
]) {
  test(`${kept} earlier states are kept`, (t) => {
    const stack = stackFor(THREE);
    if (limit !== undefined) stack.setBackup(limit);
    for (let i = 0; i < 20; i++) stack.expand(ALL_TAC);
    for (let i = 0; i < kept; i++) stack.backup();
    t.throws(() => stack.backup(), { message: /no earlier state/ });
  });
}

test("restore goes back through the saved states to the first", (t) => {
  const stack = stackFor(THREE);
  stack.expand(CONJ_TAC);
  stack.save();
  stack.expand(REFL_TAC);
  stack.restore();
  t.deepEqual(goals(stack), ["a = a", "b = b /\\ c = c"]);
  stack.restore();
  t.deepEqual(goals(stack), [THREE]);
});

test("drop returns to the proof that was set aside", (t) => {
  const stack = stackFor("p ==> p", stackFor(THREE));
  stack.drop();
  t.deepEqual(goals(stack), [THREE]);
  stack.drop();
  t.throws(() => stack.drop(), { message: /there is no goal/ });
});

test("an invalid tactic is refused, and changes nothing", (t) => {
  const stack = stackFor("p /\\ q");
  const before = stack.state;
  t.throws(() => stack.expand(() => solved(TRUTH(context))), { message: /proves something else/ });
  const begging = ACCEPT_TAC(ASSUME(context.term("p /\\ q")));
  t.throws(() => stack.expand(begging), { message: /does not assume/ });
  t.throws(() => stack.expandf(begging), { message: /does not assume/ });
  t.throws(() => stack.expand(DISCH_TAC), { message: /not an implication/ });
  t.is(stack.state, before);
});

test("a goal must be a formula", (t) => {
  t.throws(() => stackFor("\\x. x"), { message: /must have type bool/ });
});

test("the trace Subgoal number limits the goals that are shown", (t) => {
  const stack = stackFor("p /\\ q ==> a /\\ b /\\ c");
  stack.expand(THEN(STRIP_TAC, REPEAT(CONJ_TAC)));
  const text = context.settings.withTrace("Subgoal number", 1, () =>
    showState(context, stack.state),
  );
  const lines = [
    "3 subgoals:",
    "",
    "(2 subgoals not shown)",
    "",
    " 0.  p",
    " 1.  q",
    "-".repeat(36),
    "     a",
  ];
  t.is(text, lines.join("\n"));
});

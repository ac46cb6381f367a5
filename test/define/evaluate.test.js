import test from "ava";
import { EVAL, EVAL_RULE, EVAL_TAC } from "../../src/define/evaluate/index.ts";
import { printTerm } from "../../src/elaborate/back/print.ts";
import { ASSUME, aconv } from "../../src/kernel/index.ts";
import { prove } from "../../src/proof/tactics/index.ts";
import { lhs, rhs } from "../../src/terms/index.ts";
import { doubtsOf } from "../../src/theory/trust.ts";
import { proveText } from "../support/proved.js";

const { report, interpreter } = proveText(`
Datatype:
  colour = Red | Green | Blue
End

Datatype:
  point = <| x : num; tag : 'a; seen : bool |>
End

Definition upto_def:
  upto 0 = [] /\\ upto (SUC n) = n :: upto n
End

Definition at_least_one_def:
  at_least_one n = if n = 0 then 1 else n
End

Definition hidden_def[nocompute]:
  hidden n = n + 1
End

Definition spin_def[nocompute]:
  spin (n:num) = T
End

Theorem spin_again[compute]:
  spin n = if n = 0 then T else spin (n + 1)
Proof
  simp [spin_def]
QED

Theorem hidden_small[compute]:
  n < 5 ==> hidden n = SUC n
Proof
  simp [hidden_def]
QED
`);
const { context } = interpreter;
const show = (term) => printTerm(term, context.environment, { symbols: "ascii" });

test("the definitions are proved", (t) => {
  t.deepEqual(
    report.blocks.filter(({ status }) => status !== "proved"),
    [],
  );
});

const VALUES = {
  arithmetic: ["FACT 20 DIV 2 ** 18 - 1", "9280784638124"],
  "numerals against SUC": ["upto 3", "[2; 1; 0]"],
  "functions as arguments": ["FOLDL $+ 0 (MAP (SUC o SUC) [1; 2])", "7"],
  "let and pairs": ["let (a, b) = (1, 2) in (\\(p, q). p + q) (a, b)", "3"],
  "literal patterns": [`case "if" of "do" => 1 | "if" => 2 | _ => 3`, "2"],
  "nested patterns": ["case [SOME 2] of [] => 0 | [SOME (SUC n)] => n | _ => 9", "1"],
  "characters and strings": [`if #"a" = #"b" then "" else "a" ++ [CHR (ORD #"a" + 1)]`, `"ab"`],
  "equality of constructors": ["[Red = Blue; Blue = Red; [Green] = [Green]]", "[F; F; T]"],
  "updates of records": [
    "<| seen := T; x := 1 + 1; tag := () |> with x updated_by SUC",
    "<| x := 3; tag := (); seen := T |>",
  ],
  "an update that changes a type": ["(<| x := 1; tag := 3 |> with tag := [T]).tag", "[T]"],
  "equality of records": [
    "<| x := 1; tag := 2; seen := T |> = <| seen := T; tag := 3; x := 1 |>",
    "F",
  ],
  "updates of functions": ["(K 0)(| 2 |-> 9 |) 2", "9"],
  sets: ["[3 IN {n | n < 4}; {1; 2} = {2; 1}; {1} DELETE 1 = {}]", "[T; T; T]"],
  "free variables": ["MAP (\\n. n + (1 + 1)) [a; 0]", "[a + 2; 2]"],
  "a conditional theorem, and nocompute": ["[hidden 1; hidden 7]", "[2; hidden 7]"],
  "branches that are not taken": [
    "[if T then T else spin 1; F /\\ spin 1; T \\/ spin 1; case Red of Red => T | _ => spin 1]",
    "[T; F; T; T]",
  ],
  "what is left under an abstraction": ["\\n. if p then 1 + 1 else n", "\\n. if p then 2 else n"],
  "a recursive call on an unknown": ["spin k", "if k = 0 then T else spin (k + 1)"],
  "a conditional function under a binder": ["\\n. at_least_one n", "\\n. if n = 0 then 1 else n"],
  "deep recursion": ["LENGTH (upto 12000)", "12000"],
};

for (const [name, [text, value]] of Object.entries(VALUES)) {
  test(name, (t) => {
    const term = context.term(text);
    const theorem = EVAL(context, term);
    t.is(show(rhs(theorem.concl)), value);
    t.true(aconv(lhs(theorem.concl), term));
    t.deepEqual([...theorem.hyps, ...doubtsOf(theorem)], []);
  });
}

test("an evaluation that does not end stops at its limit", (t) => {
  t.throws(() => EVAL(context, context.term("spin 1"), 500), { message: /limit of 500 steps/ });
});

test("EVAL_TAC and EVAL_RULE", (t) => {
  const goal = context.term("!a:num. REVERSE [a; 1] = [1; a]");
  t.true(aconv(prove(context, goal, EVAL_TAC).concl, goal));
  t.is(show(EVAL_RULE(context, ASSUME(context.term("P (2 * 3) : bool"))).concl), "P 6");
});

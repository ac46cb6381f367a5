import test from "ava";
import { EVAL } from "../../src/define/evaluate/index.ts";
import { destNumeral, rhs } from "../../src/terms/index.ts";
import { proveText } from "../support/proved.js";

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const nested = (depth, wrap, core) => times(depth, (i) => i).reduceRight(wrap, core);

const definition = (clauses) => `Definition f_def:\n  ${clauses}\nEnd\n`;
const datatype = (body) => `Datatype:\n  ${body}\nEnd\n`;
const conjoined = (count, make) => times(count, make).join(" ∧ ");

/** Far more than the stack would hold, were a chain walked by recursion. */
const LONG = 12_000;
const list = (item) => `[${times(LONG, () => item).join("; ")}]`;

/** A definition, a term, and its value. */
const LARGE = {
  "a long list": [`f x = ${list("x")}`, "LENGTH (f T)", LONG],
  "a long list in a primitive recursion on a later argument": [
    `f x 0 = [] ∧ f x (SUC n) = ${list("x")} ++ f x n`,
    "HD (f 7 1)",
    7,
  ],
  "a long application around a recursive call": [
    `f g n = if n = 0 then 5 else g ${times(LONG, () => "n").join(" ")} (f g (n - 1))`,
    "f ARB 0",
    5,
  ],
  "a function of many arguments": [
    `f ${times(LONG, (i) => `(x${i}:bool)`).join(" ")} = 4`,
    `f${" T".repeat(LONG)}`,
    4,
  ],
  "a call under many a let": [
    `f x = if x = 0 then 3 else ${nested(150, (body, i) => `let y${i} = x + ${i} in ${body}`, "f (x - 1)")}`,
    "f 2",
    3,
  ],
  "a call under many a case": [
    `f x0 = ${nested(100, (body, i) => `case x${i} of [] => ${i} | h${i}::x${i + 1} => (${body})`, "f x100")}`,
    "f [T; F]",
    2,
  ],
};

for (const [name, [clauses, term, value]] of Object.entries(LARGE)) {
  test(name, (t) => {
    const { report, interpreter } = proveText(definition(clauses), { statements: false });
    const { context } = interpreter;
    t.is(report.blocks[0].message ?? report.blocks[0].status, "proved");
    t.is(destNumeral(rhs(EVAL(context, context.term(term)).concl)), BigInt(value));
  });
}

/** The limit that each text is beyond. */
const TOO_LARGE = {
  "500 constructors in an enumeration": datatype(`t = ${times(501, (i) => `C${i}`).join(" | ")}`),
  "250 constructors in one type": datatype(`t = ${times(251, (i) => `C${i} num`).join(" | ")}`),
  "1000 constructors in one family": datatype(
    times(501, (i) => `t${i} = A${i} | B${i} t${(i + 1) % 501}`).join(" ; "),
  ),
  "100 types in one family": datatype(`t = N | C (t${" list".repeat(100)})`),
  "500 arguments of one constructor": datatype(`t = C${" num".repeat(501)}`),
  "150 fields in one record": datatype(`t = <| ${times(151, (i) => `a${i} : num`).join("; ")} |>`),
  "500 arguments in a clause": definition(`f 0 ${times(500, (i) => `x${i}`).join(" ")} = 0`),
  "500 arguments in a clause that matches patterns or recurs": `Definition f_def[tailrecursive]:
  f ${times(501, (i) => `(x${i}:bool)`).join(" ")} ⇔ f${" T".repeat(501)}\nEnd\n`,
  "100 functions defined together": definition(conjoined(101, (i) => `f${i} n = f0 n + ${i}`)),
  "2000 cases": definition(conjoined(2500, (i) => `f ${i % 50} ${Math.floor(i / 50)} = ${i}`)),
  "300 literals at one place": definition(conjoined(301, (i) => `f ${i} = ${i}`)),
  "1000 different recursive calls": definition(
    `f n = SUM [${times(1001, (i) => `f (n - ${i})`).join("; ")}]`,
  ),
  "600 tests in a row": definition(`f [${times(601, (i) => `x${i}`).join("; ")}] = x0 + 1`),
  "200 relations defined together": `Inductive r:\n  ${conjoined(201, (i) => `r${i} 0`)}\nEnd\n`,
};

for (const [limit, text] of Object.entries(TOO_LARGE)) {
  test(`more than ${limit} are not proved`, (t) => {
    const [{ status, message }] = proveText(text, { statements: false }).report.blocks;
    t.is(status, text.startsWith("Datatype") ? "typed" : "error");
    t.true(message.includes(`more than ${limit}`), message);
  });
}

test("the Datatype function has the limits of the block", (t) => {
  const [{ message }] = proveText(`val _ = Datatype ‘t = C${" num".repeat(501)}’`).report.blocks;
  t.regex(message, /more than 500 arguments/);
});

test("a large equation or numeral counts as several steps of an evaluation", (t) => {
  const { context } = proveText(definition(`f x = HD ${list("x")}`)).interpreter;
  const evaluate = (text) => () => EVAL(context, context.term(text), 50);
  t.notThrows(evaluate("HD [2 + 2]"));
  t.throws(evaluate("f T"), { message: /limit of 50 steps, in a call of f$/ });
  t.throws(evaluate(`${"9".repeat(500)} + 1`), { message: /limit of 50 steps, in a call of \+$/ });
});

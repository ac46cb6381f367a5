import { readdirSync, readFileSync } from "node:fs";
import test from "ava";
import { EVAL } from "../../src/define/evaluate/index.ts";
import { printTerm } from "../../src/elaborate/back/print.ts";
import { formatFile } from "../../src/script/format-file.ts";
import { isSettled } from "../../src/script/report.ts";
import { rhs } from "../../src/terms/index.ts";
import { proveText } from "../support/proved.js";
import { workspaceOf } from "../support/workspaces.js";

const FIXTURES = "fixtures/examples";

/** The value of what each example's opening comment gives to `holterm eval`. */
const VALUES = {
  "compiler.hol": '[Load "x"; Push 1; Add; Push 6; Mul]',
  "sorting.hol": "[1; 1; 2; 3; 4; 5; 6; 9]",
  "syntax-tree.hol": '["x"; "y"; "y"; "x"; "x"; "y"]',
};

for (const file of readdirSync(FIXTURES)) {
  const text = readFileSync(`${FIXTURES}/${file}`, "utf8");

  test(`${file} is proved without a warning, and evaluates as it says`, (t) => {
    const { report, interpreter } = proveText(text, { statements: false });
    const { context } = interpreter;
    t.deepEqual(
      report.blocks.filter((block) => !isSettled(block) || block.diagnostics.length > 0),
      [],
    );
    const source = /holterm eval .* -e '(.*)'/.exec(text)?.[1];
    const value =
      source && printTerm(rhs(EVAL(context, context.term(source)).concl), context.environment);
    t.is(value, VALUES[file]);
  });

  test(`${file} is formatted`, (t) => {
    const options = { width: 80, symbols: "keep", parens: "keep" };
    t.is(formatFile(text, `/${file}`, options, workspaceOf()).text, text);
  });
}

import { readFileSync } from "node:fs";
import { join } from "node:path";
import test from "ava";
import { holterm, scratchFolder } from "../support/cli.js";
import { matchesGolden } from "../support/golden.js";

const FIXTURES = "fixtures/notation";

const prints = test.macro({
  title: (_, golden) => golden,
  async exec(t, golden, args, status = 0) {
    const run = await holterm(args, { cwd: FIXTURES });
    t.like(run, { status, stderr: "" });
    matchesGolden(t, join(FIXTURES, golden), run.stdout);
  },
});

test(prints, "clashes.out", ["grammar", "check", "clashes.hol"], 1);
test(prints, "imp.list.out", ["grammar", "list", "imp.json"]);
test(prints, "plus.list.out", ["grammar", "list", "clashes.hol", "--token", "+"]);
test(prints, "explain.out", [
  "grammar",
  "explain",
  "--ancestors",
  "integer",
  "-e",
  "a - b - 1 < d ∧ ¬f 2n ≠ p",
]);
test(prints, "gcd.out", ["fmt", "--grammar", "imp.json", "--parens", "minimal", "gcd.imp"]);
test(prints, "light.out", ["fmt", "--dialect", "hol-light", "--parens", "minimal", "light.ml"]);

test("check finds nothing in the standard grammar, in HOL Light's, or in the example's", async (t) => {
  for (const args of [[], ["--dialect", "hol-light"], [join(FIXTURES, "imp.json")]]) {
    t.like(await holterm(["grammar", "check", ...args]), { status: 0, stdout: "no clashes\n" });
  }
});

const script = (declaration, statement, lemma) => `Theory t
Theorem before: x = 1 ∧ y = 2
Proof simp []
QED
${declaration}
Theorem after: ${statement}
Proof ‘${lemma}’ by simp []
QED
`;

test("diff migrates a script that drops a declaration, proofs and all", async (t) => {
  const cwd = scratchFolder(t, {
    "oldScript.sml": script("val _ = ParseExtras.temp_loose_equality ()", "p = q ∧ r", "a ∨ b = c"),
    "tScript.sml": script("", "p = q ∧ r", "a ∨ b = c"),
  });
  const diff = (...options) =>
    holterm(["grammar", "diff", ...options, "oldScript.sml", "tScript.sml"], { cwd });
  const { status, stdout, stderr } = await diff();
  t.is(status, 1);
  t.regex(
    stdout,
    /^- `_ = _` \(infix none at level 100.*\n\+ `_ = _` \(infix none at level 450.*\ntScript.sml: 2 to migrate/,
  );
  t.regex(stderr, /^tScript.sml:6:16: warning: this would read differently/);
  t.is((await diff("--write")).status, 0);
  t.is(readFileSync(join(cwd, "tScript.sml"), "utf8"), script("", "p = (q ∧ r)", "(a ∨ b) = c"));
  t.is((await diff()).status, 0);
});

test("diff takes tables, and leaves alone a file that declares the token itself", async (t) => {
  const own = 'val _ = set_fixity "+" (Infixl 500)\n\na + b * c\n';
  const changes = [
    { kind: "remove-rule", token: "+" },
    { kind: "infix", name: "+", level: 610, assoc: "left" },
  ];
  const cwd = scratchFolder(t, {
    "new.json": JSON.stringify({ format: 1, changes }),
    "work/plain.hol": "a + b * c\n",
    "work/own.hol": own,
    "old.json": (await holterm(["grammar", "list", "--json"])).stdout,
  });
  t.is(
    (await holterm(["grammar", "diff", "--write", "old.json", "new.json", "work"], { cwd })).status,
    0,
  );
  t.is(readFileSync(join(cwd, "work/plain.hol"), "utf8"), "a + (b * c)\n");
  t.is(readFileSync(join(cwd, "work/own.hol"), "utf8"), own);
});

test("a faulty table is wrong usage, and an .ml file needs its dialect", async (t) => {
  const cwd = scratchFolder(t, { "bad.json": '{"format":1}', "a.ml": "`x`" });
  t.like(await holterm(["parse", "--grammar", "bad.json", "-e", "x"], { cwd }), {
    status: 2,
    stderr: "bad.json: error: changes is missing\n",
  });
  t.regex((await holterm(["fmt", "a.ml"], { cwd })).stderr, /give --dialect hol-light/);
});

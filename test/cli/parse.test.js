import test from "ava";
import { holterm, jsonLines, scratchFolder } from "../support/cli.js";

test("the tree is drawn under the term", async (t) => {
  t.deepEqual(await holterm(["parse", "-e", "(~p) ==> f 1"]), {
    status: 0,
    stderr: "",
    stdout: `~p ==> f 1
└─ infix
   ├─ prefix ~
   │  └─ name p
   ├─ operator ==>
   └─ application
      ├─ name f
      └─ numeral 1
`,
  });
});

test("--json has a line for each bare term, good or bad", async (t) => {
  const input = 'val _ = set_fixity "<+>" (Infixl 500)\n\n(a <+> b)\n  <+> c\n\n  x + ]\n\ny\n';
  const { status, stdout, stderr } = await holterm(["parse", "--json", "-"], { input });
  t.is(status, 1);
  t.like(jsonLines(stdout), [
    { line: 3, ok: true, printed: "a <+> b <+> c" },
    { line: 6, ok: false, error: { line: 6, column: 7 } },
    { line: 8, ok: true, printed: "y", tree: { kind: "name", name: "y" } },
  ]);
  t.regex(stderr, /^<stdin>:6:7: error: /);
});

test("-e reads in the grammar of a file, or of --ancestors", async (t) => {
  const cwd = scratchFolder(t, { "a.hol": 'val _ = set_fixity "plus" (Infixr 500)\n' });
  const printed = async (...args) =>
    jsonLines((await holterm(["parse", "--json", ...args], { cwd })).stdout).map((r) => r.printed);
  t.deepEqual(await printed("a.hol", "-e", "a plus (b plus c)"), ["a plus b plus c"]);
  t.deepEqual(await printed("--ancestors", "list,finite_map", "-e", "(f |+ x) |+ y"), [
    "f |+ x |+ y",
  ]);
  t.deepEqual(await printed("--symbols", "unicode", "-e", "-x", "-e", "!x. ~x"), ["-x", "∀x. ¬x"]);
});

test("control characters in a term reach neither output", async (t) => {
  for (const mode of [[], ["--json"]]) {
    const { stdout, stderr } = await holterm([
      "parse",
      ...mode,
      "-e",
      'f "\x1b[2J\x9b"',
      "-e",
      "\x1b ]",
    ]);
    t.regex(stderr, /␛/);
    t.notRegex(stdout + stderr, /[^\P{Cc}\n]/u);
  }
});

test("--typed gives the kernel term, its type and a text that reads back", async (t) => {
  const input = "(x:num) = y\n\nSOME T = 42\n\nλb. ¬(b)\n";
  const { status, stdout } = await holterm(["parse", "--typed", "--json", "-"], { input });
  t.is(status, 1);
  const [equation, wrong, negation] = jsonLines(stdout);
  t.like(equation, { ok: true, printed: "(x:num) = y", type: ["min$bool"] });
  t.deepEqual(equation.term[2], ["var", "y", ["num$num"]]);
  t.like(wrong, { ok: false, error: { line: 3 } });
  t.like(negation, { ok: true, printed: "λb. ¬b" });
});

test("--typed lists the types under the tree", async (t) => {
  const { stdout } = await holterm(["parse", "--typed", "-e", "MAP SUC xs"]);
  t.regex(stdout, /\ntype: num list\nfree: xs : num list\n$/);
});

test("--typed --json writes a term as deep as a long list", async (t) => {
  const input = `[${"T; ".repeat(9_999)}F]`;
  const { stdout } = await holterm(["parse", "--typed", "--json", "-"], { input });
  let length = 0;
  for (let { term } = JSON.parse(stdout); term[0] === "app"; term = term[2]) length++;
  t.is(length, 10_000);
});

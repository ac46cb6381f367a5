// Every command on a long chain, on deep nesting, and beyond the limit, with little memory.
import test from "ava";
import { holterm, scratchFolder } from "../support/cli.js";

const env = { NODE_OPTIONS: "--max-old-space-size=256" };

/** Longer than any stack is deep, and short enough to be one argument. */
const chain = `[${"T;".repeat(19_999)}F]`;
const nested = (depth) => `${"(let x = ".repeat(depth)}[T]${" in x)".repeat(depth)}`;

const defining = (term) => `Definition d_def:\n  d = ${term}\nEnd\n`;

/** The words of each command, and its standard input. */
const USES = {
  fmt: (term) => [["fmt", "--parens", "minimal", "-"], defining(term)],
  "parse --typed": (term) => [["parse", "--typed", "--json", "-"], term],
  check: (term) => [["check", "--show", "-"], defining(term)],
  eval: (term) => [["eval", "-e", term]],
  "theory show": (term) => [["theory", "show", "-"], defining(term)],
  "grammar explain": (term) => [["grammar", "explain", "-e", term]],
};

for (const [name, use] of Object.entries(USES)) {
  test(`${name} takes a long list and 500 levels, and refuses far more`, async (t) => {
    const cwd = scratchFolder(t);
    const run = (term) => {
      const [words, input] = use(term);
      return holterm(words, { cwd, input, env });
    };
    const long = await run(chain);
    t.like(long, { status: 0, stderr: "" });
    t.true(long.stdout.match(/T;/g).length >= 19_999);
    const deep = await run(nested(500));
    t.like(deep, { status: 0, stderr: "" });
    t.true(deep.stdout.includes("[T]"));
    const deeper = await run(nested(5_000));
    t.is(deeper.status, 1);
    t.regex(deeper.stderr, /^<\w+>:\d+:\d+: error: this is nested too deeply: the limit is/);
  });
}

test("a flat term whose types double at each argument is refused", async (t) => {
  const input = defining(`${"I ".repeat(20_000)}T`);
  const { status, stderr } = await holterm(["check", "-"], { cwd: scratchFolder(t), input, env });
  t.is(status, 1);
  t.regex(stderr, /^<stdin>:2:\d+: error: the types here are too large: the limit is/);
});

test("JSON that would take gigabytes is refused", async (t) => {
  const input = `(${"T, ".repeat(10_000)}F)`;
  t.deepEqual(await holterm(["parse", "--typed", "--json", "-"], { input, env }), {
    status: 1,
    stdout: "",
    stderr: "<stdin>: error: a line of JSON would be longer than the limit of 256 MiB\n",
  });
});

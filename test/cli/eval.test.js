import test from "ava";
import { holterm, scratchFolder } from "../support/cli.js";

test("each value is printed on a line, in the alphabet of its term", async (t) => {
  const { status, stdout } = await holterm([
    "eval",
    "-e",
    "FACT 5",
    "-e",
    "p ∧ q ∧ T",
    "-e",
    "p /\\ q",
  ]);
  t.deepEqual([status, stdout], [0, "120\np ∧ q\np /\\ q\n"]);
});

test("a file's definitions are used, and what is not proved is said", async (t) => {
  const cwd = scratchFolder(t, {
    "a.hol": [
      "Definition twice_def:\n  twice n = 2 * n\nEnd",
      "Theorem wrong[compute]:\n  twice 0 = 1\nProof\n  cheat\nQED\n",
    ].join("\n\n"),
  });
  const { stdout, stderr } = await holterm(["eval", "a.hol", "-e", "twice 4", "-e", "twice 0"], {
    cwd,
  });
  t.is(stdout, "8\n1\n");
  t.is(stderr.match(/the value is not proved: it rests on .*cheat/g)?.length, 1);
});

test("a bad term, or one that takes too long, does not stop the rest", async (t) => {
  const terms = ["1 +", "FUNPOW SUC 1000 0", "1 + 1"].flatMap((term) => ["-e", term]);
  const { status, stdout, stderr } = await holterm(["eval", "--steps", "100", ...terms]);
  t.deepEqual([status, stdout], [1, "2\n"]);
  t.regex(stderr, /<term>:1:3: error: expected a term/);
  t.regex(stderr, /error: stopped at the limit of 100 steps/);
});

test("a term must be given", async (t) => {
  t.is((await holterm(["eval"])).status, 2);
});

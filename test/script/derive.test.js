import test from "ava";
import { Prover } from "../../src/script/run/prover.ts";
import { shelf } from "../support/proved.js";
import { workspaceOf } from "../support/workspaces.js";

const definition = (name, body, proof) =>
  `Definition ${name}_def:\n  ${body}\n${proof ? `Termination\n  ${proof}\n` : ""}End\n`;

function blocksOf(text, { ancestors = "list", files, ...options } = {}) {
  const workspace = workspaceOf(files);
  const file = workspace.open(
    "/project/mainScript.sml",
    `Theory main\nAncestors ${ancestors}\n\n${text}`,
  );
  return new Prover(workspace, shelf).check(file, options).blocks;
}

const verdicts = (...args) =>
  blocksOf(...args).map(({ status, message }) => (message ? `${status}: ${message}` : status));

test("a script's definitions are proved, and its tactics are not run", (t) => {
  const blocks = blocksOf(
    "Datatype:\n  light = Red | Green\nEnd\n" +
      definition("spin", "spin (n:num) = if n = 0 then Red else spin (n - 1)", "my_tactic") +
      "Overload go = “Green”\n" +
      definition("both", "both n = (spin n, go)") +
      "Inductive lit:\n[~on:] lit go\nEnd\n" +
      "Theorem never:\n  F\nProof\n  cheat\nQED\n",
  );
  t.deepEqual(
    blocks.map(({ status }) => status),
    ["proved", "proved", "typed", "proved", "proved", "typed"],
  );
  t.deepEqual(blocks[3].theorems, [["both_def", "∀n. both n = (spin n, go)"]]);
});

test("the older forms are proved too, with their antiquotations", (t) => {
  const blocks = blocksOf(
    "val _ = Hol_datatype `shape = Dot | Box of num => num`;\n" +
      "val s = ``s:shape``;\n" +
      "val flat_def = Define `flat ^s = (s = Dot)`;\n" +
      'val (a, b, c) = xHol_reln "thin" `!n. narrow (Box n 0)`;\n',
  );
  t.deepEqual([...new Set(blocks.map(({ status }) => status))], ["proved"]);
  t.deepEqual(blocks[1].theorems, [["flat_def", "∀s. flat s ⇔ s = Dot"]]);
  t.deepEqual(blocks[2].theorems[0], ["thin_rules", "∀n. narrow (Box n 0)"]);
});

test("what cannot be proved is typed, with the reason, and so is what uses it", (t) => {
  const text =
    definition(
      "climb",
      "climb (n:num) = if PRE (n * n) = 48 then n else climb (n + 1)",
      "my_tactic",
    ) +
    definition("top", "top = climb 0") +
    definition("apart", "apart = [T]") +
    "Inductive odd:\n  ∀n. ¬odd n ⇒ odd (SUC n)\nEnd\n";
  const [climb, top, apart, odd] = verdicts(text);
  t.regex(climb, /^typed: not proved: its termination proof is not run, and could not prove/);
  t.is(top, "typed: not proved: it uses climb, from the unproved block at line 4");
  t.is(apart, "proved");
  t.regex(odd, /^typed: not proved: this rule is not monotone/);
});

test("a type or constant that is known by signature only keeps a definition from being proved", (t) => {
  const files = { "/project/baseScript.sml": `Theory base\n\n${definition("size", "size = 3n")}` };
  const text =
    "Datatype:\n  account = Account int\nEnd\n" +
    definition("empty", "empty = Account") +
    definition("big", "big = size + 1");
  t.deepEqual(verdicts(text, { ancestors: "integer base", files }), [
    "typed: not proved: the type int, of the theory integer, is known by signature only",
    "typed: not proved: the type int, of the theory integer, is known by signature only",
    "typed: not proved: size, of the theory base, is known by signature only",
  ]);
});

test("a name that is declared again is no longer what was proved", (t) => {
  const text =
    definition("c", "c = 1n") + 'val _ = new_constant ("c", “:num”);\n' + definition("d", "d = c");
  t.is(verdicts(text).at(-1), "typed: not proved: it uses c, from the unproved block at line 7");
});

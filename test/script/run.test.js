import test from "ava";
import { bundledSources } from "../../src/host/shelf.ts";
import { verifyBundle } from "../../src/script/run/verify.ts";
import { SourceFile } from "../../src/script/source-file.ts";
import { proveText, shelf } from "../support/proved.js";

const theorem = (label, statement, proof) =>
  `Theorem ${label}:\n  ${statement}\nProof\n  ${proof}\nQED\n`;
const blocksOf = (text, options) => proveText(text, options).report.blocks;
const verdicts = (text, options) =>
  blocksOf(text, options).map(({ status, message }) =>
    message ? `${status}: ${message}` : status,
  );

test("a block reports its kind, its constants and its theorems", (t) => {
  const text = `Definition same_def:\n  same (x:'a) = x\nEnd\n\nsame T\n\nType flag = “:bool”\n`;
  const [definition, term, type] = blocksOf(text);
  t.like(definition, { line: 1, kind: "definition", name: "same_def", status: "proved" });
  t.deepEqual(definition.constants, [["same", ["min$fun", "'a", "'a"]]]);
  t.deepEqual(definition.theorems, [["same_def", "∀x. same x = x"]]);
  t.like(term, { line: 5, kind: "term", status: "typed" });
  t.like(type, { line: 7, kind: "declaration", name: "flag", status: "typed" });
});

test("a failed proof is put at the tactic that failed, with its goal", (t) => {
  const text = theorem("stuck", "p ==> q", "strip_tac >> conj_tac >> strip_tac");
  const [{ status, diagnostics }] = blocksOf(text);
  t.is(status, "error");
  t.is(text.slice(diagnostics[0].start, diagnostics[0].end), "conj_tac");
  t.regex(diagnostics[0].notes[0].message, /0\. +p\n-+\n +q$/);
});

test("goals that are left are put at the whole tactic, and a bad quotation at its fault", (t) => {
  const underlined = (tactic) => {
    const text = theorem("some", "∃n. n > 1", tactic);
    const [{ start, end }] = blocksOf(text)[0].diagnostics;
    return text.slice(start, end);
  };
  t.is(underlined("qexists_tac ‘2’ >> all_tac"), "qexists_tac ‘2’ >> all_tac");
  t.is(underlined("qexists_tac ‘1 + T’ >> simp []"), "T");
});

test("what rests on a cheat, an axiom or a failed proof is not proved, and is no error", (t) => {
  const text = [
    theorem("shaky", "F", "cheat"),
    'val _ = new_axiom ("ETA_AX", “F”)\n',
    theorem("wrong", "F", "ALL_TAC"),
    ...["shaky", "ETA_AX", "wrong"].map((name) => theorem(`by_${name}`, "F", `ACCEPT_TAC ${name}`)),
    'val _ = store_thm ("stored", “F”, cheat)\n',
  ].join("");
  t.deepEqual(verdicts(text), [
    "typed: not proved: it rests on cheat",
    "typed: not proved: it rests on the axiom ETA_AX",
    "error: prove: the tactic leaves a goal unproved",
    "typed: not proved: it rests on cheat",
    "typed: not proved: it rests on the axiom ETA_AX",
    "typed: not proved: it rests on wrong, which is not proved",
    "typed: not proved: it rests on cheat",
  ]);
  t.is(blocksOf(text).at(-1).kind, "theorem");
});

test("only the package's own bool may state the axioms", (t) => {
  const forged = 'Theory bool[bare]\n\nval _ = new_axiom ("ETA_AX", “p:bool”)\n';
  t.deepEqual(verdicts(forged), ["typed: not proved: it rests on the axiom ETA_AX"]);
});

test("a theorem with a hypothesis is reported with it", (t) => {
  t.deepEqual(blocksOf("Theorem given = ASSUME “F”\n")[0].theorems, [["given", "F ⇒ F"]]);
});

test("a failed block changes nothing, and its users are not blamed", (t) => {
  const text = 'val x = (new_constant ("c", bool); raise Fail "no")\nTheorem uses = x\n';
  const { report, interpreter } = proveText(text);
  t.deepEqual(
    report.blocks.map(({ status }) => status),
    ["error", "skipped"],
  );
  t.is(interpreter.context.signature.constant("scratch", "c"), undefined);
});

test("a name is used again only with allow_rebind", (t) => {
  const text = ["a", "a", "a[allow_rebind]"].map((label) => `Theorem ${label} = REFL “T”\n`);
  t.deepEqual(
    blocksOf(text.join("")).map(({ status }) => status),
    ["proved", "error", "proved"],
  );
});

test("a proof that needs a theory known by signature only is typed", (t) => {
  const text =
    "Theory uses\nAncestors words\n\n" +
    theorem("named", "w + 0w = w:word8", "simp [WORD_ADD_0]") +
    theorem("unnamed", "~~w = w:word8", "REWRITE_TAC []") +
    theorem("plain", "w = w:word8", "REFL_TAC");
  t.deepEqual(
    blocksOf(text).map(({ status }) => status),
    ["typed", "typed", "proved"],
  );
});

test("an ancestor beside the file is proved first, and passes on its doubts", (t) => {
  const base =
    'Theory base\n\nval _ = set_fixity "<+>" (Infixl 500)\n' +
    "Definition either_def:\n  p <+> q <=> p \\/ q\nEnd\n" +
    theorem("shaky", "F", "cheat") +
    "Theorem confidential[local] = REFL “T”\n";
  const text =
    "Theory main\nAncestors base\n\n" +
    theorem("sound", "p ==> p <+> q", "metis_tac [baseTheory.either_def]") +
    "Theorem unsound = shaky\nTheorem hidden = confidential\n";
  t.deepEqual(verdicts(text, { files: { "/project/base.hol": base } }), [
    "proved",
    "typed: not proved: it rests on cheat",
    "error: unknown name confidential",
  ]);
});

test("with an ancestor missing, a failure is not held against the file", (t) => {
  const { report } = proveText("Theory main\nAncestors nowhere\n\nTheorem a = its_lemma\n");
  t.regex(report.diagnostics[0].message, /cannot find the theory nowhere/);
  t.is(report.blocks[0].status, "skipped");
});

test("the bundled theories, proved afresh, rest on the four axioms and on no mark", (t) => {
  const { theories, axioms } = verifyBundle(bundledSources(), shelf);
  t.deepEqual(
    theories.flatMap(({ source, faults }) =>
      faults.map((fault) => `${source.theoryName}: ${fault}`),
    ),
    [],
  );
  t.deepEqual(axioms, [
    "BOOL_CASES_AX: ∀t. (t ⇔ T) ∨ (t ⇔ F)",
    "ETA_AX: ∀t. (λx. t x) = t",
    "SELECT_AX: ∀P x. P x ⇒ P ($@ P)",
    "INFINITY_AX: ∃f. ONE_ONE f ∧ ¬ONTO f",
  ]);
});

test("verifying finds a cheat, and a stored theory that differs from its source", (t) => {
  const bool = bundledSources().find(({ theoryName }) => theoryName === "bool");
  const forged = new SourceFile(
    "/marker.hol",
    `Theory marker[bare]\nAncestors bool\n\n${theorem("no", "F", "cheat")}`,
  );
  t.deepEqual(verifyBundle([bool, forged], shelf).theories[1].faults, [
    "1 of its blocks are not proved",
    "it rests on cheat",
    "the stored theory is not what its source proves",
  ]);
});

test("a block that uses what an ill-typed one would have defined is skipped", (t) => {
  const text =
    "Definition flip_def:\n  flip x = ~x + 1\nEnd\n" +
    "Definition twice_def:\n  twice x = flip (flip x)\nEnd\n" +
    theorem("other", "F", "ALL_TAC");
  t.deepEqual(
    blocksOf(text).map(({ status }) => status),
    ["error", "skipped", "error"],
  );
});

test("a script gives a term file its constants and notation, and no theorems", (t) => {
  const script =
    'Theory old\n\nval _ = set_fixity "<+>" (Infixl 500)\nDefinition plus_def:\n  p <+> q <=> p \\/ q\nEnd\n';
  const text =
    "Theory main\nAncestors old\n\n" +
    theorem("trivial", "p <+> q <=> p <+> q", "REFL_TAC") +
    theorem("needy", "T <+> q", "simp [plus_def]");
  const blocks = blocksOf(text, { files: { "/project/oldScript.sml": script } });
  t.deepEqual(
    blocks.map(({ status }) => status),
    ["proved", "typed"],
  );
  t.regex(blocks[1].message, /the theory old is known by signature only/);
});

const messagesOf = ({ report }) => report.diagnostics.map(({ message }) => message);

for (const [shape, ancestors, link] of [
  ["of two", { "main.hol": "a", "a.hol": "main" }, "a stands on main in turn"],
  ["of three", { "main.hol": "a", "a.hol": "b", "b.hol": "main" }, "b stands on main in turn"],
  ["of one", { "main.hol": "main" }, "main stands on itself"],
  ["above the file", { "main.hol": "a", "a.hol": "b", "b.hol": "a" }, "b stands on a in turn"],
  ["with a script", { "main.hol": "a", "a.hol": "b", "bScript.sml": "a" }, "b stands on a in turn"],
]) {
  test(`a cycle ${shape} is one error`, (t) => {
    const files = Object.fromEntries(
      Object.entries(ancestors).map(([name, parent]) => [
        `/project/${name}`,
        `Theory ${name.replace(/\.hol|Script\.sml/, "")}\nAncestors ${parent}\n`,
      ]),
    );
    const proved = proveText(files["/project/main.hol"], { files });
    t.deepEqual(messagesOf(proved), [`the ancestors form a cycle: ${link}`]);
    t.is(proved.report.diagnostics[0].severity, "error");
  });
}

test("files whose ML loads each other come to an end", (t) => {
  const loading = (name, other) => `Theory ${name}\n\nval _ = load "${other}Theory"\n`;
  const files = { "/project/other.hol": loading("other", "main") };
  files["/project/main.hol"] = loading("main", "other");
  t.deepEqual(verdicts(files["/project/main.hol"], { files }), ["typed"]);
});

test("a theory that cannot begin is an error, and none of its blocks is run", (t) => {
  for (const [header, message] of [
    ["Theory list", "there is a theory called list already"],
    ["Theory min", "there is a theory called min already"],
    ["Theory list[bare]\nAncestors words", "words is not a bundled theory"],
  ]) {
    const { report } = proveText(`${header}\n\nT\n`);
    t.like(report.diagnostics, [{ severity: "error", message }]);
    t.deepEqual(report.blocks, []);
  }
});

test("--ancestors leaves an ancestor its own header", (t) => {
  const files = {
    "/project/base.hol": 'Theory base\nAncestors string\nDefinition s_def:\n  s = "a"\nEnd\n',
  };
  const text = theorem("short", "LENGTH s = 1", "simp [s_def]");
  t.deepEqual(verdicts(text, { files, ancestors: ["base"] }), ["proved"]);
});

test("ML has no limit on the length of a chain, or on the number of its variables", (t) => {
  const sum = Array(100_000).fill("1").join(" + ");
  const copies = Array.from({ length: 20_000 }, (_, i) => `val x${i + 1} = I x${i}`).join(" ");
  const { interpreter } = proveText(`val n = let val x0 = ${sum} ${copies} in x20000 end\n`);
  t.is(interpreter.variables.get("n"), 100_000);
});

test("a function keeps the variables that it was made with", (t) => {
  const text = "val x = 1\nfun f y = x + y\nval x = 10 and old = x\nval all = [f 0, x, old]\n";
  t.deepEqual(proveText(text).interpreter.variables.get("all"), [1, 10, 1]);
});

import test from "ava";
import fc from "fast-check";
import { BOOL, aconv, mkEq, mkFunType, mkImp, mkVar } from "../../src/kernel/index.ts";
import { exportTheory } from "../../src/theory/store/export.ts";
import { readTheoryFile, writeTheoryFile } from "../../src/theory/store/theory-file.ts";
import { TermReader, TermWriter } from "../../src/theory/store/term-table.ts";
import { proveText, provedContext } from "../support/proved.js";

const exported = (text, files) => exportTheory(proveText(text, { files }).interpreter.context).text;

const BASE = exported(`Theory base

val _ = set_fixity "<+>" (Infixl 500)
val _ = temp_set_fixity "near" (Infixl 500)
Definition either_def[simp]:
  p <+> q <=> p \\/ q
End
Theorem shaky = prove (“F”, cheat)
val _ = new_axiom ("given", “T <+> T”)
`);
const CHILD = exported("Theory child\nAncestors base\n\nTheorem again = either_def\n", {
  "/project/base.holthy": BASE,
});

const loading = (name, files) => proveText(`Theory main\nAncestors ${name}\n`, { files });

test("terms survive their table", (t) => {
  const context = provedContext();
  const numbers = Array.from({ length: 60 }, (_, i) => `x${i}`).join("; ");
  const terms = [`λx. [x; ${numbers}]`, '$var$(a b) = "s"', "∀f:'a -> 'b. f = f"].map((text) =>
    context.term(text),
  );
  const writer = new TermWriter();
  const texts = terms.map((term) => writer.write(term));
  const reader = new TermReader(writer.finish(), context.signature);
  t.true(texts.every((text, i) => aconv(reader.read(text), terms[i])));
});

test("what a term or a type shares is written once", (t) => {
  const { signature } = provedContext();
  const doubled = (leaf, join) => Array.from({ length: 80 }).reduce((x) => join(x, x), leaf);
  const x = mkVar("x", doubled(BOOL, mkFunType));
  const tower = doubled(mkEq(x, x), mkImp);
  const writer = new TermWriter();
  const [text, table] = [writer.write(tower), writer.finish()];
  t.true(JSON.stringify([text, table]).length < 3000);
  t.true(aconv(new TermReader(table, signature).read(text), tower));
});

test("a table that refers forwards is malformed", (t) => {
  const { signature } = provedContext();
  const table = { types: [["list$list", 0], "'a"], atoms: ["v0 xs", "v1 x"] };
  for (const text of ["0", "1#0\\"]) {
    t.throws(() => new TermReader(table, signature).read(text), { message: /malformed term/ });
  }
});

test("a loaded theory has its notation and attributes, and its theorems are marked", (t) => {
  const { context } = loading("base", { "/project/base.holthy": BASE }).interpreter;
  const marks = (name) => context.theorem("base", name).restsOn.map((ground) => ground.name);
  t.is(context.term("p <+> q").rator.rator.constant.theory, "base");
  t.is(context.term("near p").rator.name, "near");
  t.is(context.theories.withAttribute("simp").at(-1).name, "either_def");
  t.deepEqual(marks("either_def"), ["read from disk (base)"]);
  t.deepEqual(marks("shaky"), ["read from disk (base)", "cheat"]);
  t.deepEqual(marks("given"), ["read from disk (base)", "given"]);
});

test("what uses an exported theorem is not reported as proved", (t) => {
  const files = { "/project/base.holthy": BASE };
  const { report } = proveText("Theory main\nAncestors base\n\nTheorem a = either_def\n", {
    files,
  });
  t.deepEqual(report.diagnostics, []);
  t.like(report.blocks[0], {
    status: "typed",
    message: "not proved: it rests on theorems read from the exported theory base",
  });
});

test("no name gives an exported theory the mark of the bundled ones", (t) => {
  const name = "bundled theories";
  const { data } = readTheoryFile(
    exported("Theory base\n\nTheorem false = prove (“F”, cheat)\n"),
    "it",
  );
  const theorems = [{ ...data.theorems[0], name: "absurd", doubts: undefined }];
  const files = { [`/project/${name}.holthy`]: writeTheoryFile({ ...data, name, theorems }).text };
  const text = `val _ = load "${name}Theory"\n\nTheorem mine = absurd\n`;
  const { blocks } = proveText(text, { files }).report;
  t.not(blocks.at(-1).status, "proved");
  t.regex(blocks[0].message, /cannot find the theory/);
});

test("a theory whose parent has changed is refused by name, and nothing is loaded", (t) => {
  const files = {
    "/project/child.holthy": CHILD,
    "/project/base.holthy": exported("Theory base\n"),
  };
  const { report, interpreter } = loading("child", files);
  t.regex(report.diagnostics[0].message, /the parent base has changed since child was exported/);
  t.is(interpreter.context.theories.segment("base"), undefined);
});

test("a damaged file is refused with the cause", (t) => {
  const refusal = (text) => t.throws(() => readTheoryFile(text, "it")).reason;
  t.regex(refusal(BASE.slice(0, -40)), /^it is cut off: \d+ of its \d+ characters/);
  t.is(refusal(BASE.slice(0, 30)), "it is cut off in its first line");
  t.is(refusal(BASE.replace("cheat", "sound")), "it has been edited: its checksum does not match");
  t.regex(refusal(BASE.replace('"version":1', '"version":2')), /has format version 2/);
  t.is(refusal("Theory base\n"), "it is not an exported theory");
  t.is(refusal(""), "it is empty");
});

test("no change to a file's contents gets past its checksum", (t) => {
  const start = BASE.indexOf("\n") + 1;
  const place = fc.integer({ min: start, max: BASE.length - 1 });
  const property = fc.property(place, fc.string({ maxLength: 2 }), (at, text) => {
    const changed = BASE.slice(0, at) + text + BASE.slice(at + 1);
    fc.pre(changed !== BASE);
    t.throws(() => readTheoryFile(changed, "it"), { name: "HolError" });
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test("a file with a true checksum and a malformed entry is refused, or loads", (t) => {
  const { data } = readTheoryFile(BASE, "it");
  const leaves = (value, path) =>
    typeof value === "object"
      ? [path, ...Object.keys(value).flatMap((key) => leaves(value[key], [...path, key]))]
      : [path];
  const replaced = (value, [key, ...rest], leaf) =>
    key === undefined
      ? leaf
      : Object.assign(structuredClone(value), { [key]: replaced(value[key], rest, leaf) });
  const loaded = (path, leaf) => {
    const { text } = writeTheoryFile(replaced(data, path, leaf));
    const uses = "Theorem t: p <+> T Proof\n  simp [given, shaky]\nQED\n";
    const files = { "/project/base.holthy": text };
    return proveText(`Theory main\nAncestors base\n\n${uses}`, { files }).report;
  };
  t.is(
    loaded(["theorems", "1", "concl"], 7).diagnostics[0].message,
    "base.holthy is malformed, at theorems[1].concl",
  );
  const path = fc.constantFrom(...leaves(data, []).filter((each) => each[0] !== "ancestors"));
  const leaf = fc.constantFrom(null, -1, "", "@", "(@ )", "(->)", "#a$b", "bool$T", [], [1], {});
  fc.assert(
    fc.property(path, leaf, (...change) => loaded(...change).blocks.at(-1).status !== "proved"),
    { seed: 1, numRuns: 60 },
  );
});

test("whatever notation a theory declares, its file is well formed", (t) => {
  const text = exported(`Theory rich

Datatype: point = <| x : num; y : num |>
End
Type pairs[pp] = “:'a # 'a”
val _ = add_listform {leftdelim = [TOK "<<"], rightdelim = [TOK ">>"], separator = [TOK ";", BreakSpace (1, 0)],
  cons = "CONS", nilstr = "NIL", block_info = (INCONSISTENT, 0)}
val _ = add_infix_type {Name = "prod", ParseName = SOME "**", Prec = 70, Assoc = RIGHT}
val _ = (enable_monadsyntax (); enable_monad "option"; enable_pmatch (); loose_equality ())
val _ = declare_monad ("plain", {bind = “LET”, unit = “I”, ignorebind = NONE, fail = NONE, choice = NONE, guard = NONE})
val _ = (new_binder ("SOME_ONE", “:(num -> bool) -> bool”); add_numeral_form (#"k", SOME "SUC"))
val _ = (permahide “EVEN”; remove_type_abbrev "pairs"; delete_const "SOME_ONE"; disable_monadsyntax ())
`);
  const kinds = readTheoryFile(text, "it").data.scope.map(({ kind }) => kind);
  t.true(["datatype", "monad", "delete-constant"].every((kind) => kinds.includes(kind)));
  t.deepEqual(loading("rich", { "/project/rich.holthy": text }).report.diagnostics, []);
});

import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import test from "ava";
import { checkTypes } from "../../src/script/check/check-file.ts";
import { Lines } from "../../src/syntax/lines.ts";
import { renderDiagnostic } from "../../src/syntax/render-diagnostic.ts";
import { matchesGolden } from "../support/golden.js";
import { workspaceOf } from "../support/workspaces.js";

function typeText(type, isOperand = false) {
  if (typeof type === "string") return type;
  const [name, args] = [type[0].split("$")[1], type.slice(1)];
  const infix = { fun: "->", prod: "#" }[name];
  if (infix) {
    const text = `${typeText(args[0], true)} ${infix} ${typeText(args[1], infix === "#")}`;
    return isOperand ? `(${text})` : text;
  }
  if (args.length > 1) return `(${args.map((arg) => typeText(arg)).join(", ")}) ${name}`;
  return [...args.map((arg) => typeText(arg, true)), name].join(" ");
}

for (const name of readdirSync("fixtures/check").filter((file) => !file.endsWith(".golden"))) {
  test(`the fixture ${name}`, (t) => {
    const text = readFileSync(`fixtures/check/${name}`, "utf8");
    const { blocks } = checkTypes(text, `/p/${name}`, workspaceOf());
    const lines = blocks.flatMap((block) => [
      `${block.line} ${block.kind} ${block.name ?? "-"}: ${block.status}`,
      ...(block.status === "skipped" ? [`  ${block.message}`] : []),
      ...block.constants.map(([constant, type]) => `  ${constant} : ${typeText(type)}`),
      ...block.diagnostics.map((one) => renderDiagnostic(one, name, new Lines(text))),
    ]);
    matchesGolden(
      t,
      `fixtures/check/${name.replace(/\.\w+$/, ".golden")}`,
      `${lines.join("\n")}\n`,
    );
  });
}

const definition = (clause) => `Definition d:\n  ${clause}\nEnd\n`;
const theorem = (statement) => `Theorem t:\n  ${statement}\nProof\n  cheat\nQED\n`;

/** For each block of `/p/topScript.sml`, its first constant's type or else its status. */
function outcomes(files, options) {
  const path = "/p/topScript.sml";
  const { blocks } = checkTypes(files[path], path, workspaceOf(files, options));
  return blocks.map(({ constants, status }) => (constants[0] ? typeText(constants[0][1]) : status));
}

test("an ancestor passes on what it declares, but for what is local", (t) => {
  const files = {
    "/p/baseScript.sml": `Theory base\n${definition("flag = T")}${theorem("1 + T")}
Overload shared = “flag”\nOverload own[local] = “flag”\nval _ = hide "SUC";\n`,
    "/p/topScript.sml": `Theory top\nAncestors base\n${["a = shared", "b = own", "c = SUC"].map(definition).join("")}`,
  };
  t.deepEqual(outcomes(files), ["bool", "error", "num -> num"]);
});

test("an ancestor whose grammar is ignored gives constants and no names", (t) => {
  const files = {
    "/p/baseScript.sml": `Theory base\n${definition("flag = T")}`,
    "/p/topScript.sml": `Theory top\nAncestors base[ignore_grammar]\n${["a = flag", "b = base$flag"].map(definition).join("")}`,
  };
  t.deepEqual(outcomes(files), ["error", "bool"]);
});

test("only the last of an ancestor's declarations of one name is passed on", (t) => {
  const files = {
    "/p/baseScript.sml": `Theory base\nDatatype: t = Old\nEnd\n${definition("f = I")}
Overload g = “f : num -> num”\nDatatype: t = New\nEnd\n${definition("f = T")}`,
    "/p/topScript.sml": `Theory top\nAncestors base\n${["a = f", "b = New", "c = g", "d = Old"].map(definition).join("")}`,
  };
  t.deepEqual(outcomes(files), ["bool", "t", "error", "error"]);
});

test("a datatype may name itself with its theory", (t) => {
  const files = { "/p/topScript.sml": "Theory top\nDatatype: t = C top$t 'a | D\nEnd\n" };
  t.deepEqual(outcomes(files), ["'a t -> 'a -> 'a t"]);
});

test("a missing ancestor turns faults and possible constants into skipped blocks", (t) => {
  const blocks = ["1 + T", "sorted xs", "x + 0 = x"].map(theorem).join("");
  t.deepEqual(outcomes({ "/p/topScript.sml": `Theory top\nAncestors gone\n${blocks}` }), [
    "skipped",
    "skipped",
    "typed",
  ]);
});

test("a cycle of ancestors ends", (t) => {
  const files = {
    "/p/aScript.sml": `Theory a\nAncestors b\n${definition("one = 1")}`,
    "/p/bScript.sml": "Theory b\nAncestors a top\n",
    "/p/topScript.sml": `Theory top\nAncestors a\n${definition("two = one + one")}`,
  };
  t.deepEqual(outcomes(files, { cache: memoryCache() }), ["num"]);
});

test("--ancestors replaces the header of the file, and not of its ancestors", (t) => {
  const files = {
    "/p/baseScript.sml": `Theory base\nAncestors integer\n${definition("minus = -1")}`,
    "/p/topScript.sml": definition("a = minus"),
  };
  t.deepEqual(outcomes(files, { ancestors: ["base"] }), ["int"]);
});

test("the functions of a project's libraries are seen through", (t) => {
  const files = {
    "/p/innerLib.sml": "structure innerLib = struct\nfun quiet q = Define q\nend\n",
    "/p/outerLib.sml": "structure outerLib = struct\nopen innerLib\nfun define q = quiet q\nend\n",
    "/p/topScript.sml": "Theory top\nLibs outerLib\nval _ = define ‘id x = x’;\n",
  };
  t.deepEqual(outcomes(files), ["'a -> 'a"]);
});

test("HOL4's own source of a theory has from the table what its ML makes", (t) => {
  const text = `Theory sptree[bare]\nval _ = mystery ();\n${definition("a = lookup 0 (LS T)")}`;
  const { blocks } = checkTypes(text, "/p/sptreeScript.sml", workspaceOf());
  t.is(typeText(blocks[0].constants[0][1]), "bool option");
});

function memoryCache() {
  const entries = new Map();
  return {
    entries,
    keyOf: (parts) => createHash("sha256").update(JSON.stringify(parts)).digest("hex"),
    get: (key) => (entries.has(key) ? JSON.parse(entries.get(key)) : undefined),
    set: (key, value) => entries.set(key, JSON.stringify(value)),
  };
}

test("an ancestor is cached until it, its own ancestors or its libraries change", (t) => {
  const cache = memoryCache();
  const files = {
    "/p/someLib.sml": "val start = “0”;\n",
    "/p/rootScript.sml": `Theory root\n${definition("root = T")}`,
    "/p/baseScript.sml": `Theory base\nAncestors root\nLibs someLib\n${definition("base = (root, ^start)")}`,
    "/p/topScript.sml": `Theory top\nAncestors base\n${definition("top = base")}`,
  };
  const run = (changes) => [...outcomes({ ...files, ...changes }, { cache }), cache.entries.size];
  t.deepEqual(run({}), ["bool # num", 2]);
  t.deepEqual(run({}), ["bool # num", 2]);
  t.deepEqual(run({ "/p/someLib.sml": "val start = “[T]”;\n" }), ["bool # bool list", 3]);
  t.deepEqual(run({ "/p/rootScript.sml": `Theory root\n${definition("root = 0")}` }), [
    "num # num",
    5,
  ]);
});

test("the types of a specification exported from L3 are followed", (t) => {
  const text = `open wordsLib Import
val _ = Construct [("op", [("Stop", []), ("Put", [PTy (FTy 2, LTy (CTy "op"))])])]
val _ = Record ("state", [("last", OTy (CTy "op")), ("regs", ATy (F1, sTy))])
val _ = Record ("odd", [("part", compute ())])
${["a = Put", "b (s : state) = s.last"].map(definition).join("")}`;
  const files = { "/p/topScript.sml": text, "/p/Import.sml": "fun FTy size = build size" };
  t.deepEqual(outcomes(files).slice(2), [
    "skipped",
    "((bool, one bit0) cart # op list) -> op",
    "state -> op option",
  ]);
});

test("a type that is made by hand and registered has `case`, if its parts fit", (t) => {
  const script = (alternatives) => `Theory top
val _ = new_type ("t", 0) and _ = new_constant ("A", “:t”) and _ = new_constant ("B", “:num -> t”)
val _ = new_constant ("t_CASE", “:t -> 'a -> (num -> 'a) -> 'a”)
Theorem split:\n  ∀x. ${alternatives}\nProof\nQED
val _ = TypeBase.export [TypeBasePure.mk_datatype_info {nchotomy = split, size = NONE}]
${definition("f x = case x of A => 0 | B n => n")}`;
  const last = (alternatives) => outcomes({ "/p/topScript.sml": script(alternatives) }).slice(-2);
  t.deepEqual(last("x = A ∨ ∃n. x = B n"), ["typed", "t -> num"]);
  t.is(last("(∃n. x = B n) ∨ x = A")[0], "skipped");
});

test("an antiquotation may instantiate a term's types", (t) => {
  const text = `Theory top\nval i = inst [alpha |-> “:num”] “I”\n${definition("f = ^i")}`;
  t.deepEqual(outcomes({ "/p/topScript.sml": text }), ["num -> num"]);
});

test("the size functions of nested types are known where their order is certain", (t) => {
  const text = `Theory top\nDatatype: t = A (t list) | B ((num # t) list) | C (t option)\nEnd
${["a = t1_size", "b = t2_size", "c = t3_size"].map(definition).join("")}`;
  t.deepEqual(outcomes({ "/p/topScript.sml": text }).slice(1), [
    "(num # t) list -> num",
    "(num # t) -> num",
    "skipped",
  ]);
});

test("a skipped definition does not guess which record an unknown constant is", (t) => {
  const text = `Theory top\nDatatype: a = <| f : num |> ; b = <| f : bool |>\nEnd
${["made = ^(compute ())", "part = made.f", "user = SUC part"].map(definition).join("")}`;
  t.deepEqual(outcomes({ "/p/topScript.sml": text }).slice(1), ["skipped", "skipped", "skipped"]);
});

import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import test from "ava";
import { nodeFileSystem } from "../../src/host/file-system.ts";
import { tokensOf } from "../../src/grammar/rule.ts";
import { readWithGrammar } from "../../src/script/notation/walk.ts";
import { ancestryOf } from "../../src/script/project/ancestry.ts";
import { Holmakefile } from "../../src/script/project/holmakefile.ts";
import { workspaceOf } from "../support/workspaces.js";

const MAIN = "/p/src/mainScript.sml";

function read(text, files, options, path = MAIN) {
  return readWithGrammar(text, path, workspaceOf({ ...files, [path]: text }, options));
}

function shown(change) {
  if (change.kind !== "rule") return Object.values(change).filter(Boolean).join(" ");
  const { name, fixity, level, assoc, elements } = change.rule;
  const marks = { term: "_", space: "·", break: "/" };
  const syntax = elements.map((e) => e.text ?? marks[e.kind] ?? `<${e.separator}>`).join("");
  return `${name}: ${fixity} ${level} ${assoc} ${syntax}`;
}

const changesOf = (text, files) =>
  read(`Theory main\n${text}`, files).blocks.flatMap((block) => block.changes.map(shown));

const RULE = "paren_style = OnlyIfNecessary, block_style = (AroundEachPhrase, (PP.CONSISTENT, 0))";
const unfollowed = (name) =>
  `unknown the call of ${name} at mainScript.sml:2 could not be followed`;

for (const [text, ...expected] of [
  ['val _ = set_fixity "<+>" (Infixl 500)', "remove-rule <+>", "<+>: infix 500 left ·<+>/"],
  ['val () = Parse.temp_set_fixity "D" (Prefix 900)', "remove-rule D", "D: prefix 900 none D·"],
  [
    'val _ = set_mapped_fixity {tok = UTF8.chr 0x2A01 ^ UChar.sub_r, term_name = "f", fixity = Binder}',
    "remove-rule ⨁ᵣ",
    "f: binder 0 none ⨁ᵣ",
  ],
  [
    `val _ = add_rule {term_name = "j", fixity = Infix (NONASSOC, 450), ${RULE}, pp_elements =
       [PPBlock ([HardSpace 1, TOK "|-", BreakSpace (1, 2), TM], (PP.CONSISTENT, 0)), TOK "::"]}
     handle _ => ()`,
    "j: infix 450 none ·|-/_::",
  ],
  [
    `val _ = add_listform {leftdelim = [TOK "{|"], rightdelim = [TOK "|}"], cons = "C", nilstr = "N",
       separator = [TOK ";", BreakSpace (1, 0)], block_info = (PP.INCONSISTENT, 0)}`,
    "ListForm<N,C>: closefix 0 none {|<;>|}",
  ],
  [
    'val _ = List.app (fn (s, n) => add_infix (s, n + 1, HOLgrammars.RIGHT)) [("a", 1), ("b", 2)]',
    "a: infix 2 right ·a/",
    "b: infix 3 right ·b/",
  ],
  [
    'val level = 300 fun op2 s = add_infix (s, level, LEFT) val level = 1; (op2 "a"; op2 $ "b");',
    "a: infix 300 left ·a/",
    "b: infix 300 left ·b/",
  ],
  ['local val f = remove_rules_for_term in val _ = app (f o I) ["a"] end', "remove-rule a"],
  ['val _ = remove_termtok {term_name = "COND", tok = "if"}', "remove-rule COND if"],
  ['val _ = Unicode.unicode_version {u = "⊞", tmnm = "+"}', "+: infix 500 left ·⊞/"],
  ["val _ = ParseExtras.temp_loose_equality ()", "remove-rule =", "=: infix 100 none ·=/"],
  [
    'val d = Q.new_infixr_definition ("d", ‘∀x y. $<&> x y = x’, 400)',
    "remove-rule <&>",
    "<&>: infix 400 right ·<&>/",
  ],
  ['val _ = add_numeral_form (#"z", SOME "zed")', "numeral-form z zed"],
  ['val _ = add_strliteral_form {ldelim = "«", inj = “Str”}', "string-form « Str"],
  ['val _ = associate_restriction ("AE", "almost")', "restricted-binder AE almost"],
  [
    'val _ = combinpp.new_form {left = "⟦", right = "⟧"}',
    "  combinpp.top⟦: suffix 2100 none ⟦<;>⟧",
  ],
  ["Datatype: a = A (* ; c = *) ; b = <| x : a ; y : a |>\nEnd", "type a", "type b"],
  [
    'Type t = “:num”\nval _ = Hol_datatype `u = U of a => b` val _ = new_type ("v", 0)',
    "type t",
    "type u",
    "type v",
  ],
  ['Overload "|-" = “proves”\nval _ = hide "S"', "overload |- proves", "overload S"],
  ["val _ = set_fixity (compute ()) Binder", unfollowed("set_fixity")],
  ['val _ = if flag then add_infix ("a", 1, LEFT) else ()', unfollowed("add_infix")],
  ["val _ = Other.run (fn s => remove_rules_for_term s)", unfollowed("remove_rules_for_term")],
  ["fun f 0 = () | f n = add_rule (g n) val _ = f 2", unfollowed("add_rule")],
  [
    `val _ = add_rule {term_name = "j", fixity = Closefix, ${RULE}, pp_elements = [TM]}`,
    unfollowed("add_rule"),
  ],
  ['fun unused s = set_fixity s Binder val _ = print "set_fixity" (* add_rule *)'],
  [
    'Libs Import\nval _ = Construct [("t", [("Add@64", [])])]',
    "type t",
    "overload Add@64 a term for Add@64",
  ],
  ["val fields = Record []"],
  ["Datatype: t = Unfinished", "type t"],
  ['val s = "unclosed\nval _ = add_rule r', unfollowed("add_rule")],
  ["fun add_rule x = x val _ = add_rule 1"],
  ["fun add_type t = t val _ = if flag then add_type 1 else 2"],
  ['fun add_type t = t val _ = Parse.add_type "t"', "type t"],
  ["open UnicodeChars val _ = hide alpha", "overload α"],
  ["val _ = set_fixity alpha Binder", unfollowed("set_fixity")],
]) {
  test(`declaration: ${text}`, (t) => t.deepEqual(changesOf(text), expected));
}

test("declarations that would run for ever are given up", (t) => {
  const doubling = "fun twice f = f o f val _ = twice twice twice twice twice I 0";
  const looping = "val _ = (fn f => f f) (fn f => f f)";
  for (const code of [doubling, looping]) {
    t.deepEqual(changesOf(`${code} before add_rule r`), [unfollowed("add_rule")]);
  }
});

test("a function of a library beside the script is followed", (t) => {
  const files = {
    "/p/src/myLib.sml": "structure myLib = struct fun drop s = remove_rules_for_term s end",
  };
  t.deepEqual(changesOf('Libs myLib\nval _ = myLib.drop "a" val _ = drop "b"', files), [
    "remove-rule a",
    "remove-rule b",
  ]);
});

const hasToken = ({ grammar }, token) =>
  grammar.rules.some((rule) => tokensOf(rule).includes(token));
const declaring = (name, token, header = "") =>
  `Theory ${name}\n${header}\nval _ = set_fixity "${token}" (Infixl 500)`;

test("a block has the grammar in force where it stands, and a rule knows its origin", (t) => {
  const { blocks } = read(
    'Theory main\nval _ = monadsyntax.enable_monadsyntax ()\nval _ = set_fixity "a" Binder\nval x = 1',
  );
  t.deepEqual(
    blocks.map((block) => [hasToken(block, "od"), hasToken(block, "a")]),
    [
      [false, false],
      [true, false],
      [true, true],
    ],
  );
  t.is(blocks[2].grammar.rulesFor("a")[0].origin, "mainScript.sml:3");
});

test("notation that ML turns on can be turned off, and its older spellings work", (t) => {
  const on = "Theory main\nval _ = monadsyntax.temp_add_monadsyntax ()";
  t.true(hasToken(read(on), "<-"));
  t.false(hasToken(read(`${on} val _ = monadsyntax.temp_disable_monadsyntax ()`), "<-"));
  t.true(hasToken(read("open parmonadsyntax"), "|||"));
  t.true(hasToken(read("val _ = patternMatchesLib.ENABLE_PMATCH_CASES ()"), "dtcase"));
});

test("only what an ancestor exports is inherited", (t) => {
  const parent = `${declaring("a", "kept")} val _ = temp_set_fixity "dropped" Binder
Type shared = “:num”\nType own[local] = “:num”`;
  const file = read("Theory main\nAncestors a", { "/p/src/aScript.sml": parent });
  t.deepEqual(
    ["kept", "dropped"].map((token) => hasToken(file, token)),
    [true, false],
  );
  t.deepEqual(
    ["shared", "own"].map((name) => file.grammar.tables.typeNames.has(name)),
    [true, false],
  );
});

test("which ancestors give notation depends on the header", (t) => {
  const hasWords = (text, options) => hasToken(read(text, {}, options), "<<~");
  t.true(hasWords("Theory main\nAncestors words"));
  t.false(hasWords("Theory main\nAncestors words[ignore_grammar]"));
  t.false(hasWords("Theory main\nLibs wordsLib"));
  t.true(hasWords("Theory main[bare]\nLibs wordsLib"));
  t.true(hasWords("open HolKernel wordsLib"));
  t.true(hasWords("open HolKernel val th = wordsTheory.WORD_ADD_0"));
  t.false(hasWords("open HolKernel (* wordsTheory.WORD_ADD_0 *)"));
  t.false(hasWords('open wordsLib val _ = set_grammar_ancestry ["list"]'));
  t.false(hasWords("Theory main\nAncestors words", { ancestors: ["list"] }));
  t.true(hasWords("Theory main", { ancestors: ["words"] }));
});

test("a project's library brings its theories and its own notation", (t) => {
  const files = {
    "/p/.holpath": "P",
    "/p/lib/preamble.sml":
      'structure preamble = struct open aTheory val _ = temp_set_fixity "b" Binder end',
    "/p/lib/aScript.sml": declaring("a", "a"),
  };
  const file = read("open preamble", files);
  t.true(hasToken(file, "a") && hasToken(file, "b"));
});

function ancestors(text, files, { purpose = "grammar", path = MAIN, ...options } = {}) {
  const workspace = workspaceOf({ ...files, [path]: text }, options);
  const { theories, warnings } = ancestryOf(workspace.open(path, text), purpose, workspace);
  const names = theories.map((theory) => theory.path ?? theory);
  return { names, last: names.at(-1), warnings: warnings.map(({ message }) => message) };
}

test("a term file without a header stands on hol and string", (t) => {
  const { names } = ancestors("x", {}, { path: "/a.hol" });
  t.true(names.includes("hol") && names.includes("string"));
});

test("constants come from Libs and from ancestors whose grammar is ignored", (t) => {
  const text = "Theory main\nAncestors bag[ignore_grammar]\nLibs wordsLib";
  const { names } = ancestors(text, {}, { purpose: "constants" });
  t.true(names.includes("bag") && names.includes("words"));
  t.is(ancestors(text).last, "hol");
});

test("a source nearby wins over a bundled theory, which wins over one further off", (t) => {
  const text = "Theory main\nAncestors words";
  const files = {
    "/p/holproject.toml": 'holpath = "P"',
    "/p/other/wordsScript.sml": "Theory words",
  };
  t.is(ancestors(text, files).last, "words");
  const included = {
    ...files,
    "/p/src/Holmakefile": "INCLUDES = ../mid",
    "/p/mid/Holmakefile": "INCLUDES = $(P)/other",
  };
  t.is(ancestors(text, included).last, "/p/other/wordsScript.sml");
  t.is(ancestors(text, { "/p/src/words.hol": "Theory words" }).last, "/p/src/words.hol");
  t.is(ancestors(text, { "/p/src/words.hol": "1 + 1" }).last, "words");
});

test("HOL4's own sources give way to the tables", (t) => {
  const files = { "/p/bool/boolScript.sml": "", "/p/src/wordsScript.sml": "Theory words" };
  t.is(ancestors("Theory main\nAncestors words", files).last, "words");
  const { names } = ancestors("Theory list", files, { path: "/p/src/listScript.sml" });
  t.true(names.includes("pred_set") && !names.includes("hol"));
});

test("further off, the nearest source wins with a warning", (t) => {
  const text = "Theory main\nAncestors a";
  const files = {
    "/p/holproject.toml": 'exclude = ["old"]',
    "/p/old/aScript.sml": "",
    "/p/x/y/aScript.sml": "",
    "/i/aScript.sml": "",
  };
  t.like(ancestors(text, files), { last: "/p/x/y/aScript.sml", warnings: [] });
  t.like(ancestors(text, { ...files, "/p/src/z/z/aScript.sml": "" }), {
    last: "/p/src/z/z/aScript.sml",
    warnings: ["several files could be the theory a: taking the nearest, z/z/aScript.sml"],
  });
  const outside = { "/i/deep/aScript.sml": "" };
  t.is(ancestors(text, outside, { includes: ["/i"] }).last, "/i/deep/aScript.sml");
  t.is(ancestors(text, outside, { environment: { HOLDIR: "/i" } }).last, "/i/deep/aScript.sml");
  t.is(ancestors(text, { "/p/x/aScript.sml": "" }, { folders: ["/p"] }).last, "/p/x/aScript.sml");
});

test("a project reaches the projects that it names, before those that merely lie in them", (t) => {
  const files = {
    "/p/holproject.toml": '[projects.q]\npath = "../q"',
    "/q/a/holproject.toml": "",
    "/q/a/aScript.sml": "",
    "/q/b/c/aScript.sml": "",
  };
  const { last, warnings } = ancestors("Theory main\nAncestors a", files);
  t.deepEqual([last, warnings], ["/q/b/c/aScript.sml", []]);
});

test("a missing ancestor is one warning, and leaves the grammar in doubt", (t) => {
  const files = {
    "/p/src/aScript.sml": "Theory a\nAncestors gone",
    "/p/src/bScript.sml": "Theory b\nAncestors gone",
  };
  const { grammar, diagnostics } = read("Theory main\nAncestors a b", files);
  t.false(grammar.isFullyKnown);
  t.deepEqual(
    diagnostics.map(({ message, start }) => [start, message]),
    [
      [
        22,
        "cannot find the theory gone, which a stands on: pass -I with a folder that holds goneScript.sml, or set HOLDIR",
      ],
    ],
  );
});

test("a missing library counts only where it would bring notation", (t) => {
  t.deepEqual(
    ancestors("open HolKernel List preamble structure Own = struct end open Own").warnings,
    [
      "cannot find the library preamble: pass -I with a folder that holds preamble.sml, or set HOLDIR",
    ],
  );
  t.deepEqual(ancestors("Theory main\nLibs preamble").warnings, []);
});

test("a cycle of ancestors is reported and cut", (t) => {
  const files = {
    "/p/src/aScript.sml": "Theory a\nAncestors b",
    "/p/src/bScript.sml": "Theory b\nAncestors main a",
  };
  const { names, warnings } = ancestors("Theory main\nAncestors a", files);
  t.deepEqual(names.slice(-2), ["/p/src/bScript.sml", "/p/src/aScript.sml"]);
  t.deepEqual(warnings, ["the ancestors form a cycle: b stands on main in turn"]);
});

test("a cycle is reported to a file that only stands on it", (t) => {
  const files = {
    "/p/src/aScript.sml": "Theory a\nAncestors b",
    "/p/src/bScript.sml": "Theory b\nAncestors c a",
    "/p/src/cScript.sml": "Theory c",
  };
  t.deepEqual(ancestors("Theory main\nAncestors a", files).warnings, [
    "the ancestors form a cycle: b stands on a in turn",
  ]);
});

test("a search ends although links make a loop of folders", (t) => {
  const top = realpathSync(mkdtempSync(join(tmpdir(), "holterm-")));
  t.teardown(() => rmSync(top, { recursive: true }));
  mkdirSync(`${top}/lib`);
  writeFileSync(`${top}/lib/aScript.sml`, "Theory a");
  for (const link of ["up", "back"]) symlinkSync(top, `${top}/lib/${link}`);
  const options = { path: `${top}/mainScript.sml`, files: nodeFileSystem };
  const { last, warnings } = ancestors("Theory main\nAncestors a", {}, options);
  t.deepEqual([last, warnings], [`${top}/lib/aScript.sml`, []]);
});

test("a Holmakefile is read without running anything", (t) => {
  const holmakefile = `DIRS = a \\\n  b # c\nLOOP = $(LOOP) $(INCLUDES)
INCLUDES = $(patsubst %,$(dprot $(TOP)/%),$(DIRS)) $(UNSET)/d $(shell pwd) $(LOOP)
ifdef POLY\nINCLUDES += e\nelse\nINCLUDES = f\nendif`;
  const outside = (name) => (name === "TOP" ? "/top" : undefined);
  t.deepEqual(new Holmakefile(holmakefile, outside, () => []).includes, [
    "/top/a",
    "/top/b",
    "e",
    "f",
  ]);
});

test("under the older header a script stands on what its heap holds", (t) => {
  const files = {
    "/p/.holpath": "P",
    "/p/Holmakefile": "base-heap: $(HOLDIR)/sigobj/wordsLib.uo aTheory.uo\n\tbuildheap -o $@ $^",
    "/p/aScript.sml": "Theory a",
    "/p/lib/Holmakefile": `HOLHEAP = ../base-heap\nNEW = lib-heap
OBJECTS = $(subst Theory.sml,Theory.uo,$(patsubst %Script.sml,%Theory.sml,$(wildcard *Script.sml)))
$(NEW): $(OBJECTS) $(if $(HOLHEAP),$(HOLHEAP),)`,
    "/p/lib/bScript.sml": "Theory b",
    "/p/src/Holmakefile": "HOLHEAP = $(P)/lib/lib-heap",
  };
  const environment = { HOLDIR: "/hol" };
  const { names, warnings } = ancestors("open HolKernel", files, { environment });
  t.true(names.includes("words"));
  t.deepEqual([names.slice(-2), warnings], [["/p/aScript.sml", "/p/lib/bScript.sml"], []]);
  t.is(ancestors("Theory main", files, { environment }).last, "hol");
});

test("a bundled theory is found by its older name", (t) => {
  t.deepEqual(ancestors("open whileTheory").warnings, []);
});

test("a long chain of ancestors is followed, and a longer one refused", (t) => {
  const link = (_, i) => [`/p/src/t${i + 1}Script.sml`, `Theory t${i + 1}\nAncestors t${i}`];
  const files = Object.fromEntries(Array.from({ length: 1500 }, link));
  files["/p/src/t0Script.sml"] = "Theory t0";
  t.like(ancestors("Theory main\nAncestors t1499", files), {
    last: "/p/src/t1499Script.sml",
    warnings: [],
  });
  t.like(ancestors("Theory main\nAncestors t1500", files), {
    last: "hol",
    warnings: ["the ancestors are not read, as they have more than 1500 source files"],
  });
});

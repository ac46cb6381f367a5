import test from "ava";
import fc from "fast-check";
import { readDeclarations, readExpression } from "../../src/script/ml/read.ts";
import { splitFile } from "../../src/script/split/split.ts";

/** The tree with every grouping made plain. */
function shown(node, source) {
  const all = (nodes, between = " ") => nodes.map((part) => shown(part, source)).join(between);
  const arms = () => node.arms.map(({ pattern, body }) => all([pattern, body])).join(" | ");
  switch (node.kind) {
    case "apply":
      return `(${all([node.fn, ...node.args])})`;
    case "infix":
      return `(${all([node.left, node.operator, node.right])})`;
    case "record":
      return `{${node.fields.map(({ label, value }) => `${label}=${all([value])}`).join(" ")}}`;
    case "quotation":
      return `${node.form}<${source.slice(node.body.start, node.body.end)}>`;
    case "fn":
      return `fn<${arms()}>`;
    case "handle":
      return `handle<${all([node.body])} with ${arms()}>`;
    case "constructed":
      return `${node.name}<${all([node.argument])}>`;
    case "layered":
      return `${node.name} as ${all([node.pattern])}`;
    case "cons":
      return `cons<${all([node.head, node.tail])}>`;
    case "let":
      return `let<${all([...node.declarations, node.body])}>`;
    case "val":
      return `val<${all([node.pattern, node.value])}>`;
    case "if":
      return `if<${all([node.condition, node.consequent, node.alternative])}>`;
    case "raise":
      return `raise<${all([node.exception])}>`;
    case "name":
      return node.structure ? `${node.structure}/${node.name}` : node.name;
    default:
      if (node.items) return `${node.kind}<${all(node.items)}>`;
      return "value" in node ? JSON.stringify(node.value) : source.slice(node.start, node.end);
  }
}

for (const [source, expected] of [
  ["rw [] >> simp [a, b] >- fs []", "(((rw list<>) >> (simp list<a b>)) >- (fs list<>))"],
  ["a \\\\ ‘p’ by b \\\\ c", "((a \\\\ (text<p> by b)) \\\\ c)"],
  ["f $ g $ h o k", "(f $ (g $ (h o k)))"],
  ["x :: y :: z @ w", "(x :: (y :: (z @ w)))"],
  ["Q.SPEC `x` (op THEN)", "(Q/SPEC text<x> THEN)"],
  ["(“x”, “:num”, ``y``, `` :'a``)", "tuple<term<x> type<num> term<y> type<'a>>"],
  ['“"”" ^(f “x”)”', 'term<"”" ^(f “x”)>'],
  ['{a = #"c", b = ~0x10}', '{a="c" b=-16}'],
  ['"a\\n\\226\\136\\167\\  \\b\\\\"', '"a\\n∧b\\\\"'],
  ["fn (x, _) => #1 x : int", "fn<tuple<x _> (#1 x)>"],
  ["let val {a, b = c, ...} = r in a; c end", "let<val<{a=a b=c} r> sequence<a c>>"],
  ["let fun f x (y : t list) = x in f end", "let<val<f fn<x fn<y x>>> f>"],
  ["let val a as (b, _) = p and c = a in c end", "let<val<tuple<a as tuple<b _> c> tuple<p a>> c>"],
  ["case x of SOME y :: _ => y | [] => 0", "(fn<cons<SOME<y> _> y | list<> 0> x)"],
  ["a orelse b handle E _ => c | _ => d", "handle<orelse<a b> with E<_> c | _ d>"],
  ["if a andalso b orelse c then d else raise E", "if<orelse<andalso<a b> c> d raise<E>>"],
  ["f (* a (* nested *) comment *) ()", "(f tuple<>)"],
]) {
  test(`ML: ${source}`, (t) => t.is(shown(readExpression(source).tree, source), expected));
}

test("a fault in ML has its place and says what was expected", (t) => {
  const faultIn = (source) => readDeclarations(source).errors[0];
  for (const source of ["rw [", "a >>", "val x =", "let val x = 1 in x"]) {
    t.regex(faultIn(source).message, /but the text ends here$/, source);
  }
  for (const source of ["‘x", "(* open"]) t.regex(faultIn(source).message, /never closed$/);
  t.like(faultIn("rw [a) >> b"), { message: "expected `,` or `]`, but found `)`", start: 5 });
  t.is(faultIn("while x do y").message, "holterm does not read ML's `while`");
});

test("ML chains have no limit, and nesting has a clear one", (t) => {
  t.is(readExpression(Array(100_000).fill("a").join(" >> ")).tree.kind, "infix");
  const nested = (depth) => readExpression(`${"(".repeat(depth)}a${")".repeat(depth)}`);
  t.is(nested(500).tree.name, "a");
  t.regex(nested(100_000).errors[0].message, /nested more than/);
});

function pieces(text, kind = "script") {
  return splitFile(text, kind).blocks.map((block) => [
    block.kind,
    text.slice(block.start, block.end),
  ]);
}

test("each kind of block is found, from its keyword to its end", (t) => {
  const blocks = [
    ["datatype", "Datatype: t = A | B\nEnd"],
    ["definition", "Definition f_def[simp]:\n  f x = f x\nTermination\n  cheat\nEnd"],
    ["theorem", "Theorem a:\n  T\nProof\n  (* \nQED *) rw [‘(*’]\nQED"],
    ["derived-theorem", "Theorem b = a |> SPEC “x; val”"],
    ["inductive", "Inductive r:\n[~base:] r 0\nEnd"],
    ["coinductive", "CoInductive s:\n  s 0\nEnd"],
    ["overload", 'Overload "<+>"[local] = “$+”'],
    ["type", "Type t2 = “:t # t”"],
    ["resume", "Resume a[case1]:\n  rw []\nQED"],
    ["finalise", "Finalise a"],
    ["quote", "Quote add_code:\nTheorem inside: x\nEnd"],
    ["ml", "val x = let val y = 1 in y; y end"],
    ["ml", "Datatype `u = U`"],
  ];
  t.deepEqual(pieces(blocks.map(([, text]) => text).join("; (* between *)\n")), blocks);
});

test("a block's parts are told apart", (t) => {
  const text = "Triviality a[simp, induction = b]: T\nProof[exclude_simps = c d] rw []\nQED";
  const [block] = splitFile(text, "script").blocks;
  const slice = ({ start, end }) => text.slice(start, end);
  t.deepEqual([block.name, slice(block.body), slice(block.proof)], ["a", " T\n", " rw []\n"]);
  t.deepEqual(
    block.attributes.map(({ key, values }) => [key, ...values].join(" ")),
    ["simp", "induction b", "local"],
  );
  t.deepEqual(block.proofAttributes, [{ key: "exclude_simps", values: ["c", "d"] }]);
});

test("keywords in comments, strings and quotations start nothing", (t) => {
  const code = 'val s = ("a\\\n\\Theorem b: (*", ‘\nType x = y’)';
  t.deepEqual(pieces(`(*\nTheorem a: T\nProof\nQED\n*)\n${code} (* last *)`), [["ml", code]]);
});

test("local and struct are seen through", (t) => {
  t.deepEqual(pieces("structure S = struct local open A in val x' = end' end end"), [
    ["ml", "structure S ="],
    ["ml", "open A"],
    ["ml", "val x' = end'"],
  ]);
});

test("a block without its closing keyword does not swallow the next", (t) => {
  const text = "Definition a:\n  a = 1\n\nTheorem b:\n  T\nProof\n  rw []\n\nDatatype: t = A\nEnd";
  const { blocks } = splitFile(text, "script");
  t.deepEqual(
    blocks.map((block) => block.error?.message ?? block.kind),
    ["this Definition needs `End` in column 0", "this Theorem needs `QED` in column 0", "datatype"],
  );
});

test("an unclosed comment or string is reported where it opens", (t) => {
  t.like(splitFile("val x = 1 (* a\nval y = 2", "script").blocks, [
    { error: { message: "this comment is never closed", start: 10 } },
  ]);
  t.like(splitFile('val x = "a\nDatatype: t = A\nEnd', "script").blocks, [
    { error: { message: "this string is never closed", start: 8 } },
    { kind: "datatype" },
  ]);
});

test("a term file has a bare term to each paragraph, however bad", (t) => {
  const terms = [
    "a +\n  b",
    '"open',
    "x (* open",
    "val x = y",
    "end x",
    "in",
    "open s",
    "; x",
    "f ‘",
  ];
  const text = terms.map((term) => `  ${term}\n\n`).join("");
  t.deepEqual(
    pieces(text, "terms"),
    terms.map((term) => ["term", term]),
  );
});

test("declarations in a term file end with their paragraph", (t) => {
  t.deepEqual(
    pieces(
      "Theory a\nAncestors b\n\nx (* c\n\n*) y\nval _ = f\n  z\n\nw\nType t = “:u”\n\nv",
      "terms",
    ),
    [
      ["term", "x (* c\n\n*) y"],
      ["ml", "val _ = f\n  z"],
      ["term", "w"],
      ["type", "Type t = “:u”"],
      ["term", "v"],
    ],
  );
});

test("a term in column 0 is no argument of the declaration above it", (t) => {
  t.deepEqual(pieces("val _ = f\n{a =\nb,\nc = d}\nx + y", "terms"), [
    ["ml", "val _ = f\n{a =\nb,\nc = d}"],
    ["term", "x + y"],
  ]);
});

test("both kinds of header are read", (t) => {
  const text =
    "Theory a[bare]\nAncestors\n  b c[ignore_grammar]\n\nAncestors[ignore_grammar] d\nLibs e\nval x = 1";
  t.like(splitFile(text, "script").header, {
    style: "theory",
    name: "a",
    bare: true,
    listed: [
      { kind: "theory", name: "b", ignoreGrammar: false },
      { kind: "theory", name: "c", ignoreGrammar: true },
      { kind: "theory", name: "d", ignoreGrammar: true },
      { kind: "library", name: "e" },
    ],
  });
  t.like(splitFile('open bTheory (* c *)\n  dLib;\nval _ = new_theory "a"', "script").header, {
    style: "open",
    name: "a",
    opened: [
      { kind: "theory", name: "b" },
      { kind: "library", name: "dLib" },
    ],
  });
});

test("any text splits into blocks that are in order and not empty", (t) => {
  const words = "Theory Theorem Definition Datatype: Quote Overload Proof QED End val let in end x";
  const piece = fc.constantFrom(...words.split(" "), ...'\n\n :=;"‘’()[]', "(*", "*)");
  const file = fc.array(piece, { maxLength: 40, size: "max" }).map((parts) => parts.join(""));
  const property = fc.property(file, fc.constantFrom("script", "terms"), (text, kind) =>
    splitFile(text, kind).blocks.every(
      ({ start, end }, i, all) => start < end && end <= (all[i + 1]?.start ?? text.length),
    ),
  );
  t.notThrows(() => fc.assert(property, { seed: 1, numRuns: 3000 }));
});

test("a file of unfinished blocks is given up, as each may cost a pass over all of it", (t) => {
  for (const block of ["x (* open\n\n", "Quote q:\n", "val _ = ‘open\nType t = u\n"]) {
    const { blocks } = splitFile(block.repeat(1000), "terms");
    t.regex(blocks.at(-1).error.message, /^after 200 unfinished blocks/, block);
  }
});

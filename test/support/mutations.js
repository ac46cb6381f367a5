import fc from "fast-check";

/** Text that means something to one of our readers. */
const FRAGMENTS = [
  ..."()[]{}\"`^$:;.,|\\'#=<>-~_09 \n\t\0λ∀‘’“”«𝕌",
  ...[
    "(*",
    "*)",
    "\r\n",
    "\n\n",
    "\nEnd\n",
    "\nProof\n",
    "\nQED\n",
    "\nDatatype:\n",
    "\nval _ = ",
    "\n[",
  ],
  ...[
    "case",
    "of",
    "=>",
    "if",
    "let",
    "in",
    "with",
    "<|",
    "|>",
    "null",
    "1e999",
    "-1",
    "\ud800",
    "__proto__",
  ],
];

const edit = fc.record({
  kind: fc.constantFrom("insert", "delete", "repeat", "move", "cut"),
  at: fc.nat({ max: 1e6 }).map((n) => n / 1e6),
  to: fc.nat({ max: 1e6 }).map((n) => n / 1e6),
  length: fc.integer({ min: 1, max: 12 }),
  fragment: fc.constantFrom(...FRAGMENTS),
});

function applied(text, { kind, at, to, length, fragment }) {
  const start = Math.floor(at * text.length);
  const [before, piece, after] = [
    text.slice(0, start),
    text.slice(start, start + length),
    text.slice(start + length),
  ];
  if (kind === "insert") return before + fragment + piece + after;
  if (kind === "repeat") return before + piece + piece + after;
  if (kind === "cut") return length === 1 ? before : before + fragment + after;
  const rest = before + after;
  const target = Math.floor(to * rest.length);
  return kind === "move" ? rest.slice(0, target) + piece + rest.slice(target) : rest;
}

/** One of the texts, with a few random edits. */
export function mutationsOf(texts) {
  const edits = fc.noBias(fc.array(edit, { minLength: 1, maxLength: 4 }));
  return fc.tuple(fc.constantFrom(...texts), edits).map(([text, all]) => all.reduce(applied, text));
}

// Generators of fixity tables, and of syntax trees over a given table.
import fc from "fast-check";
import { Keywords } from "../../src/grammar/keywords.ts";
import { piecesOf } from "../../src/grammar/stage.ts";
import { Sugar } from "../../src/grammar/sugar.ts";
import { decodeChanges } from "../../src/grammar/table.ts";
import * as build from "../../src/syntax/build.ts";
import { parseType } from "../../src/syntax/parse.ts";
import { standard } from "./grammars.js";

const TOKENS = "+ - * ++ -- +- <+> |-> | # ~ ~~ & ⊕ ∘ ! , ; [ ] { } {| |} op on of up to +_c".split(
  " ",
);

const token = fc.constantFrom(...TOKENS);
const list = { separator: ";", cons: "cons", nil: "nil" };

const shape = fc.oneof(
  { weight: 5, arbitrary: fc.tuple(token) },
  { weight: 2, arbitrary: fc.tuple(token, fc.constant(null), token) },
  fc.tuple(token, fc.constant(list), token),
  fc.tuple(token, fc.constant(null), token, fc.constant(null), token),
);

const storedRule = fc.record({
  kind: fc.constantFrom("infix", "infix", "infix", "prefix", "suffix", "closefix", "binder"),
  level: fc.constantFrom(10, 100, 300, 500, 501, 700, 900, 2100),
  assoc: fc.constantFrom("left", "right", "none"),
  syntax: shape,
});

/** Up to twelve rules, which may well clash with each other. */
export const randomRules = fc.array(storedRule, { minLength: 1, maxLength: 12 }).map((rules) => {
  const stored = rules.map(({ kind, level, assoc, syntax }, i) => ({
    kind,
    name: `rule${i}`,
    level: kind === "binder" || kind === "closefix" ? 0 : level,
    assoc: kind === "infix" ? assoc : "none",
    syntax: kind === "binder" ? syntax.slice(0, 1) : syntax,
  }));
  return decodeChanges(stored, "random");
});

/** The base grammar, with each of the changes that `accepts` allows on top of those before it. */
export function grammarWith(changes, accepts) {
  return changes.reduce((grammar, change) => {
    const next = grammar.apply([change]);
    return accepts(next, change.rule) ? next : grammar;
  }, standard.base);
}

const RECORD_RULES = [Sugar.with, Sugar.assign, Sugar.updatedBy];

/** Trees without parentheses that use the grammar's rules. */
export function randomTree(grammar) {
  const keywords = Keywords.of(grammar);
  const rules = grammar.rules.filter(
    (rule) =>
      keywords.isRead(rule) &&
      !RECORD_RULES.includes(rule.name) &&
      !rule.name.includes(Sugar.recordCons) &&
      !rule.name.startsWith(Sugar.updatePrefix),
  );
  // Most rules are plain infixes, so the sort of rule is chosen first.
  const sorts = groupBy(rules, sortOf);
  const rule = fc.oneof(...[...sorts.values()].map((sort) => fc.constantFrom(...sort)));
  const name = fc
    .constantFrom("x", "f", "y'", "bool", "+", "*", "of", "a b")
    .map((text) => build.name(grammar, text));
  const type = fc
    .constantFrom("bool", "'a", "'a -> bool", "(bool -> α) -> ind", "bool[8]")
    .map((text) => parseType(text, grammar).tree);
  const colon = build.token(":");
  const { term } = fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 4, depthSize: "large" },
      name,
      fc
        .tuple(tie("term"), fc.array(tie("term"), { minLength: 1, maxLength: 2 }))
        .map(([head, args]) => ({ kind: "application", head, args })),
      fc.tuple(tie("term"), type).map(([term, type]) => ({ kind: "annotated", term, colon, type })),
      {
        weight: 6,
        arbitrary: fc
          .tuple(rule, fc.array(tie("term"), { minLength: 4, maxLength: 4 }), tie("bindings"), name)
          .map((parts) => useOf(...parts)),
      },
    ),
    bindings: fc.oneof(
      { arbitrary: fc.array(tie("binding"), { minLength: 1, maxLength: 3 }), weight: 8 },
      fc
        .tuple(name, fc.oneof({ maxDepth: 1 }, name, tie("small")))
        .map(([variable, set]) => [
          { kind: "restricted-bindings", bindings: [variable], token: build.token("::"), set },
        ]),
    ),
    small: fc
      .tuple(rule, fc.array(name, { minLength: 4, maxLength: 4 }), fc.tuple(name), name)
      .map((parts) => useOf(...parts)),
    binding: fc.oneof(
      { maxDepth: 2 },
      name,
      fc
        .tuple(tie("binding"), type)
        .map(([binding, type]) => ({ kind: "typed-binding", binding, colon, type })),
      fc
        .tuple(tie("binding"), tie("binding"))
        .map((bindings) => ({ kind: "binding-tuple", bindings, commas: [build.token(",")] })),
    ),
  }));
  return term;
}

function sortOf(rule) {
  return `${rule.fixity} ${piecesOf(rule).length > 1} ${rule.name === Sugar.select}`;
}

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return groups;
}

function useOf(rule, [a, b, c, d], bindings, field) {
  const inner = [c, d];
  const slots = piecesOf(rule)
    .filter(({ kind }) => kind !== "token")
    .map(({ kind }, i) => (kind === "list" ? inner.slice(bindings.length - 1) : (inner[i] ?? a)));
  const operator = build.operator(rule, slots);
  if (rule.alternatives !== undefined) {
    const arms = [{ term: a }, { bar: build.token(rule.alternatives), term: b }];
    return { kind: "case", operator, arms };
  }
  switch (rule.fixity) {
    case "infix":
      return {
        kind: "infix",
        operands: [a, rule.name === Sugar.select ? field : b],
        operators: [operator],
      };
    case "binder":
      return {
        kind: "binder",
        rule,
        token: operator.parts[0],
        bindings,
        dot: build.token("."),
        body: a,
      };
    case "closefix":
      return { kind: "closefix", operator };
    default:
      return { kind: rule.fixity, operator, operand: a };
  }
}

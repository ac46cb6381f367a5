// `let x = a and f y = b; z = c in body`.
import type { Rule } from "../../../grammar/rule.ts";
import { Sugar } from "../../../grammar/sugar.ts";
import type { Term } from "../../../kernel/index.ts";
import { operator } from "../../../syntax/build.ts";
import { stripRight } from "../../../terms/basic.ts";
import { prefixOf, type Call, type Form, type Tree } from "../form.ts";
import { bareAtTop } from "../parentheses.ts";
import { joined } from "../trees.ts";
import type { Unparser } from "../unparser.ts";
import { bindPattern, destAbstraction } from "./patterns.ts";

/** Definitions that are made at once, and so do not see each other. */
type Group = readonly (readonly [pattern: Term, value: Term])[];

export function letExpression(call: Call, unparser: Unparser): Form | undefined {
  if (call.name !== "LET" || call.args.length < 2) return undefined;
  const [rule, and, equals] = [Sugar.let, Sugar.and, "="].map((name) => unparser.rule(name));
  const term = prefixOf(call, 2);
  if (!rule || !and || !equals || !destLet(term, unparser)) return undefined;
  return {
    arity: 2,
    build(place) {
      const [groups, body] = stripRight((rest) => destLet(rest, unparser), term);
      const items = groups.map((group) => joined(and, definitions(group, equals, unparser)));
      const operand = unparser.tree(body, "top");
      return bareAtTop({ kind: "prefix", operator: operator(rule, [items]), operand }, place);
    },
  };
}

/** `LET (LET (λx y. body) a) b` is `let x = a and y = b in body`. */
function destLet(term: Term, unparser: Unparser): [Group, Term] | undefined {
  const values: Term[] = [];
  let body = term;
  for (let call = unparser.callOf(body); isLet(call); call = unparser.callOf(body)) {
    values.push(call.args[1]);
    [body] = call.args;
  }
  const group: [Term, Term][] = [];
  for (const value of values.reverse()) {
    const abstraction = destAbstraction(body, unparser);
    if (!abstraction) return undefined;
    group.push([abstraction[0], value]);
    [, body] = abstraction;
  }
  return group.length > 0 ? [group, body] : undefined;
}

function isLet({ head, name, args }: Call): boolean {
  return name === "LET" && head.kind === "const" && args.length === 2;
}

function definitions(group: Group, equals: Rule, unparser: Unparser): Tree[] {
  const sides = group.map(([pattern, value]) => rightSide(pattern, value, equals, unparser));
  return group.map(([pattern], i) => {
    const { parameters, body } = sides[i];
    bindPattern(pattern, unparser);
    if (pattern.kind !== "var" || parameters.length === 0) {
      return joined(equals, [unparser.tree(pattern, equals), body]);
    }
    const head = unparser.variableName(unparser.variables.use(pattern).name, true);
    return joined(equals, [{ kind: "application", head, args: parameters }, body]);
  });
}

/** The parameters of a function go to the left of its `=`. */
function rightSide(
  pattern: Term,
  value: Term,
  equals: Rule,
  unparser: Unparser,
): { parameters: Tree[]; body: Tree } {
  const isFunction =
    pattern.kind === "var" &&
    destAbstraction(value, unparser) !== undefined &&
    unparser.allows("local functions");
  if (!isFunction) return { parameters: [], body: unparser.tree(value, equals) };
  const { depth } = unparser.variables;
  const [patterns, rest] = stripRight((term) => destAbstraction(term, unparser), value);
  const parameters = patterns.map((parameter) => {
    bindPattern(parameter, unparser);
    return unparser.tree(parameter, "argument");
  });
  const body = unparser.tree(rest, equals);
  unparser.variables.unbindTo(depth);
  return { parameters, body };
}

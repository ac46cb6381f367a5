// `λx y. b`, `∀(x,y). b` and `∃x y::s. b`.
import type { Rule } from "../../../grammar/rule.ts";
import { tokensOf } from "../../../grammar/rule.ts";
import { Sugar } from "../../../grammar/sugar.ts";
import { aconv, isFreeIn, type Term, type Var } from "../../../kernel/index.ts";
import { token } from "../../../syntax/build.ts";
import type { Binding } from "../../../syntax/tree.ts";
import { stripRight } from "../../../terms/basic.ts";
import { isConstant } from "../../../terms/constants.ts";
import { destPair, stripPair } from "../../../terms/pairs.ts";
import { prefixOf, type Call, type Form, type Place, type Tree } from "../form.ts";
import { bareAtTop, styled } from "../parentheses.ts";
import type { Unparser } from "../unparser.ts";
import { destAbstraction, type Abstraction } from "./patterns.ts";

/** One use of a binder, which takes `arity` arguments of its call. */
interface Step {
  readonly rule: Rule;
  readonly arity: number;
  readonly pattern: Term;
  readonly set: Term | undefined;
  readonly body: Term;
}

export function binder(call: Call, unparser: Unparser): Form | undefined {
  const first = stepOf(call, unparser);
  return first && { arity: first.arity, build: (place) => build(first, place, unparser) };
}

function stepOf(call: Call, unparser: Unparser): Step | undefined {
  const { head, name, args } = call;
  if (head.kind === "abs") return step(Sugar.lambda, 0, [head.bound, head.body], unparser);
  if (name === undefined || args.length === 0) return undefined;
  if (name === "UNCURRY" && isConstant(head, "pair", "UNCURRY")) {
    return step(Sugar.lambda, 1, destAbstraction(prefixOf(call, 1), unparser), unparser);
  }
  if (head.kind !== "const") return undefined;
  if (unparser.notation.rule(name)?.fixity === "binder") {
    return step(name, 1, destAbstraction(args[0], unparser), unparser);
  }
  const abstraction = args.length >= 2 && destAbstraction(args[1], unparser);
  if (!abstraction) return undefined;
  for (const [plain, restricted] of unparser.environment.grammar.tables.restrictedBinders) {
    if (restricted !== name || !unparser.allows("restricted binders")) continue;
    return step(plain, 2, abstraction, unparser, args[0]);
  }
  return undefined;
}

function step(
  name: string,
  arity: number,
  abstraction: Abstraction | undefined,
  unparser: Unparser,
  set?: Term,
): Step | undefined {
  // There is no writing an abstraction without its binder.
  const rule = name === Sugar.lambda ? unparser.notation.rule(name) : unparser.rule(name);
  if (!abstraction || rule?.fixity !== "binder") return undefined;
  return { rule, arity, pattern: abstraction[0], set, body: abstraction[1] };
}

function build(first: Step, place: Place, unparser: Unparser): Tree {
  const { rule } = first;
  const steps = [first];
  let { body } = first;
  for (;;) {
    const call = unparser.callOf(body);
    const next = stepOf(call, unparser);
    if (next?.rule !== rule || next.arity !== call.args.length) break;
    steps.push(next);
    ({ body } = next);
  }
  const tree: Tree = {
    kind: "binder",
    rule,
    token: token(tokensOf(rule)[0]),
    bindings: bindings(steps, unparser),
    dot: token("."),
    body: unparser.tree(body, "enclosed"),
  };
  return rule.name === Sugar.lambda ? bareAtTop(tree, place) : styled(tree, rule, place);
}

function bindings(steps: readonly Step[], unparser: Unparser): Binding[] {
  const restricted = (set: Term, patterns: readonly Term[]): Binding => {
    const tree = unparser.tree(set, "enclosed");
    const inner = patterns.map((pattern) => binding(pattern, unparser));
    return { kind: "restricted-bindings", bindings: inner, token: token("::"), set: tree };
  };
  const shared = sharedSet(steps);
  const patterns = steps.map(({ pattern }) => pattern);
  if (shared) return [restricted(shared, patterns)];
  const all = steps.map(({ pattern, set }) =>
    set ? group(restricted(set, [pattern])) : binding(pattern, unparser),
  );
  const [only] = all;
  const isOneTyped = all.length === 1 && patterns[0].kind === "var";
  return isOneTyped && only.kind === "binding-group" ? [...only.bindings] : all;
}

/** The one set that restricts every variable, if it mentions none of those before the last. */
function sharedSet(steps: readonly Step[]): Term | undefined {
  const [{ set }] = steps;
  if (!set || !steps.every((step) => step.set && aconv(step.set, set))) return undefined;
  const earlier = steps.slice(0, -1).flatMap(({ pattern }) => stripPair(pattern));
  return earlier.some((leaf) => leaf.kind === "var" && isFreeIn(leaf, set)) ? undefined : set;
}

function binding(pattern: Term, unparser: Unparser): Binding {
  if (pattern.kind === "var") return variableBinding(pattern, unparser);
  const [items, last] = stripRight(destPair, pattern);
  const inner = [...items, last].map((item) => binding(item, unparser));
  return group({ kind: "binding-tuple", bindings: inner, commas: items.map(() => token(",")) });
}

function variableBinding(variable: Var, unparser: Unparser): Binding {
  unparser.variables.bind(variable);
  const name = unparser.variableName(unparser.variables.use(variable).name, true);
  const type = unparser.annotation(variable.type, "variable");
  return type ? group({ kind: "typed-binding", binding: name, colon: token(":"), type }) : name;
}

function group(binding: Binding): Binding {
  return { kind: "binding-group", open: token("("), bindings: [binding], close: token(")") };
}

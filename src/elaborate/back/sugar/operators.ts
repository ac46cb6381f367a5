// Infixes, prefixes, suffixes and closefixes, by the rules of the grammar.
import type { Rule } from "../../../grammar/rule.ts";
import { typeVariables, type Term } from "../../../kernel/index.ts";
import { appended } from "../../../syntax/appended.ts";
import { operator } from "../../../syntax/build.ts";
import type { Operator } from "../../../syntax/tree.ts";
import { stripFunType } from "../../../terms/types.ts";
import type { Call, Form, Tree } from "../form.ts";
import type { Signed } from "../notation.ts";
import { styled, wantsParentheses } from "../parentheses.ts";
import { closefix, type Slot } from "../trees.ts";
import type { Unparser } from "../unparser.ts";
import { itemsOf } from "./lists.ts";

/** A rule with its arguments, of which those that it takes as lists are taken apart. */
interface Use {
  readonly rule: Rule;
  readonly head: Term;
  readonly args: readonly (Term | Term[])[];
}

export function ruleUse(call: Call, unparser: Unparser): Form | undefined {
  const use = useOf(call, unparser);
  if (!use) return undefined;
  const { rule, args } = use;
  return { arity: args.length, rule, build: (place) => styled(build(use, unparser), rule, place) };
}

function useOf(call: Call, unparser: Unparser): Use | undefined {
  if (call.name === undefined) return undefined;
  for (const signed of unparser.notation.rulesFor(call.name)) {
    const { rule } = signed;
    if (rule.fixity === "binder" || rule.alternatives !== undefined) continue;
    const args = argumentsFor(signed, call.args, unparser);
    if (args && unparser.allows(rule)) return { rule, head: call.head, args };
  }
  return undefined;
}

function argumentsFor(
  { takes }: Signed,
  terms: readonly Term[],
  unparser: Unparser,
): Use["args"] | undefined {
  if (terms.length < takes.length) return undefined;
  if (!takes.some(Boolean))
    return terms.length === takes.length ? terms : terms.slice(0, takes.length);
  const args: (Term | Term[])[] = [];
  for (const list of takes) {
    const term = terms[args.length];
    const arg = list ? itemsOf(term, list, unparser) : term;
    if (!arg) return undefined;
    args.push(arg);
  }
  return args;
}

function build(use: Use, unparser: Unparser): Tree {
  const { rule, args } = use;
  if (rule.fixity === "infix") return run(use, unparser);
  if (rule.fixity === "closefix") return closefix(rule, slots(use, 0, args.length, unparser));
  if (rule.fixity === "suffix") {
    const operand = unparser.tree(firstOperand(use), rule);
    return {
      kind: "suffix",
      operand,
      operator: operator(rule, slots(use, 1, args.length, unparser)),
    };
  }
  const opening = operator(rule, slots(use, 0, args.length - 1, unparser));
  return { kind: "prefix", operator: opening, operand: unparser.tree(lastOperand(use), rule) };
}

/** An infix together with those of its level that it associates with, as one flat tree. */
function run(outermost: Use, unparser: Unparser): Tree {
  const isLeft = outermost.rule.assoc === "left";
  const inner = isLeft ? firstOperand : lastOperand;
  let uses: Use[] = [];
  for (let use: Use | undefined = outermost; use; use = continuation(use, inner(use), unparser)) {
    uses = appended(uses, use);
  }
  if (isLeft) uses.reverse();
  let operands = [unparser.tree(firstOperand(uses[0]), uses[0].rule)];
  const operators = uses.map((use, i): Operator => {
    const made = operator(use.rule, slots(use, 1, use.args.length - 1, unparser));
    const next = isLeft ? undefined : uses[i + 1];
    const operand = next ? firstOperand(next) : lastOperand(use);
    operands = appended(operands, unparser.tree(operand, (next ?? use).rule));
    return made;
  });
  return { kind: "infix", operands, operators };
}

function continuation({ rule: outer }: Use, operand: Term, unparser: Unparser): Use | undefined {
  if (outer.assoc === "none" || operand.kind !== "app") return undefined;
  const call = unparser.callOf(operand);
  const use = useOf(call, unparser);
  if (!use || use.args.length !== call.args.length) return undefined;
  const { rule } = use;
  if (rule.fixity !== "infix" || rule.level !== outer.level || rule.assoc !== outer.assoc) {
    return undefined;
  }
  if (wantsParentheses(rule, outer) || mayNeedType(use.head)) return undefined;
  return unparser.formOf(call)?.rule === rule ? use : undefined;
}

/** Inside a run there is nowhere to write a type, which the result of `a @@ b` may need. */
function mayNeedType(head: Term): boolean {
  if (head.kind !== "const" || !head.constant.type.isPolymorphic) return false;
  const [domains, range] = stripFunType(head.constant.type);
  const given = typeVariables(domains);
  return [...typeVariables([range])].some((variable) => !given.has(variable));
}

/** The terms between the tokens of a rule. A variable that is used as a rule has no tree. */
function slots({ head, args }: Use, from: number, to: number, unparser: Unparser): Slot[] {
  if (head.kind === "var") unparser.variables.use(head);
  const made: Slot[] = [];
  for (let i = from; i < to; i++) {
    const arg = args[i];
    made.push(
      Array.isArray(arg) ? unparser.trees(arg, "enclosed") : unparser.tree(arg, "enclosed"),
    );
  }
  return made;
}

function firstOperand({ args }: Use): Term {
  return args[0] as Term;
}

function lastOperand({ args }: Use): Term {
  return args[args.length - 1] as Term;
}

// `r.f`, `r with f := v` and `<|f := v; g updated_by h|>`.
import type { Rule } from "../../../grammar/rule.ts";
import { listFormName, Sugar } from "../../../grammar/sugar.ts";
import type { Term } from "../../../kernel/index.ts";
import { name, operator } from "../../../syntax/build.ts";
import { argumentsOf, isConstant } from "../../../terms/constants.ts";
import type { Call, Form, Tree } from "../form.ts";
import { closefix, joined } from "../trees.ts";
import type { Unparser } from "../unparser.ts";
import { unwind } from "./unwind.ts";

const BRACKETS = listFormName(Sugar.recordNil, Sugar.recordCons);

export function record(call: Call, unparser: Unparser): Form | undefined {
  if (call.name?.[0] !== " ") return undefined;
  if (isSelection(call) && call.args.length >= 1) return selection(call, unparser);
  return isUpdate(call) && call.args.length >= 2 ? update(call, unparser) : undefined;
}

function isSelection({ head, name }: Call): boolean {
  return head.kind === "const" && name?.startsWith(Sugar.select) === true;
}

function isUpdate({ head, name }: Call): boolean {
  return head.kind === "const" && name?.startsWith(Sugar.updatedBy) === true;
}

function fieldOf(call: Call, prefix: string, { environment }: Unparser): Tree {
  return name(environment.grammar, call.name?.slice(prefix.length) ?? "", "field");
}

function selection(outermost: Call, unparser: Unparser): Form | undefined {
  const rule = unparser.notation.rule(Sugar.select);
  if (!rule) return undefined;
  return {
    arity: 1,
    build() {
      const [calls, base] = unwind(outermost, 1, isSelection, unparser);
      const fields = calls.reverse().map((call) => fieldOf(call, Sugar.select, unparser));
      return joined(rule, [unparser.tree(base, rule), ...fields]);
    },
  };
}

function update(outermost: Call, unparser: Unparser): Form | undefined {
  const [brackets, withRule, assign, apply] = [
    BRACKETS,
    Sugar.with,
    Sugar.assign,
    Sugar.updatedBy,
  ].map((name) => unparser.notation.rule(name));
  if (!brackets || !withRule || !assign || !apply) return undefined;

  const change = (call: Call): [rule: Rule, operands: Tree[]] => {
    const value = constantValue(call.args[0]);
    const rule = value ? assign : apply;
    const field = fieldOf(call, Sugar.updatedBy, unparser);
    return [rule, [field, unparser.tree(value ?? call.args[0], rule)]];
  };
  const bracketed = (calls: readonly Call[]): Tree =>
    closefix(brackets, [calls.map((call) => joined(...change(call)))]);

  return {
    arity: 2,
    build() {
      const [calls, base] = unwind(outermost, 2, isUpdate, unparser);
      if (isConstant(base, "bool", "ARB")) return bracketed(calls);
      const subject = unparser.tree(base, withRule);
      if (calls.length > 1) return joined(withRule, [subject, bracketed(calls)]);
      const [rule, operands] = change(outermost);
      const operators = [operator(withRule), operator(rule)];
      return { kind: "infix", operands: [subject, ...operands], operators };
    },
  };
}

function constantValue(change: Term): Term | undefined {
  return argumentsOf(change, "combin", "K", 1)?.[0];
}

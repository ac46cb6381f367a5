// `f⦇a ↦ b; c ↦ d⦈`, and the lookup `m⟨k⟩`.
import type { Rule } from "../../../grammar/rule.ts";
import { Sugar } from "../../../grammar/sugar.ts";
import { operator } from "../../../syntax/build.ts";
import { BRACKET_FORMS } from "../../special-names.ts";
import type { Call, Form, Tree } from "../form.ts";
import { joined } from "../trees.ts";
import type { Unparser } from "../unparser.ts";
import { unwind } from "./unwind.ts";

/** Unicode brackets come later in the table, and are tried first. */
const FORMS = [...BRACKET_FORMS].reverse();
const NAMES = new Set(FORMS.flatMap(([, { update, lookup }]) => [update, lookup ?? update]));

export function bracketForm(call: Call, unparser: Unparser): Form | undefined {
  const { head, name, args } = call;
  if (head.kind !== "const" || name === undefined || !NAMES.has(name)) return undefined;
  for (const [bracket, names] of FORMS) {
    const arity = name === names.update ? 3 : 2;
    if ((name !== names.update && name !== names.lookup) || args.length < arity) continue;
    const rule = unparser.rule(Sugar.updatePrefix + bracket);
    if (rule) return arity === 3 ? updates(call, rule, unparser) : lookup(call, rule, unparser);
  }
  return undefined;
}

function updates(outermost: Call, rule: Rule, unparser: Unparser): Form | undefined {
  const mapsTo = unparser.rule(Sugar.mapsTo);
  if (!mapsTo) return undefined;
  return {
    arity: 3,
    build() {
      const [calls, base] = unwind(outermost, 3, ({ name }) => name === outermost.name, unparser);
      const operand = unparser.tree(base, rule);
      const items = calls.map(({ args }) => unparser.trees(args.slice(0, 2), mapsTo));
      return bracketed(
        rule,
        operand,
        items.map((pair) => joined(mapsTo, pair)),
      );
    },
  };
}

function lookup({ args: [table, key] }: Call, rule: Rule, unparser: Unparser): Form {
  return {
    arity: 2,
    build: () => bracketed(rule, unparser.tree(table, rule), [unparser.tree(key, "enclosed")]),
  };
}

function bracketed(rule: Rule, operand: Tree, items: readonly Tree[]): Tree {
  return { kind: "suffix", operand, operator: operator(rule, [items]) };
}

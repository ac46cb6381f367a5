// `case e of p => a | q => b`.
import type { Rule } from "../../../grammar/rule.ts";
import { Sugar } from "../../../grammar/sugar.ts";
import { operator, parenthesized, token } from "../../../syntax/build.ts";
import type { Call, Form, Place, Tree } from "../form.ts";
import { joined } from "../trees.ts";
import type { Unparser } from "../unparser.ts";
import { merged, splitOf } from "./case-rows.ts";
import { bindPattern } from "./patterns.ts";

export function caseExpression(call: Call, unparser: Unparser): Form | undefined {
  const { head, name, args } = call;
  // Truth values have a case constant too, which is written with `if`.
  if (head.kind !== "const" || name !== head.constant.name || name === "COND") return undefined;
  const { scope } = unparser.environment;
  const split = splitOf(head, args, scope);
  const [rule, arrow] = split ? [unparser.rule(Sugar.case), unparser.rule(Sugar.arrow)] : [];
  if (!split || !rule || !arrow || !unparser.allows(head.constant)) return undefined;
  return {
    arity: split.arity,
    build(place) {
      const subject = unparser.tree(split.subject, "enclosed");
      const rows = unparser.allows("nested patterns") ? merged(split.rows, scope) : split.rows;
      const { depth } = unparser.variables;
      const arms = rows.map(({ pattern, result }) => {
        bindPattern(pattern, unparser);
        const arm = joined(arrow, unparser.trees([pattern, result], "enclosed"));
        unparser.variables.unbindTo(depth);
        return arm;
      });
      return alternatives(rule, subject, arms, unparser.isInComprehension ? "argument" : place);
    },
  };
}

export function alternatives(rule: Rule, subject: Tree, arms: readonly Tree[], place: Place): Tree {
  const bar = rule.alternatives ?? "|";
  const tree: Tree = {
    kind: "case",
    operator: operator(rule, [subject]),
    arms: arms.map((term, i) => (i === 0 ? { term } : { bar: token(bar), term })),
  };
  return place === "argument" ? parenthesized(tree) : tree;
}

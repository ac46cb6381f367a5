// What a definition defines, and with which parameters, as far as its syntax tells.
import { Sugar } from "../../grammar/sugar.ts";
import { SourceError } from "../../syntax/diagnostic.ts";
import { withoutParentheses, type Binder, type Node, type Term } from "../../syntax/tree.ts";
import { walk } from "../../syntax/walk.ts";
import { quote, spanAt } from "../infer/place.ts";
import { antiquoted, type TypeOptions } from "../options.ts";
import { splitChain } from "./shapes.ts";

export function stripQuantifiers(clause: Term): [quantifiers: Binder[], body: Term] {
  const quantifiers: Binder[] = [];
  let body = withoutParentheses(clause);
  for (; body.kind === "binder" && body.rule.name === "!"; body = withoutParentheses(body.body)) {
    quantifiers.push(body);
  }
  return [quantifiers, body];
}

/** The name that is applied in `tree`, in whichever notation. */
export function headName(tree: Term, options: TypeOptions): string {
  for (let head = tree; ;) {
    switch (head.kind) {
      case "application":
        head = head.head;
        continue;
      case "parenthesized":
      case "annotated":
        head = head.term;
        continue;
      case "infix": {
        const [{ rule }, left] = splitChain(head);
        if (rule.name !== Sugar.apply) return definable(rule.name, head);
        head = left;
        continue;
      }
      case "prefix":
      case "suffix":
      case "closefix":
        return definable(head.operator.rule.name, head);
      case "binder":
        return definable(head.rule.name, head);
      case "name":
        if (head.theory === undefined) return head.name;
        break;
      case "antiquotation": {
        const value = antiquoted(head, options);
        if (value.kind === "var") return value.name;
        if (value.kind === "const") return value.constant.name;
      }
    }
    throw notDefinable(head);
  }
}

function definable(name: string, head: Term): string {
  if (/^[ _]|^ListForm<| special$/.test(name)) throw notDefinable(head);
  return name;
}

function notDefinable(head: Term): SourceError {
  return new SourceError(`expected a name to define, but found ${quote(head)}`, spanAt(head));
}

/** The names in `tree` that are neither applied nor the names of fields. */
export function parameterNames(tree: Term): Set<string> {
  const names = new Set<string>();
  const passedOver = new Set<Node>();
  walk(tree, (node) => {
    if (node.kind === "application") passedOver.add(withoutParentheses(node.head));
    else if (node.kind === "name") {
      if (node.theory === undefined && !passedOver.has(node)) names.add(node.name);
    } else if (node.kind === "infix") {
      node.operators.forEach(({ rule: { name } }, i) => {
        if (name === Sugar.assign || name === Sugar.updatedBy) passedOver.add(node.operands[i]);
        if (name === Sugar.select) passedOver.add(node.operands[i + 1]);
      });
    }
  });
  return names;
}

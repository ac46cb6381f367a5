// How a term groups. Each grouping is a span of the term's plainest text, so a long run costs no depth.
import { parenthesize } from "../format/parentheses.ts";
import { printTree } from "../format/print.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { ANNOTATION_LEVEL, APPLICATION_LEVEL, type Rule } from "../grammar/rule.ts";
import { Sugar } from "../grammar/sugar.ts";
import { SourceError, type Span } from "../syntax/diagnostic.ts";
import { parseTerm } from "../syntax/parse.ts";
import type { Node, Term } from "../syntax/tree.ts";
import { spanOf, walk } from "../syntax/walk.ts";
import { declarationOf } from "./wording.ts";

export interface Explanation {
  /** The term with a pair of parentheses around every operator and its operands. */
  readonly parenthesized: string;
  /** From the outside in, and from left to right. */
  readonly groupings: readonly { readonly text: string; readonly reason: string }[];
}

interface Grouping extends Span {
  readonly reason: string;
  readonly rule?: Rule;
}

const LONGEST_QUOTE = 40;

export function explain(term: Term, grammar: Grammar): Explanation {
  const text = printTree(parenthesize(term, grammar, "minimal"), grammar, { width: Infinity });
  const { tree, errors } = parseTerm(text, grammar);
  if (tree === undefined) throw new SourceError(errors[0].message, spanOf(term));
  const nodes: Node[] = [];
  walk(tree, (node) => void (node.kind !== "token" && nodes.push(node)));
  const groupings = nodes.flatMap(groupingsAt).sort((a, b) => a.start - b.start || b.end - a.end);
  const enclosed = new Set(
    nodes.flatMap((node) => (node.kind === "parenthesized" ? keyOf(spanOf(node.term)) : [])),
  );
  const bare = groupings.filter((one) => takesParentheses(one) && !enclosed.has(keyOf(one)));
  return {
    parenthesized: withParentheses(text, bare),
    groupings: groupings.map(({ start, end, reason }) => ({
      text: clipped(text.slice(start, end)),
      reason,
    })),
  };
}

function keyOf({ start, end }: Span): string {
  return `${start}-${end}`;
}

function groupingsAt(node: Node): Grouping[] {
  const by = (rule: Rule, span: Span): Grouping => ({ ...span, rule, reason: declarationOf(rule) });
  switch (node.kind) {
    case "application": {
      const { start } = spanOf(node);
      const reason = `application (infix left at level ${APPLICATION_LEVEL})`;
      return node.args.map((arg) => ({ start, end: spanOf(arg).end, reason }));
    }
    case "infix": {
      const { start, end } = spanOf(node);
      return node.operators.map(({ rule }, i) =>
        rule.assoc === "left"
          ? by(rule, { start, end: spanOf(node.operands[i + 1]).end })
          : by(rule, { start: spanOf(node.operands[i]).start, end }),
      );
    }
    case "annotated":
      return [{ ...spanOf(node), reason: `annotation (suffix at level ${ANNOTATION_LEVEL})` }];
    case "binder":
      return [by(node.rule, spanOf(node))];
    default:
      return "operator" in node ? [by(node.operator.rule, spanOf(node))] : [];
  }
}

/** A closefix has brackets of its own, and the setting of a field is no term. */
function takesParentheses({ rule }: Grouping): boolean {
  return (
    rule?.fixity !== "closefix" && rule?.name !== Sugar.assign && rule?.name !== Sugar.updatedBy
  );
}

function withParentheses(text: string, spans: readonly Span[]): string {
  const characters = text.split("");
  for (const { start, end } of spans) {
    // Next to a star, a parenthesis would open or close a comment.
    characters[start] = (text[start] === "*" ? "( " : "(") + characters[start];
    characters[end - 1] += text[end - 1] === "*" ? " )" : ")";
  }
  return characters.join("");
}

/** It looks only at the two ends of a long text. A character may take two code units. */
function clipped(text: string): string {
  const reach = 2 * (LONGEST_QUOTE + 1);
  const [head, tail] = [[...text.slice(0, reach)], [...text.slice(-reach)]];
  if (head.length <= LONGEST_QUOTE) return text;
  const half = LONGEST_QUOTE / 2 - 2;
  return `${head.slice(0, half).join("")} … ${tail.slice(-half).join("")}`;
}

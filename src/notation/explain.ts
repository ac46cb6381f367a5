import { parenthesize } from "../format/parentheses.ts";
import { printTree } from "../format/print.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { ANNOTATION_LEVEL, APPLICATION_LEVEL, type Rule } from "../grammar/rule.ts";
import { Sugar } from "../grammar/sugar.ts";
import { parenthesized } from "../syntax/build.ts";
import { rewrite } from "../syntax/rewrite.ts";
import type { Node, Term } from "../syntax/tree.ts";
import { walk } from "../syntax/walk.ts";
import { paired } from "./pairing.ts";
import { declarationOf } from "./wording.ts";

export interface Explanation {
  /** The term with a pair of parentheses around every operator and its operands. */
  readonly parenthesized: string;
  /** From the outside in, and from left to right. */
  readonly groupings: readonly { readonly text: string; readonly reason: string }[];
}

const LONGEST_QUOTE = 40;
/** Each grouping is quoted, so the work grows with the square of their number. */
const MOST_GROUPINGS = 500;

export function explain(term: Term, grammar: Grammar): Explanation | undefined {
  let count = 0;
  walk(term, (node) => {
    if (node.kind === "infix") count += node.operators.length;
    else if (node.kind === "application") count += node.args.length;
  });
  if (count > MOST_GROUPINGS) return undefined;

  const binary = rewrite(term, (piece) => {
    if (!("kind" in piece)) return piece;
    if (piece.kind === "parenthesized") return piece.term;
    return piece.kind === "infix" || piece.kind === "application" ? paired(piece) : piece;
  });
  const show = (tree: Term): string => printTree(tree, grammar, { width: Infinity });
  const groupings: { text: string; reason: string }[] = [];
  walk(binary, (node) => {
    const reason = node.kind === "token" ? undefined : reasonFor(node);
    if (reason !== undefined)
      groupings.push({
        text: clipped(show(parenthesize(node as Term, grammar, "minimal"))),
        reason,
      });
  });
  const full = rewrite(binary, (piece) =>
    "kind" in piece && piece.kind !== "token" && isOpen(piece)
      ? parenthesized(piece as Term)
      : piece,
  );
  return { parenthesized: show(full), groupings };
}

/** The setting of a field is no term, and takes no parentheses. */
function isOpen(node: Node): boolean {
  const name = ruleOf(node)?.name;
  return (
    node.kind !== "closefix" &&
    reasonFor(node) !== undefined &&
    name !== Sugar.assign &&
    name !== Sugar.updatedBy
  );
}

function ruleOf(node: Node): Rule | undefined {
  if (node.kind === "infix") return node.operators[0].rule;
  if (node.kind === "binder") return node.rule;
  return "operator" in node ? node.operator.rule : undefined;
}

function reasonFor(node: Node): string | undefined {
  if (node.kind === "application") return `application (infix left at level ${APPLICATION_LEVEL})`;
  if (node.kind === "annotated") return `annotation (suffix at level ${ANNOTATION_LEVEL})`;
  const rule = ruleOf(node);
  return rule && declarationOf(rule);
}

function clipped(text: string): string {
  const characters = [...text];
  if (characters.length <= LONGEST_QUOTE) return text;
  const half = LONGEST_QUOTE / 2 - 2;
  return `${characters.slice(0, half).join("")} … ${characters.slice(-half).join("")}`;
}

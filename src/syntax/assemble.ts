// From the flat sequences that the parser's rules collect to nodes of the tree.
import type { Rule } from "../grammar/rule.ts";
import { piecesOf } from "../grammar/stage.ts";
import { SourceError } from "./diagnostic.ts";
import type { Items, Operator, Term, Token, TypeChain, TypeTree } from "./tree.ts";

/** Gathers the terms and separators of each of the rule's lists into one part. */
export function operatorOf(rule: Rule, sequence: (Token | Term)[]): Operator {
  if (sequence.length === 1 || !rule.elements.some(isList)) return { rule, parts: sequence };
  let at = 0;
  const pieces = piecesOf(rule);
  const parts = pieces.map((element, i): Token | Term | Items => {
    if (element.kind !== "list") return sequence[at++];
    const items: Term[] = [];
    const separators: Token[] = [];
    const closing = pieces[i + 1];
    for (; ; at++) {
      const part = sequence[at];
      if (part.kind !== "token") items.push(part);
      else if (closing.kind === "token" && part.text !== closing.text) separators.push(part);
      else return { kind: "items", element, items, separators };
    }
  });
  return { rule, parts };
}

function isList(element: Rule["elements"][number]): boolean {
  return element.kind === "list";
}

/** The tokens and terms of an operator, with its lists spread out again. */
export function sequenceOf({ parts }: Operator): (Token | Term)[] {
  return parts.flatMap((part) =>
    part.kind === "items"
      ? part.items.flatMap((item, i) => [item, ...part.separators.slice(i, i + 1)])
      : [part],
  );
}

/** Groups types and the infixes between them by level. Recursion is as deep as there are levels. */
export function typeChainOf(types: TypeTree[], infixes: TypeChain["operators"]): TypeTree {
  if (infixes.length === 0) return types[0];
  const level = infixes.reduce((lowest, { infix }) => Math.min(lowest, infix.level), Infinity);
  const operators = infixes.filter(({ infix }) => infix.level === level);
  const { assoc } = operators[0].infix;
  const clash = operators.slice(1).find(({ infix }) => assoc === "none" || infix.assoc !== assoc);
  if (clash !== undefined) {
    const [first, second] = [operators[0].token.text, clash.token.text];
    const message = `\`${second}\` cannot follow \`${first}\` in a type without parentheses`;
    throw new SourceError(message, clash.token);
  }
  const operands: TypeTree[] = [];
  let from = 0;
  for (let i = 0; i <= infixes.length; i++) {
    if (i < infixes.length && infixes[i].infix.level !== level) continue;
    operands.push(typeChainOf(types.slice(from, i + 1), infixes.slice(from, i)));
    from = i + 1;
  }
  return { kind: "type-chain", operands, operators };
}

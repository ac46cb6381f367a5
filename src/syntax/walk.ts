import type { Span } from "./diagnostic.ts";
import type { Infix, Node, Token } from "./tree.ts";

type Child = Node | Token;

/** A node's tokens and subtrees, in the order of the text. */
export function childrenOf(node: Node): readonly Child[] {
  switch (node.kind) {
    case "name":
      return node.escape ? [node.escape[0], node.token, node.escape[1]] : [node.token];
    case "numeral":
    case "decimal":
    case "string":
    case "character":
    case "antiquotation":
    case "type-variable":
    case "type-numeral":
      return [node.token];
    case "application":
      return [node.head, ...node.args];
    case "infix":
      return childrenOfRun(node);
    case "prefix":
      return [...node.operator.parts, node.operand];
    case "suffix":
      return [node.operand, ...node.operator.parts];
    case "closefix":
      return node.operator.parts;
    case "case":
      return [...node.operator.parts, ...node.arms.flatMap(({ bar, term }) => present(bar, term))];
    case "binder":
      return [node.token, ...node.bindings, node.dot, node.body];
    case "annotated":
      return [node.term, node.colon, node.type];
    case "itself":
      return [node.colon, node.type];
    case "parenthesized":
      return [node.open, node.term, node.close];
    case "items":
      return interleave(node.items, node.separators);
    case "binding-group":
      return [node.open, ...node.bindings, node.close];
    case "binding-tuple":
      return interleave(node.bindings, node.commas);
    case "typed-binding":
      return [node.binding, node.colon, node.type];
    case "restricted-bindings":
      return [...node.bindings, node.token, node.set];
    case "type-application":
      return present(node.argument, node.token);
    case "type-chain":
      return node.operands.flatMap((operand, i) => present(operand, node.operators[i]?.token));
    case "array-type":
      return [node.element, node.open, node.index, node.close];
    case "type-group":
      return [node.open, ...interleave(node.types, node.commas), node.close];
    case "datatypes":
      return interleave(node.declarations, node.semicolons);
    case "datatype":
      return [node.name, node.equals, node.form];
    case "constructors":
      return node.constructors;
    case "constructor":
      return [
        ...present(node.bar, node.name),
        ...node.args.flatMap((arg, i) => present(node.links[i], arg)),
      ];
    case "record-type":
      return [node.open, ...interleave(node.fields, node.semicolons), node.close];
    case "field":
      return [node.name, node.colon, node.type];
    case "rules":
      return node.rules;
    case "rule":
      return present(node.label, node.term, node.conjunction);
  }
}

function present(...children: (Child | undefined)[]): Child[] {
  return children.filter((child) => child !== undefined);
}

// These two are on the path of every walk, where `flatMap` is several times slower than a loop.

function childrenOfRun({ operands, operators }: Infix): Child[] {
  const children: Child[] = [operands[0]];
  operators.forEach(({ parts }, i) => {
    for (const part of parts) children.push(part);
    children.push(operands[i + 1]);
  });
  return children;
}

function interleave(items: readonly Child[], separators: readonly Token[]): Child[] {
  const children: Child[] = [];
  items.forEach((item, i) => {
    children.push(item);
    if (i < separators.length) children.push(separators[i]);
  });
  return children;
}

/** Visits the nodes and tokens of a tree in the order of the text, parents first. */
export function walk(root: Node, visit: (child: Child) => void): void {
  const pending: Child[] = [root];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    visit(next);
    if (next.kind === "token") continue;
    const children = childrenOf(next);
    for (let i = children.length - 1; i >= 0; i--) pending.push(children[i]);
  }
}

export function tokensIn(root: Node): Token[] {
  const tokens: Token[] = [];
  walk(root, (child) => {
    if (child.kind === "token") tokens.push(child);
  });
  return tokens;
}

/** Every node but an empty list has a first token, and a last. */
export function firstToken(node: Child): Token {
  while (node.kind !== "token") {
    // The commonest kinds are followed without making a list of their children.
    if (node.kind === "name" && node.escape === undefined) return node.token;
    if (node.kind === "parenthesized") return node.open;
    if (node.kind === "application") node = node.head;
    else if (node.kind === "infix") node = node.operands[0];
    else node = childrenOf(node)[0];
  }
  return node;
}

export function lastToken(node: Child): Token {
  while (node.kind !== "token") {
    if (node.kind === "name" && node.escape === undefined) return node.token;
    if (node.kind === "parenthesized") return node.close;
    let children: readonly Child[];
    if (node.kind === "application") children = node.args;
    else if (node.kind === "infix") children = node.operands;
    else children = childrenOf(node);
    node = children[children.length - 1];
  }
  return node;
}

/** Found by a walk down each side, so ask when it is needed and not for every node. */
export function spanOf(node: Child): Span {
  return { start: firstToken(node).start, end: lastToken(node).end };
}

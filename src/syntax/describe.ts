import type { Grammar } from "../grammar/grammar.ts";
import { Keywords } from "../grammar/keywords.ts";
import { areOneRun } from "../grammar/precedence.ts";
import type { Rule } from "../grammar/rule.ts";
import { Sugar } from "../grammar/sugar.ts";
import {
  slotsOf,
  typeArguments,
  withoutParentheses,
  type Infix,
  type Node,
  type Operator,
  type TypeChain,
} from "./tree.ts";
import { childrenOf } from "./walk.ts";

/**
 * What a text says, without how it says it: no parentheses, spellings, comments or places.
 * In a run of infixes the children alternate between operands and operators.
 */
export interface Description {
  readonly kind: Node["kind"] | "operator";
  readonly name?: string;
  readonly children?: readonly Description[];
}

export function describe(root: Node, grammar: Grammar): Description {
  return new Describer(grammar).node(root);
}

/** What a user would call a rule: its name, or for sugar a word for it. */
export function ruleLabel({ name }: Rule): string {
  return SUGAR_LABELS.get(name) ?? name.replaceAll(/ _ |^ +|_ /g, "");
}

const SUGAR_LABELS = new Map<string, string>([
  [Sugar.apply, "$"],
  [Sugar.case, "case"],
  [Sugar.pmatch, "pmatch"],
  [Sugar.arrow, "=>"],
  [Sugar.comprehension, "set comprehension"],
  [Sugar.boundComprehension, "set comprehension"],
]);

class Describer {
  readonly #grammar: Grammar;

  constructor(grammar: Grammar) {
    this.#grammar = grammar;
  }

  readonly node = (node: Node): Description => {
    const { kind } = node;
    switch (kind) {
      case "name":
        return { kind, name: qualified(node) };
      case "numeral":
      case "decimal":
      case "string":
      case "character":
      case "antiquotation":
      case "type-numeral":
        return { kind, name: node.token.text };
      case "type-variable":
        return { kind, name: node.name };
      case "parenthesized":
        return this.node(node.term);
      case "application": {
        const head = this.node(node.head);
        const before = head.kind === kind ? (head.children ?? []) : [head];
        return { kind, children: before.concat(node.args.map(this.node)) };
      }
      case "infix":
        return this.#infix(node);
      case "prefix":
      case "suffix":
      case "closefix":
      case "case":
        return { kind, name: this.#label(node.operator.rule), children: this.#children(node) };
      case "binder":
        return { kind, name: this.#label(node.rule), children: this.#children(node) };
      case "type-application":
        return { kind, name: qualified(node), children: typeArguments(node).map(this.node) };
      case "type-chain":
        return this.#typeChain(node);
      case "binding-group":
      case "type-group": {
        const children = this.#children(node);
        return children.length === 1 ? children[0] : { kind, children };
      }
      case "binding-tuple": {
        const children = this.#children(node);
        const last = children[children.length - 1];
        if (last.kind !== kind) return { kind, children };
        return { kind, children: children.slice(0, -1).concat(last.children ?? []) };
      }
      case "rule":
        return { kind, name: node.label?.text, children: this.#children(node) };
      default:
        return { kind, children: this.#children(node) };
    }
  };

  #children(node: Node): Description[] {
    const children: Description[] = [];
    for (const child of childrenOf(node))
      if (child.kind !== "token") children.push(this.node(child));
    return children;
  }

  #label(rule: Rule): string {
    const twins = this.#grammar.twinsOf(rule.name);
    return ruleLabel(twins === undefined ? rule : { ...rule, name: twins[0] });
  }

  #operator(operator: Operator): Description {
    const name = this.#label(operator.rule);
    if (operator.parts.length === 1) return { kind: "operator", name };
    return { kind: "operator", name, children: slotsOf(operator).map(this.node) };
  }

  #infix({ operands, operators }: Infix): Description {
    const keywords = Keywords.of(this.#grammar);
    const { grip } = keywords.habitsOf(operators[0].rule);
    const side = grip.assoc === "left" ? 0 : operators.length;
    const edge = withoutParentheses(operands[side]);
    const joins =
      edge.kind === "infix" && areOneRun(grip, keywords.habitsOf(edge.operators[0].rule).grip);
    const described = operators.map((operator) => this.#operator(operator));
    return run("infix", operands.map(this.node), described, joins ? side : undefined);
  }

  #typeChain({ operands, operators }: TypeChain): Description {
    const { level, assoc } = operators[0].infix;
    const side = assoc === "left" ? 0 : operators.length;
    let edge = operands[side];
    while (edge.kind === "type-group") edge = edge.types[0];
    const joins =
      assoc !== "none" && edge.kind === "type-chain" && edge.operators[0].infix.level === level;
    const described = operators.map(({ infix }): Description => ({
      kind: "operator",
      name: infix.name,
    }));
    return run("type-chain", operands.map(this.node), described, joins ? side : undefined);
  }
}

/** The operand at `joined` is a run of the same level, which its parentheses did not set apart. */
function run(
  kind: Description["kind"],
  operands: readonly Description[],
  operators: readonly Description[],
  joined: number | undefined,
): Description {
  const children: Description[] = [];
  operands.forEach((operand, i) => {
    if (i > 0) children.push(operators[i - 1]);
    if (i !== joined) children.push(operand);
    else for (const child of operand.children ?? []) children.push(child);
  });
  return { kind, children };
}

function qualified({ theory, name }: { theory?: string; name: string }): string {
  return theory === undefined ? name : `${theory}$${name}`;
}

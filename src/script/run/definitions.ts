// The blocks that define something.
import { elaborateClauses } from "../../elaborate/definition.ts";
import { newDefinition } from "../../proof/rules/index.ts";
import { parseTerm } from "../../syntax/parse.ts";
import { treeOf } from "../../theory/context.ts";
import { declareDatatypes } from "../bindings/datatypes.ts";
import type { BlockOf } from "../block.ts";
import { OutOfReach } from "../session/value.ts";
import { attributesOf, type Step } from "./steps.ts";

export type DefiningBlock = BlockOf<"datatype" | "definition" | "inductive" | "coinductive">;

export function runDefiningBlock(block: DefiningBlock, step: Step): void {
  switch (block.kind) {
    case "datatype":
      return declareDatatypes(step.context, step.quote(block.body));
    case "definition":
      return runDefinition(block, step);
    default:
      throw new OutOfReach("skipped", `holterm cannot prove a block of this kind yet`);
  }
}

function runDefinition(block: BlockOf<"definition">, step: Step): void {
  const { context } = step;
  const { code, span, options } = step.quote(block.body);
  step.checkIsNew(block);
  const tree = treeOf(parseTerm(code.text, context.environment.grammar, span));
  const { term } = elaborateClauses(tree, context.environment, options);
  newDefinition(context, block.name, term, attributesOf(block));
}

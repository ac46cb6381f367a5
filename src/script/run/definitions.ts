// The blocks that define something.
import { elaborateClauses } from "../../elaborate/definition.ts";
import { tryRecursiveFunctions } from "../../define/recursion/existence.ts";
import { freeVariables } from "../../kernel/index.ts";
import { lhs, listMkForall, stripApp, stripForall } from "../../terms/index.ts";
import { newDefinition, newSpecification } from "../../proof/rules/index.ts";
import { parseTerm } from "../../syntax/parse.ts";
import { treeOf } from "../../theory/context.ts";
import type { BlockOf } from "../block.ts";
import { runDatatype } from "./datatypes.ts";
import { runRelations } from "./relations.ts";
import { attributesOf, type Step } from "./steps.ts";

export type DefiningBlock = BlockOf<"datatype" | "definition" | "inductive" | "coinductive">;

export function runDefiningBlock(block: DefiningBlock, step: Step): void {
  switch (block.kind) {
    case "datatype":
      return runDatatype(block, step);
    case "definition":
      return runDefinition(block, step);
    default:
      return runRelations(block, step);
  }
}

function runDefinition(block: BlockOf<"definition">, step: Step): void {
  const { context } = step;
  const { code, span, options } = step.quote(block.body);
  step.checkIsNew(block);
  const tree = treeOf(parseTerm(code.text, context.environment.grammar, span));
  const { term, functions, clauses } = elaborateClauses(tree, context.environment, options);
  const closed = clauses.map((clause) => {
    const variables = [...freeVariables([clause.term])].filter((one) => !functions.includes(one));
    return listMkForall(context.signature, variables, clause.term);
  });
  const [, patterns] = stripApp(lhs(stripForall(closed[0])[1]));
  for (const { type } of patterns.filter(({ kind }) => kind !== "var")) {
    const axiom = context.typeBase.of(type)?.theorem("axiom");
    const existence = axiom && tryRecursiveFunctions(context, axiom, functions, closed);
    if (existence === undefined) continue;
    const names = functions.map(({ name }) => name);
    return void newSpecification(context, block.name, names, existence, attributesOf(block));
  }
  newDefinition(context, block.name, term, attributesOf(block));
}

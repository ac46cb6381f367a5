// `Theorem` blocks.
import { BOOL, type Theorem } from "../../../kernel/index.ts";
import type { BlockOf, CodeBlock } from "../../block.ts";
import { theorem } from "../../interpreter/kinds.ts";
import { attributesOf, type Step } from "../step.ts";

export function runTheorem(block: BlockOf<"theorem">, step: Step): void {
  const { context } = step;
  const save = (proved: Theorem): void => {
    context.save(block.name, proved, { attributes: attributesOf(block) });
  };
  step.checkIsNew(block);
  const statement = step.quote(block.body).term(context, { expected: BOOL });
  step.statement = statement;
  step.salvage = () => save(step.assumed(block.name, statement));
  save(step.prove(statement, block.proof));
}

export function runDerivedTheorem(block: CodeBlock, step: Step): void {
  step.checkIsNew(block);
  const derived = step.evaluate(block.code, theorem, "Theorem");
  step.context.save(block.name, derived, { attributes: attributesOf(block) });
}

// `Definition` blocks.
import { defineFunctions, inductionNameFor } from "../../../define/function/define.ts";
import type { TypedDefinition } from "../../../elaborate/definition.ts";
import { mkConst, subst, type Term, type Var } from "../../../kernel/index.ts";
import { readDefinition } from "../../bindings/functions.ts";
import { hasAttribute, type BlockOf } from "../../block.ts";
import { attributesOf, type Step } from "../step.ts";

export function runDefinition(block: BlockOf<"definition">, step: Step): void {
  const { context } = step;
  const { name, termination } = block;
  step.checkIsNew(block);
  const body = step.quote(block.body);
  const definition = readDefinition(context, body);
  const named = block.attributes.find(({ key }) => key === "induction")?.values.at(0);
  const inductionName = named ?? inductionNameFor(name);
  step.statement = definition.term;
  // The types of a scheme's constants are not those of its variables.
  if (!hasAttribute(block, "schematic")) {
    step.salvage = () => {
      step.interpreter.lose(inductionName);
      assume(name, definition, step);
    };
  }

  const options = {
    name,
    inductionName,
    attributes: attributesOf(block),
    tactic: termination && step.tactic(termination, "Termination"),
    warn: body.options.warn,
  };
  body.code.reading(() => defineFunctions(context, definition, options));
}

/** Declares the functions and takes their clauses on trust, so that later blocks can be read. */
function assume(name: string, { functions, term }: TypedDefinition, step: Step): void {
  const { context } = step;
  const constants = functions.map((head): [Var, Term] => {
    return [head, mkConst(context.newConstant(head.name, head.type))];
  });
  context.save(name, step.assumed(name, subst(constants, term)));
}

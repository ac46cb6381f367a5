// `Definition` blocks.
import { closureOf } from "../../define/function/clause.ts";
import { clausesOf, defineFunctions, inductionNameFor } from "../../define/function/define.ts";
import type { TypedDefinition } from "../../elaborate/definition.ts";
import { mkConst, subst, type Term, type Var } from "../../kernel/index.ts";
import { listMkConj } from "../../terms/index.ts";
import { readDefinition } from "../bindings/functions.ts";
import type { BlockOf } from "../block.ts";
import { attributesOf, type Step } from "./steps.ts";

export function runDefinition(block: BlockOf<"definition">, step: Step): void {
  const { context } = step;
  const { name, termination } = block;
  step.checkIsNew(block);
  const body = step.quote(block.body);
  const definition = readDefinition(context, body);
  const named = block.attributes.find(({ key }) => key === "induction")?.values.at(0);
  const inductionName = named ?? inductionNameFor(name);
  step.statement = definition.term;
  step.salvage = () => {
    step.session.lose(inductionName);
    assume(block, definition, step);
  };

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
function assume(block: BlockOf<"definition">, definition: TypedDefinition, step: Step): void {
  const { context } = step;
  const clauses = clausesOf(context, definition).map((clause) => closureOf(context, clause));
  const constants = definition.functions.map((head): [Var, Term] => {
    return [head, mkConst(context.newConstant(head.name, head.type))];
  });
  const statement = subst(constants, listMkConj(context.signature, clauses));
  context.save(block.name, step.assumed(block.name, statement));
}

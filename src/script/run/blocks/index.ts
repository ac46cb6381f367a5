import { SourceError } from "../../../syntax/diagnostic.ts";
import type { Block } from "../../block.ts";
import { OutOfReach } from "../../interpreter/value.ts";
import { Additions } from "../additions.ts";
import { runDatatype } from "./datatypes.ts";
import { runDeclarations, runOverload, runTypeAbbreviation } from "./declarations.ts";
import { runDefinition } from "./definitions.ts";
import { runRelations } from "./relations.ts";
import type { Step } from "../step.ts";
import { runDerivedTheorem, runTheorem } from "./theorems.ts";

/** Runs a block, and binds the theorems that it stores. If it fails it changes nothing. */
export function runBlock(block: Block, step: Step, afterwards?: () => void): void {
  const { context, interpreter } = step;
  const added = new Additions(context);
  context.atomically(() => {
    dispatch(block, step);
    afterwards?.();
  });
  if (block.kind === "ml") return;
  for (const stored of added.theorems) interpreter.reveal(stored);
}

function dispatch(block: Block, step: Step): void {
  switch (block.kind) {
    case "theorem":
      return runTheorem(block, step);
    case "derived-theorem":
      return runDerivedTheorem(block, step);
    case "overload":
      return runOverload(block, step);
    case "type":
      return runTypeAbbreviation(block, step);
    case "ml":
      return runDeclarations(block, step);
    case "term":
      return void step.quote(block.body).term(step.context);
    case "malformed":
      throw new SourceError(block.error.message, block.error, block.error.notes);
    case "resume":
    case "finalise":
    case "quote":
      throw new OutOfReach("skipped", "holterm does not run a block of this kind");
    case "datatype":
      return runDatatype(block, step);
    case "definition":
      return runDefinition(block, step);
    case "inductive":
    case "coinductive":
      return runRelations(block, step);
  }
}

// `Overload` and `Type` blocks, and ML.
import type { Span } from "../../../syntax/diagnostic.ts";
import { treeOf } from "../../../theory/context.ts";
import { abbreviate, overloadOn } from "../../../theory/naming.ts";
import { hasAttribute, type CodeBlock } from "../../block.ts";
import { readDeclarations } from "../../ml/read.ts";
import { namesIn, type Declaration } from "../../ml/tree.ts";
import { holType, term, type Input } from "../../interpreter/kinds.ts";
import { Quoted } from "../../interpreter/quoted.ts";
import type { Interpreter } from "../../interpreter/interpreter.ts";
import type { Value } from "../../interpreter/value.ts";
import type { Step } from "../step.ts";

export function runOverload(block: CodeBlock, step: Step): void {
  const meaning = step.evaluate(block.code, readable(term, "term"), "Overload");
  const options = {
    local: hasAttribute(block, "local"),
    inferior: hasAttribute(block, "inferior"),
  };
  overloadOn(step.context, block.name, meaning, options);
}

export function runTypeAbbreviation(block: CodeBlock, step: Step): void {
  const type = step.evaluate(block.code, readable(holType, "type"), "Type");
  const options = { local: hasAttribute(block, "local"), printed: hasAttribute(block, "pp") };
  abbreviate(step.context, block.name, type, options);
}

/** A term or a type, for which a quotation will do. */
function readable<T>(kind: Input<T>, form: "term" | "type"): Input<T> {
  const read = (value: Value, { context }: Interpreter): Value =>
    value instanceof Quoted ? value[form](context) : value;
  return {
    name: kind.name,
    from: (value, interpreter, origin) => kind.from(read(value, interpreter), interpreter, origin),
  };
}

export function runDeclarations(span: Span, step: Step): void {
  const { evaluator, interpreter } = step;
  const declarations = treeOf(readDeclarations(evaluator.code.text, span));
  step.salvage = () => {
    for (const name of declarations.flatMap(namesBoundBy)) interpreter.lose(name);
  };
  interpreter.variables = declarations.reduce(
    (variables, declaration) => evaluator.declare(declaration, variables),
    interpreter.variables,
  );
}

function namesBoundBy(declaration: Declaration): string[] {
  return declaration.kind === "val" ? namesIn(declaration.pattern) : [];
}

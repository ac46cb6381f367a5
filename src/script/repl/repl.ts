import { SourceError } from "../../syntax/diagnostic.ts";
import { Lines } from "../../syntax/lines.ts";
import { renderBelow, type Paint } from "../../syntax/render-diagnostic.ts";
import { Interrupt } from "../../theory/interrupt.ts";
import { labelledTheorem } from "../../theory/listing.ts";
import { typeToText } from "../../theory/printing.ts";
import type { Block } from "../block.ts";
import { diagnose, isFailure } from "../run/failure.ts";
import { Additions } from "../run/additions.ts";
import { runBlock } from "../run/blocks/index.ts";
import { Step } from "../run/step.ts";
import type { Scope } from "../interpreter/evaluate.ts";
import type { Interpreter } from "../interpreter/interpreter.ts";
import { Raised } from "../interpreter/value.ts";
import { splitFile } from "../split/split.ts";
import { isBlock } from "./input.ts";
import { showBinding, showValue } from "./show.ts";

const MOST_SHOWN = 5;

/** Runs one input, and prints its results or its failure. An input that fails changes no theory. */
export function answer(
  interpreter: Interpreter,
  input: string,
  paint: Paint = (text) => text,
): void {
  const { context, variables: before } = interpreter;
  const step = new Step(interpreter.evaluatorOf(input));
  const added = new Additions(context);
  const whole = { start: 0, end: input.length };
  const block: Block = isBlock(input)
    ? splitFile(input, "terms").blocks[0]
    : { kind: "ml", ...whole };
  try {
    try {
      runBlock(block, step);
    } finally {
      for (const { message } of interpreter.takeWarnings()) context.warn(message);
    }
    if (block.kind === "ml") showVariables(interpreter, before);
    else showAdditions(interpreter, added);
  } catch (thrown) {
    if (thrown instanceof Interrupt) return context.print(paint(thrown.message, "warning"));
    if (!isFailure(thrown)) throw thrown;
    const diagnostic = diagnose(thrown, context, step.evaluator.code, whole);
    const heading =
      thrown instanceof Raised ? showValue(interpreter, thrown.exception) : diagnostic.message;
    const isPlaced = thrown instanceof SourceError || diagnostic.start > 0;
    const below =
      thrown instanceof Raised ? [] : renderBelow(diagnostic, new Lines(input), isPlaced, paint);
    context.print([`${paint("Exception:", "error")} ${heading}`, ...below].join("\n"));
  }
}

function showVariables(interpreter: Interpreter, before: Scope): void {
  for (const [name, value] of interpreter.variables.since(before)) {
    interpreter.context.print(showBinding(interpreter, name, value));
  }
}

/** A datatype's many theorems are only named. */
function showAdditions({ context }: Interpreter, { constants, theorems }: Additions): void {
  for (const { name, type } of constants)
    context.print(`Defined ${name} ${typeToText(context, type)}`);
  if (theorems.length > MOST_SHOWN)
    return context.print(`Stored ${theorems.map(({ name }) => name).join(", ")}`);
  for (const { name, theorem } of theorems) {
    context.print(labelledTheorem(context, `val ${name} =`, theorem, ": thm"));
  }
}

import { SourceError } from "../../syntax/diagnostic.ts";
import { Lines } from "../../syntax/lines.ts";
import { renderBelow, type Paint } from "../../syntax/render-diagnostic.ts";
import { Interrupt } from "../../theory/interrupt.ts";
import { labelledTheorem } from "../../theory/listing.ts";
import { typeToText } from "../../theory/printing.ts";
import type { Block } from "../block.ts";
import { diagnose, isFailure } from "../run/failure.ts";
import { Additions } from "../run/additions.ts";
import { runBlock } from "../run/block.ts";
import { Step } from "../run/steps.ts";
import type { Variables } from "../session/evaluate.ts";
import type { Session } from "../session/session.ts";
import { Raised } from "../session/value.ts";
import { splitFile } from "../split/split.ts";
import { isBlock } from "./input.ts";
import { showBinding, showValue } from "./show.ts";

const MOST_SHOWN = 5;

/** Runs one input, and prints its results or its failure. An input that fails changes no theory. */
export function answer(session: Session, input: string, paint: Paint = (text) => text): void {
  const { context, variables: before } = session;
  const step = new Step(session.evaluatorOf(input));
  const added = new Additions(context);
  const whole = { start: 0, end: input.length };
  const block: Block = isBlock(input)
    ? splitFile(input, "terms").blocks[0]
    : { kind: "ml", ...whole };
  try {
    try {
      runBlock(block, step);
    } finally {
      for (const { message } of session.warnings.splice(0)) context.warn(message);
    }
    if (block.kind === "ml") showVariables(session, before);
    else showAdditions(session, added);
  } catch (thrown) {
    if (thrown instanceof Interrupt) return context.print(paint(thrown.message, "warning"));
    if (!isFailure(thrown)) throw thrown;
    const diagnostic = diagnose(thrown, context, step.evaluator.code, whole);
    const heading =
      thrown instanceof Raised ? showValue(session, thrown.exception) : diagnostic.message;
    const isPlaced = thrown instanceof SourceError || diagnostic.start > 0;
    const below =
      thrown instanceof Raised ? [] : renderBelow(diagnostic, new Lines(input), isPlaced, paint);
    context.print([`${paint("Exception:", "error")} ${heading}`, ...below].join("\n"));
  }
}

function showVariables(session: Session, before: Variables | undefined): void {
  const bound: Variables[] = [];
  for (let each = session.variables; each && each !== before; each = each.older) bound.push(each);
  for (const { name, value } of bound.reverse()) {
    if (value !== undefined) session.context.print(showBinding(session, name, value));
  }
}

/** A datatype's many theorems are only named. */
function showAdditions({ context }: Session, { constants, theorems }: Additions): void {
  for (const { name, type } of constants)
    context.print(`Defined ${name} ${typeToText(context, type)}`);
  if (theorems.length > MOST_SHOWN)
    return context.print(`Stored ${theorems.map(({ name }) => name).join(", ")}`);
  for (const { name, theorem } of theorems) {
    context.print(labelledTheorem(context, `val ${name} =`, theorem, ": thm"));
  }
}

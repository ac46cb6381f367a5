// What to tell the user about something that was thrown.
import { printTerm, printType } from "../../elaborate/back/print.ts";
import { UnknownAntiquotation } from "../../elaborate/options.ts";
import { HolError, isType } from "../../kernel/index.ts";
import { showGoals } from "../../proof/goal-stack/index.ts";
import { TacticError } from "../../proof/tactics/tactic.ts";
import { SourceError, type Diagnostic, type Span } from "../../syntax/diagnostic.ts";
import type { Context } from "../../theory/context.ts";
import { printOptions, withRawBackend } from "../../theory/printing.ts";
import type { Status } from "../report.ts";
import type { Code } from "../interpreter/code.ts";
import { MlError, OutOfReach } from "../interpreter/value.ts";

/** Whether `thrown` is about the user's work, and neither an interrupt nor a fault of ours. */
export function isFailure(thrown: unknown): thrown is Error {
  return [HolError, SourceError, MlError, OutOfReach].some((kind) => thrown instanceof kind);
}

export function statusOf(failure: Error): Status {
  if (failure instanceof OutOfReach) return failure.status;
  return failure instanceof UnknownAntiquotation ? "skipped" : "error";
}

/** The failure at its place in `code`, or else at `fallback`. */
export function diagnose(failure: Error, context: Context, code: Code, fallback: Span): Diagnostic {
  const notes = withRawBackend(context, () => notesOn(failure, context));
  // A tactic fails on a quotation that does not read, and the fault is then the quotation's.
  const fault = failure.cause instanceof SourceError ? failure.cause : failure;
  const place = code.placeOf(fault) ?? code.placeOf(failure);
  if (fault instanceof SourceError && (place ?? fault.diagnostic) === fault.diagnostic) {
    return { ...fault.diagnostic, notes: [...(fault.diagnostic.notes ?? []), ...notes] };
  }
  const { start, end } = code.placeOf(failure) ?? fallback;
  return { severity: "error", message: failure.message, start, end, notes };
}

/** The terms, types and goals that a failure speaks of. */
export function notesOn(failure: Error, context: Context): { message: string }[] {
  if (!(failure instanceof HolError)) return [];
  const options = printOptions(context);
  const notes = failure.culprits.map((culprit) =>
    isType(culprit)
      ? `:${printType(culprit, context.environment, options)}`
      : printTerm(culprit, context.environment, options),
  );
  if (failure instanceof TacticError) {
    const { goals } = failure;
    const heading = goals.length === 1 ? "the goal is" : `the ${goals.length} goals are`;
    notes.push(`${heading}\n${showGoals(context, goals, options)}`);
  }
  return notes.map((message) => ({ message }));
}

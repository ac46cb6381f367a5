// Every failure leaves the library as a `HolError` that can be read without further help.
import { HolError } from "../kernel/error.ts";
import type { Code } from "../script/interpreter/code.ts";
import { MlError, OutOfReach } from "../script/interpreter/value.ts";
import { diagnose, notesOn } from "../script/run/failure.ts";
import { SourceError, type Diagnostic } from "../syntax/diagnostic.ts";
import { isStackOverflow } from "../syntax/limits.ts";
import { Lines } from "../syntax/lines.ts";
import { renderBelow } from "../syntax/render-diagnostic.ts";
import type { Context } from "../theory/context.ts";
import { withRawBackend } from "../theory/printing.ts";
import { checkArguments } from "./arguments.ts";

/** A fault at a place in a text. The message quotes the line. */
export class TextError extends HolError {
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;

  /** @internal */
  constructor(origin: string, diagnostic: Diagnostic, text: string) {
    super(origin, diagnostic.message);
    const lines = new Lines(text);
    ({ line: this.line, column: this.column } = lines.positionOf(diagnostic.start));
    const heading = `${origin}: ${this.line}:${this.column}: ${this.reason}`;
    reword(this, [heading, ...renderBelow(diagnostic, lines, true)]);
  }
}

/** An uncaught error is shown by its stack, which starts with the message that it was made with. */
function reword(error: Error, lines: readonly string[]): void {
  const message = lines.join("\n");
  error.stack = error.stack?.replace(error.message, () => message);
  error.message = message;
}

/**
 * `action()`, with any failure put down to its place in `code`.
 * @internal
 */
export function within<T>(origin: string, context: Context, code: Code, action: () => T): T {
  try {
    return action();
  } catch (thrown) {
    if (!isOurs(thrown) || thrown instanceof TextError) throw thrown;
    if (thrown instanceof HolError && code.placeOf(thrown) === undefined) throw thrown;
    const whole = { start: 0, end: code.text.length };
    throw new TextError(origin, diagnose(thrown, context, code, whole), code.text);
  }
}

/**
 * The function `origin` as the library gives it out.
 * @internal
 */
export function guarded<Args extends unknown[], Result>(
  origin: string,
  context: Context,
  inner: (...args: Args) => Result,
): (...args: Args) => Result {
  return (...args) => {
    try {
      checkArguments(origin, args);
      return inner(...args);
    } catch (thrown) {
      throw explained(origin, context, thrown);
    }
  };
}

/** An error of the caller's own passes unchanged. */
function explained(origin: string, context: Context, thrown: unknown): unknown {
  if (isStackOverflow(thrown)) return new HolError(origin, "the input is nested too deeply");
  if (!isOurs(thrown)) return thrown;
  if (!(thrown instanceof HolError)) return new HolError(origin, thrown.message);
  const notes = withRawBackend(context, () => notesOn(thrown, context));
  if (notes.length === 0) return thrown;
  const error = new HolError(thrown.origin, thrown.reason);
  reword(error, [error.message, ...notes.map(({ message }) => message.replace(/^(?=.)/gm, "  "))]);
  return error;
}

function isOurs(thrown: unknown): thrown is Error {
  return [HolError, SourceError, MlError, OutOfReach].some((kind) => thrown instanceof kind);
}

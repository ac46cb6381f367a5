// Reading a caller's text in an interpreter, so that each failure has its place.
import { HolError, isTerm, isType, type Term, type Type } from "../kernel/index.ts";
import type { Tactic as InnerTactic } from "../proof/tactics/tactic.ts";
import { readExpression } from "../script/ml/read.ts";
import { Code } from "../script/interpreter/code.ts";
import { tactic, type Input } from "../script/interpreter/kinds.ts";
import { Quoted } from "../script/interpreter/quoted.ts";
import type { Interpreter } from "../script/interpreter/interpreter.ts";
import { treeOf } from "../theory/context.ts";
import { within } from "./errors.ts";
import { Tactic } from "./tactic.ts";
import { fill, type Filled } from "./template.ts";

/** HOL text, to be read by `read`. Its only antiquotations are the values of its template. */
export function readQuoted<T>(
  origin: string,
  { context }: Interpreter,
  { text, values }: Filled,
  read: (quoted: Quoted) => T,
): T {
  const antiquote = (source: string): Term | Type | undefined => {
    const value = values.get(source.slice(1, -1));
    if (value === undefined || isTerm(value) || isType(value)) return value;
    throw new HolError(origin, "only a term or a type can stand within a term or a type");
  };
  const code = new Code(text);
  const whole = { start: 0, end: text.length };
  const quoted = new Quoted(code, whole, {
    antiquote,
    warn: ({ message }) => context.warn(message),
  });
  return within(origin, context, code, () => read(quoted));
}

/** A term, for which its text will do. */
export function termOf(
  origin: string,
  interpreter: Interpreter,
  given: Term | string,
  expected?: Type,
): Term {
  if (isTerm(given)) return given;
  if (typeof given !== "string") throw new HolError(origin, "it takes a term, or the text of one");
  return readQuoted(origin, interpreter, fill(origin, "hol", given), (quoted) =>
    quoted.term(interpreter.context, { expected }),
  );
}

/** The value of an ML expression, which must be of this kind. */
export function readMl<T>(
  origin: string,
  interpreter: Interpreter,
  filled: Filled,
  kind: Input<T>,
): { inner: T; code: Code } {
  const evaluator = interpreter.evaluatorOf(filled.text);
  const { code } = evaluator;
  return running(origin, interpreter, code, () => {
    const tree = treeOf(readExpression(code.text));
    const value = evaluator.evaluate(tree, interpreter.variables.inner().with(filled.values));
    return { inner: kind.from(value, interpreter, origin), code };
  });
}

/** `use` of a tactic, for which its text will do. */
export function usingTactic<T>(
  origin: string,
  interpreter: Interpreter,
  given: Tactic | string,
  use: (inner: InnerTactic) => T,
): T {
  const { inner, code } =
    typeof given === "string"
      ? readMl(origin, interpreter, fill(origin, "ml", given), tactic)
      : Tactic.open(origin, given);
  return running(origin, interpreter, code, () => use(inner));
}

/** Runs something of `code`, and passes on the warnings that its quotations give. */
export function running<T>(
  origin: string,
  interpreter: Interpreter,
  code: Code,
  action: () => T,
): T {
  try {
    return within(origin, interpreter.context, code, action);
  } finally {
    for (const { message } of interpreter.takeWarnings()) interpreter.context.warn(message);
  }
}

// How a TypeScript value or function gets its ML name.
import type { Context } from "../../theory/context.ts";
import { arrowName, type Input, type Output } from "./kinds.ts";
import type { Interpreter } from "./interpreter.ts";
import { Constructed, type Value } from "./value.ts";

export interface Binding {
  /** Its ML type. */
  readonly type: string;
  /** One line. */
  readonly help: string;
  /** In a pattern the name then matches, and does not bind. */
  readonly isConstructor?: boolean;
  readonly make: (interpreter: Interpreter, name: string) => Value;
}

/** A key may hold several names, with spaces between them: `"strip_tac STRIP_TAC"`. */
export type Table = Readonly<Record<string, Binding>>;

type Inputs<Args extends unknown[]> = { readonly [I in keyof Args]: Input<Args[I]> };

export function constant<T>(help: string, kind: Output<T>, value: NoInfer<T>): Binding {
  return { type: kind.name, help, make: (interpreter, name) => kind.to(value, interpreter, name) };
}

/** A curried function. With no `inputs` it is a value, worked out each time that it is named. */
export function withInterpreter<Args extends unknown[], Result>(
  help: string,
  inputs: readonly [...Inputs<Args>],
  output: Output<Result>,
  run: NoInfer<(interpreter: Interpreter, ...args: Args) => Result>,
): Binding {
  const make = (interpreter: Interpreter, name: string, args: unknown[] = []): Value => {
    if (args.length === inputs.length) {
      return output.to(run(interpreter, ...(args as Args)), interpreter, name);
    }
    return interpreter.unfinished((value) =>
      make(interpreter, name, [...args, inputs[args.length].from(value, interpreter, name)]),
    );
  };
  return { type: arrowName(inputs, output), help, make };
}

export function withContext<Args extends unknown[], Result>(
  help: string,
  inputs: readonly [...Inputs<Args>],
  output: Output<Result>,
  run: NoInfer<(context: Context, ...args: Args) => Result>,
): Binding {
  return withInterpreter<Args, Result>(help, inputs, output, ({ context }, ...args) =>
    run(context, ...args),
  );
}

export function pure<Args extends unknown[], Result>(
  help: string,
  inputs: readonly [...Inputs<Args>],
  output: Output<Result>,
  run: NoInfer<(...args: Args) => Result>,
): Binding {
  return withInterpreter<Args, Result>(help, inputs, output, (_, ...args) => run(...args));
}

/** The constructors of an ML datatype. `argument` is the type of what each takes, if anything. */
export function constructors(help: string, type: string, argument?: string): Binding {
  return {
    type: argument === undefined ? type : `${argument} -> ${type}`,
    help,
    isConstructor: true,
    make: (_, name) =>
      argument === undefined ? new Constructed(name) : (value) => new Constructed(name, value),
  };
}

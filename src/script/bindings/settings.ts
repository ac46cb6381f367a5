// Flags and traces, and the printing that they govern.
import { htmlBackend, rawBackend, vt100Backend } from "../../elaborate/back/backends.ts";
import type { Backend } from "../../elaborate/back/backends.ts";
import type { Context } from "../../theory/context.ts";
import { BACKEND, LINE_WIDTH, termToText } from "../../theory/printing.ts";
import { theoremToText, typeToText, withRawBackend } from "../../theory/printing.ts";
import { PRIMING, SHOW_TYPES, type Flag } from "../../theory/settings.ts";
import { constant, pure, withContext, withInterpreter } from "../interpreter/binding.ts";
import type { Binding, Table } from "../interpreter/binding.ts";
import type { Interpreter } from "../interpreter/interpreter.ts";
import { anything, bool, fn, holType, int, list, mapped, opaque } from "../interpreter/kinds.ts";
import { option, record, string, term, theorem, tuple, unit } from "../interpreter/kinds.ts";
import type { Input, Kind } from "../interpreter/kinds.ts";
import type { Value } from "../interpreter/value.ts";
import { anyFunction } from "./basics.ts";

/** An ML reference. Its value is kept with the context's settings. */
interface Cell {
  flag: Flag<unknown>;
  kind: Kind<unknown>;
}

function cellOf<T>(flag: Flag<T>, kind: Kind<T>): Cell {
  return { flag, kind: kind as Kind<unknown> };
}

function contentsOf(interpreter: Interpreter, { flag, kind }: Cell): Value {
  return kind.to(interpreter.context.settings.get(flag), interpreter, "!");
}

const cell = opaque<Cell>({ name: "ref", show: ({ flag }) => flag.name });
const backend = opaque<Backend>({ name: "backend", show: ({ name }) => name });
const pretty = opaque<string>({ name: "pretty", show: (text) => text });

/** Each use gets a cell of its own, since `register_trace` changes one and sessions share nothing. */
function builtIn<T>(help: string, flag: Flag<T>, kind: Kind<T>): Binding {
  return pure(help, [], cell, () => cellOf(flag, kind));
}

const FLAGS: Table = {
  priming: builtIn<string | undefined>(
    "With SOME s, variants are numbered after s in place of being primed.",
    PRIMING,
    option(string),
  ),
  current_backend: builtIn("How printed terms are marked up.", BACKEND, backend),
  linewidth: builtIn("The width that terms are printed in.", LINE_WIDTH, int),
  show_types: builtIn(
    "Whether terms are printed with the types that they need to read back.",
    SHOW_TYPES,
    mapped<boolean, number>(bool, Number, Boolean),
  ),
  ref: pure("Makes a flag.", [anything], cell, (initial) =>
    cellOf({ name: "ref", initial }, anything),
  ),
  "!": withInterpreter("The value of a flag.", [cell], anything, contentsOf),
  ":=": withInterpreter(
    "Sets a flag.",
    [tuple(cell, anything)],
    unit,
    (interpreter, [{ flag, kind }, value]) =>
      interpreter.context.settings.set(flag, kind.from(value, interpreter, flag.name)),
  ),
  with_flag: withInterpreter(
    "Sets a flag for one call, and restores it however the call ends.",
    [tuple(cell, anything), anyFunction, anything],
    anything,
    (interpreter, [{ flag, kind }, value], f, x) =>
      interpreter.context.settings.withFlag(flag, kind.from(value, interpreter, "with_flag"), () =>
        f(x),
      ),
  ),
};

const TRACES: Table = {
  trace: withContext(
    "Sets a trace for one call, and restores it however the call ends.",
    [tuple(string, int), anyFunction, anything],
    anything,
    ({ settings }, [name, level], f, x) => settings.withTrace(name, level, () => f(x)),
  ),
  traces: withContext(
    "Each trace with its level, default and maximum.",
    [unit],
    list(record({ name: string, trace_level: int, default: int, max: int })),
    ({ settings }) =>
      settings.traces().map(({ name, level, initial, max }) => ({
        name,
        trace_level: level,
        default: initial,
        max,
      })),
  ),
  register_trace: withInterpreter(
    "Makes an integer flag a trace: (name, flag, maximum).",
    [tuple(string, cell, int)],
    unit,
    (interpreter, [name, given, max]) => {
      const trace = {
        name,
        initial: int.from(contentsOf(interpreter, given), interpreter, "register_trace"),
        max,
      };
      interpreter.context.settings.registerTrace(trace);
      Object.assign(given, cellOf(trace, int));
    },
  ),
  current_trace: withContext("The level of a trace.", [string], int, ({ settings }, name) =>
    settings.traceLevel(name),
  ),
  set_trace: withContext(
    "Sets the level of a trace.",
    [string, int],
    unit,
    ({ settings }, name, level) => settings.setTrace(name, level),
  ),
  reset_trace: withContext(
    "Returns a trace to its default.",
    [string],
    unit,
    ({ settings }, name) => settings.resetTrace(name),
  ),
  reset_traces: withContext("Returns every trace to its default.", [unit], unit, ({ settings }) =>
    settings.resetTraces(),
  ),
};

/** `pp_term`, `term_to_string`, `term_to_backend_string` and `print_term`, or their like. */
function printers<T>(
  name: string,
  noun: string,
  kind: Input<T>,
  textOf: (context: Context, given: T) => string,
): Table {
  return {
    [`pp_${name}`]: withContext<[T], string>(
      `Lays out a ${noun} with the current backend.`,
      [kind],
      pretty,
      textOf,
    ),
    [`${name}_to_backend_string`]: withContext<[T], string>(
      `A ${noun} as text, with the current backend's markup.`,
      [kind],
      string,
      textOf,
    ),
    [`${name}_to_string`]: withContext<[T], string>(
      `A ${noun} as plain text.`,
      [kind],
      string,
      (context, given) => withRawBackend(context, () => textOf(context, given)),
    ),
    [`print_${name} print_backend_${name}`]: withContext<[T], unknown>(
      `Prints a ${noun}.`,
      [kind],
      unit,
      (context, given) => context.print(textOf(context, given)),
    ),
  };
}

const PRINTING: Table = {
  ...printers("type", "type", holType, typeToText),
  ...printers("term", "term", term, termToText),
  ...printers("thm", "theorem", theorem, theoremToText),
  ppstring: pure(
    "The text that a printer such as pp_term makes of a value.",
    [fn(anything, pretty), anything],
    string,
    (printer, given) => printer(given),
  ),
  rawterm_pp: withContext(
    "Makes one call with the raw backend.",
    [anyFunction, anything],
    anything,
    (context, f, x) => withRawBackend(context, () => f(x)),
  ),
  "raw_terminal raw_backend": constant("The backend that adds nothing.", backend, rawBackend),
  "vt100_terminal vt100_backend": constant(
    "The backend that colours free variables blue and bound ones green.",
    backend,
    vt100Backend,
  ),
  "html_terminal html_backend": constant(
    "The backend that gives each token an HTML class.",
    backend,
    htmlBackend,
  ),
};

export const SETTINGS: Table = { ...FLAGS, ...TRACES, ...PRINTING };

import { rawBackend, type Backend } from "../elaborate/back/backends.ts";
import { printTerm, printTheorem, printType, type PrintOptions } from "../elaborate/back/print.ts";
import type { Term, Theorem, Type } from "../kernel/index.ts";
import type { Context } from "./context.ts";
import type { Flag } from "./settings.ts";

export const BACKEND: Flag<Backend> = { name: "current_backend", initial: rawBackend };
export const SYMBOLS: Flag<"ascii" | "unicode"> = { name: "symbols", initial: "unicode" };
export const LINE_WIDTH: Flag<number> = { name: "linewidth", initial: 80 };

/** How the context's flags and traces say that terms are to be shown. */
export function printOptions({ settings }: Context): PrintOptions & { readonly width: number } {
  return {
    symbols: settings.traceLevel("Unicode") === 0 ? "ascii" : settings.get(SYMBOLS),
    exact: settings.traceLevel("types") > 0,
    countsPrimes: false,
    width: settings.get(LINE_WIDTH),
    backend: settings.get(BACKEND),
  };
}

/** HOL4's `rawterm_pp`: runs `action` with the backend that adds no markup. */
export function withRawBackend<T>({ settings }: Context, action: () => T): T {
  return settings.withFlag(BACKEND, rawBackend, action);
}

export function typeToText(context: Context, type: Type): string {
  return `:${printType(type, context.environment, printOptions(context))}`;
}

export function termToText(context: Context, term: Term): string {
  return printTerm(term, context.environment, printOptions(context));
}

export function theoremToText(context: Context, theorem: Theorem): string {
  return printTheorem(theorem, context.environment, printOptions(context));
}

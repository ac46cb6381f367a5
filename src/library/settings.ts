// Flags, traces, and the handling of failure.
import { htmlBackend, rawBackend, vt100Backend } from "../elaborate/back/backends.ts";
import { HolError } from "../kernel/index.ts";
import { total } from "../script/interpreter/exceptions.ts";
import type { Context } from "../theory/context.ts";
import { withExn } from "../theory/interrupt.ts";
import { BACKEND, LINE_WIDTH, SYMBOLS } from "../theory/printing.ts";
import { PRIMING } from "../theory/settings.ts";
import { checkChoice, checkCount } from "./arguments.ts";

export interface Flags {
  /** With a separator, variants are numbered after it in place of being primed. */
  priming: string | undefined;
  currentBackend: "raw" | "vt100" | "html";
  linewidth: number;
  symbols: "ascii" | "unicode";
}

export interface SettingFunctions {
  flag<Name extends keyof Flags>(name: Name): Flags[Name];
  setFlag<Name extends keyof Flags>(name: Name, value: Flags[Name]): void;
  /** Sets a flag for one call, and restores it however the call ends. */
  withFlag<Name extends keyof Flags, T>(name: Name, value: Flags[Name], action: () => T): T;

  /** Sets a trace for one call, and restores it however the call ends. */
  trace<T>(name: string, level: number, action: () => T): T;
  traces(): { name: string; level: number; default: number; max: number }[];
  registerTrace(name: string, defaultLevel: number, max: number): void;
  currentTrace(name: string): number;
  setTrace(name: string, level: number): void;
  resetTrace(name: string): void;
  resetTraces(): void;

  /** `action()`, but with `error` thrown in place of any failure. An `Interrupt` passes through. */
  withExn<T>(action: () => T, error: unknown): T;
  /** `action()`, or `undefined` if it fails with a `HolError`. */
  total<T>(action: () => T): T | undefined;
}

type Accessors = {
  [Name in keyof Flags]: { get(): Flags[Name]; set(value: Flags[Name]): void };
};

const BACKENDS = { raw: rawBackend, vt100: vt100Backend, html: htmlBackend };

function accessorsOf({ settings }: Context): Accessors {
  return {
    priming: {
      get: () => settings.get(PRIMING),
      set(separator) {
        if (separator !== undefined && typeof separator !== "string")
          throw new HolError("priming", "it is a string, or undefined");
        settings.set(PRIMING, separator);
      },
    },
    currentBackend: {
      get: () => settings.get(BACKEND).name as Flags["currentBackend"],
      set(name) {
        checkChoice("currentBackend", "a backend", name, Object.keys(BACKENDS));
        settings.set(BACKEND, BACKENDS[name]);
      },
    },
    linewidth: {
      get: () => settings.get(LINE_WIDTH),
      set(width) {
        checkCount("linewidth", "a width", width);
        settings.set(LINE_WIDTH, width);
      },
    },
    symbols: {
      get: () => settings.get(SYMBOLS),
      set(symbols) {
        checkChoice("symbols", "it", symbols, ["ascii", "unicode"]);
        settings.set(SYMBOLS, symbols);
      },
    },
  };
}

/** @internal */
export function settingFunctions(context: Context): SettingFunctions {
  const { settings } = context;
  const accessors = accessorsOf(context);
  function accessor<Name extends keyof Flags>(origin: string, name: Name): Accessors[Name] {
    checkChoice(origin, "a flag", name, Object.keys(accessors));
    return accessors[name];
  }
  return {
    flag: (name) => accessor("flag", name).get(),
    setFlag: (name, value) => accessor("setFlag", name).set(value),
    withFlag(name, value, action) {
      const { get, set } = accessor("with_flag", name);
      const previous = get();
      set(value);
      try {
        return action();
      } finally {
        set(previous);
      }
    },

    trace: (name, level, action) => settings.withTrace(name, level, action),
    traces: () =>
      settings
        .traces()
        .map(({ name, level, initial, max }) => ({ name, level, default: initial, max })),
    registerTrace: (name, initial, max) => settings.registerTrace({ name, initial, max }),
    currentTrace: (name) => settings.traceLevel(name),
    setTrace: (name, level) => settings.setTrace(name, level),
    resetTrace: (name) => settings.resetTrace(name),
    resetTraces: () => settings.resetTraces(),

    withExn,
    total,
  };
}

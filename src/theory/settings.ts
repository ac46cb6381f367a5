import { HolError } from "../kernel/index.ts";

/** A setting is known by this object, and each context has its own value for it. */
export interface Flag<T> {
  readonly name: string;
  readonly initial: T;
}

/** What separates a name from its count in a variant. With none, variants are primed. */
export const PRIMING: Flag<string | undefined> = { name: "priming", initial: undefined };

/** A flag that is known by its name, and whose level runs from 0 to `max`. */
export interface Trace extends Flag<number> {
  readonly max: number;
}

export const SHOW_TYPES: Trace = { name: "types", initial: 0, max: 1 };

const STANDARD_TRACES: readonly Trace[] = [
  { name: "Ho_Rewrite", initial: 0, max: 1 },
  { name: "meson", initial: 1, max: 2 },
  { name: "Rewrite", initial: 0, max: 1 },
  { name: "simplifier", initial: 0, max: 1 },
  { name: "Subgoal number", initial: 10, max: 10_000 },
  SHOW_TYPES,
  { name: "Unicode", initial: 1, max: 1 },
];

export class Settings {
  readonly #values = new Map<Flag<unknown>, unknown>();
  readonly #traces = new Map(STANDARD_TRACES.map((trace) => [trace.name, trace]));

  get<T>(flag: Flag<T>): T {
    return this.#values.has(flag) ? (this.#values.get(flag) as T) : flag.initial;
  }

  set<T>(flag: Flag<T>, value: T): void {
    this.#values.set(flag, value);
  }

  /** Sets `flag` for one call, and restores it however the call ends. */
  withFlag<T, Result>(flag: Flag<T>, value: T, action: () => Result): Result {
    const previous = this.get(flag);
    this.set(flag, value);
    try {
      return action();
    } finally {
      this.set(flag, previous);
    }
  }

  /** In alphabetical order. */
  traces(): (Trace & { readonly level: number })[] {
    const all = Array.from(this.#traces.values(), (trace) => ({
      ...trace,
      level: this.get(trace),
    }));
    return all.sort((a, b) => a.name.localeCompare(b.name, "en"));
  }

  registerTrace(trace: Trace): void {
    checkLevel("register_trace", trace, trace.initial);
    this.#traces.set(trace.name, trace);
  }

  traceLevel(name: string): number {
    return this.get(this.#trace("current_trace", name));
  }

  setTrace(name: string, level: number): void {
    const trace = this.#trace("set_trace", name);
    checkLevel("set_trace", trace, level);
    this.set(trace, level);
  }

  withTrace<Result>(name: string, level: number, action: () => Result): Result {
    const trace = this.#trace("trace", name);
    checkLevel("trace", trace, level);
    return this.withFlag(trace, level, action);
  }

  resetTrace(name: string): void {
    this.#values.delete(this.#trace("reset_trace", name));
  }

  resetTraces(): void {
    for (const trace of this.#traces.values()) this.#values.delete(trace);
  }

  #trace(origin: string, name: string): Trace {
    const trace = this.#traces.get(name);
    if (!trace) throw new HolError(origin, `no trace called "${name}" is registered`);
    return trace;
  }
}

function checkLevel(origin: string, { name, max }: Trace, level: number): void {
  if (Number.isInteger(level) && level >= 0 && level <= max) return;
  throw new HolError(
    origin,
    `the level of "${name}" runs from 0 to ${max}, so it cannot be ${level}`,
  );
}

import type { Call } from "./value.ts";

const TEMPORARY = "temp_";

/** The ML functions whose calls are wanted, with or without `temp_` in front. */
export class Watch {
  readonly #arities: ReadonlyMap<string, number>;
  readonly #mention: RegExp;

  /** Each function comes with the number of arguments that it takes in turn. */
  constructor(arities: Iterable<readonly [name: string, arity: number]>) {
    this.#arities = new Map(arities);
    this.#mention = new RegExp(`(?:${[...this.#arities.keys()].join("|")})\\b`);
  }

  without(names: readonly string[]): Watch {
    return new Watch([...this.#arities].filter(([name]) => !names.includes(name)));
  }

  has(name: string): boolean {
    return this.arityOf(name) !== undefined;
  }

  arityOf(name: string): number | undefined {
    return this.#arities.get(callOf(name).name);
  }

  /** A quick test, which looks into comments and strings too. */
  mayBeNamedIn(text: string): boolean {
    return this.#mention.test(text);
  }
}

export function callOf(name: string, args?: Call["args"]): Call {
  const temporary = name.startsWith(TEMPORARY);
  return { name: temporary ? name.slice(TEMPORARY.length) : name, temporary, args };
}

import { ALPHA_TYPE, BOOL, EQUALS, FUN, SELECT } from "../../kernel/index.ts";
import { intern, newConstant, newTypeOperator } from "../../kernel/index.ts";
import type { Constant, TypeOperator } from "../../kernel/index.ts";
import { Stack, type Item } from "./stack.ts";

export const THEORY = "article";

/** The state of one run of one article, with names of its own for types and constants. */
export class Machine {
  readonly stack = new Stack();
  readonly dictionary = new Map<number, Item>();
  readonly counts = { inferences: 0, assumptions: 0, definitions: 0, theorems: 0 };
  /** The first command settles it. */
  version: number | undefined;
  readonly #operators = new Map<string, TypeOperator>([
    ["bool", BOOL.operator],
    ["->", FUN],
  ]);
  readonly #constants = new Map<string, Constant>([
    ["=", EQUALS],
    ["select", SELECT],
  ]);

  /** One that the article has not defined is declared as it is first used. */
  operator(name: string, arity: number): TypeOperator {
    return intern(this.#operators, name, () => newTypeOperator(THEORY, name, arity));
  }

  /** One that the article has not defined is declared at `'a`. */
  constant(name: string): Constant {
    return intern(this.#constants, name, () => newConstant(THEORY, name, ALPHA_TYPE));
  }

  /** Counts a definition, and from now on lets the names of what it made stand for that. */
  enter(constants: readonly Constant[], operator?: TypeOperator): void {
    for (const constant of constants) {
      const { name } = constant;
      if (name !== "=" && name !== "select") this.#constants.set(name, constant);
    }
    if (operator) this.#operators.set(operator.name, operator);
    this.counts.definitions++;
  }
}

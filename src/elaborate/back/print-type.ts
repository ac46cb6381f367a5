import type { Type } from "../../kernel/index.ts";
import type { Environment } from "../scope/scope.ts";
import { textOf } from "./text.ts";
import { typeTree, type Symbols } from "./types.ts";

/** A type on one line, with no colon in front, as a message quotes it. */
export function typeToString(
  type: Type,
  environment: Environment,
  symbols: Symbols = "unicode",
): string {
  return textOf(typeTree(type, environment, symbols), environment.grammar);
}

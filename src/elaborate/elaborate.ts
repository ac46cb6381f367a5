import type { Term } from "../kernel/index.ts";
import type { Term as Tree } from "../syntax/tree.ts";
import { Slot } from "./infer/preterm.ts";
import { Hole } from "./infer/pretype.ts";
import type { TermOptions } from "./options.ts";
import { Reader } from "./read/reader.ts";
import { readStep } from "./read/terms.ts";
import type { Environment } from "./scope/scope.ts";
import { withGuessedLengths } from "./word-lengths.ts";

export { UnknownAntiquotation, type TermOptions, type TypeOptions } from "./options.ts";
export { elaborateType } from "./types.ts";

/** The kernel term that HOL4 would make of a syntax tree. Throws a `SourceError` if there is none. */
export function elaborateTerm(
  tree: Tree,
  environment: Environment,
  options: TermOptions = {},
): Term {
  const reader = new Reader(environment, options, readStep);
  const root = new Slot(options.expected ? reader.given(options.expected) : new Hole());
  reader.read(tree, root);
  const term = reader.solve([root], options.warn).term(root);
  return withGuessedLengths(environment.scope, [term])(term);
}

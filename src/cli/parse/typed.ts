// What `--typed` adds to `parse`. It is loaded only then, as it brings the kernel with it.
import { printTerm, printType } from "../../elaborate/back/print.ts";
import { elaborateTerm } from "../../elaborate/elaborate.ts";
import type { Environment } from "../../elaborate/scope/scope.ts";
import { freeVariables } from "../../kernel/index.ts";
import type { Diagnostic } from "../../syntax/diagnostic.ts";
import type { Term as Tree } from "../../syntax/tree.ts";
import { termToWire, typeToWire, type WireTerm, type WireType } from "../../terms/wire.ts";

export interface Typing {
  /** The kernel term, in a text that reads back as it. */
  readonly printed: string;
  readonly term: WireTerm;
  readonly type: WireType;
  /** For people: the type of the term, and then of each free variable. */
  readonly summary: readonly string[];
  readonly warnings: readonly Diagnostic[];
}

export { cacheFor } from "../../host/cache.ts";
export { scopesOf } from "../../script/check/scopes.ts";

/** Throws a `SourceError` if the tree has no type. */
export function typingOf(
  tree: Tree,
  environment: Environment,
  symbols: "ascii" | "unicode",
): Typing {
  const warnings: Diagnostic[] = [];
  const term = elaborateTerm(tree, environment, { warn: (warning) => warnings.push(warning) });
  const free = [...freeVariables([term])].map(
    (variable) =>
      `${printTerm(variable, environment, { symbols })} : ` +
      printType(variable.type, environment, { symbols }),
  );
  return {
    printed: printTerm(term, environment, { symbols, exact: true }),
    term: termToWire(term),
    type: typeToWire(term.type),
    summary: [
      `type: ${printType(term.type, environment, { symbols })}`,
      ...free.map((line) => `free: ${line}`),
    ],
    warnings,
  };
}

// What `--typed` adds to `parse`. It is loaded only then, as it brings the kernel with it.
import { printTerm, printType } from "../../elaborate/back/print.ts";
import { elaborateTerm } from "../../elaborate/elaborate.ts";
import type { Environment } from "../../elaborate/scope/scope.ts";
import type { Symbols } from "../../format/symbols.ts";
import { freeVariables } from "../../kernel/index.ts";
import { scopesOf } from "../../script/check/scopes.ts";
import type { FileWithGrammar } from "../../script/notation/walk.ts";
import type { Workspace } from "../../script/workspace.ts";
import type { Diagnostic } from "../../syntax/diagnostic.ts";
import type { Term as Tree } from "../../syntax/tree.ts";
import { termToWire, typeToWire, type WireTerm, type WireType } from "../../terms/wire.ts";
import { type Alphabet, alphabetOf } from "../alphabet.ts";
import type { Passage } from "./task.ts";

export interface Typing {
  /** The kernel term, in a text that reads back as it. */
  readonly printed: string;
  readonly term: WireTerm;
  readonly type: WireType;
  /** For people: the type of the term, and then of each free variable. */
  readonly summary: readonly string[];
  readonly warnings: readonly Diagnostic[];
}

/** Throws a `SourceError` if the tree has no type. Passages must come in the order of the file. */
export type Typer = (tree: Tree, passage: Passage) => Typing;

export { cacheFor } from "../../host/cache.ts";

export function typerFor(file: FileWithGrammar, workspace: Workspace, symbols: Symbols): Typer {
  const scopeAt = scopesOf(file, workspace);
  return (tree, { lines, span, grammar, block }) => {
    const alphabet = alphabetOf(lines.source.slice(span.start, span.end), symbols);
    return typingOf(tree, { grammar, scope: scopeAt(block) }, alphabet);
  };
}

function typingOf(tree: Tree, environment: Environment, symbols: Alphabet): Typing {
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

// What `--typed` adds to `parse`. It is loaded only then, as it brings the kernel with it.
import { printTerm, printType } from "../../elaborate/back/print.ts";
import { elaborateTerm } from "../../elaborate/elaborate.ts";
import { Scope, type Environment } from "../../elaborate/scope/scope.ts";
import { StandardSignatures } from "../../elaborate/scope/standard.ts";
import { readData } from "../../host/data.ts";
import { freeVariables, Signature } from "../../kernel/index.ts";
import { ancestryOf } from "../../script/project/ancestry.ts";
import type { SourceFile } from "../../script/source-file.ts";
import type { Workspace } from "../../script/workspace.ts";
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

/** What names mean in a file, going by the bundled theories that it stands on. */
export function scopeOf(file: SourceFile, workspace: Workspace): Scope {
  const signatures = new StandardSignatures(readData, workspace.options.standard);
  const bundled = (purpose: "grammar" | "constants"): string[] =>
    ancestryOf(file, purpose, workspace).theories.filter((theory) => typeof theory === "string");
  return Scope.primitive(new Signature()).apply([
    ...bundled("constants").flatMap((theory) => signatures.declarations(theory)),
    ...bundled("grammar").flatMap((theory) => signatures.namings(theory)),
  ]);
}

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

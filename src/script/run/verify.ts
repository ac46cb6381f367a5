// The check behind the mark that the bundled theorems bear.
import { printTerm } from "../../elaborate/back/print.ts";
import type { Ground } from "../../kernel/index.ts";
import type { Diagnostic } from "../../syntax/diagnostic.ts";
import type { Shelf } from "../../theory/store/shelf.ts";
import { describeDoubts, HOL_AXIOMS } from "../../theory/trust.ts";
import { isSettled } from "../report.ts";
import type { SourceFile } from "../source-file.ts";
import { proveBundle } from "./bundle.ts";

export interface VerifiedTheory {
  readonly source: SourceFile;
  readonly theorems: number;
  readonly diagnostics: readonly Diagnostic[];
  /** None, if all is well. */
  readonly faults: readonly string[];
}

/**
 * Proves the bundled theories in one signature, reading no theorem from a file, and compares each
 * with what the shelf holds. `axioms` are the statements of the four.
 */
export function verifyBundle(
  sources: readonly SourceFile[],
  shelf: Shelf,
): { theories: VerifiedTheory[]; axioms: string[] } {
  const axioms = new Map<Ground, string>();
  const theories = Array.from(proveBundle(sources, shelf), ({ source, file, context, blocks }) => {
    const { name, theorems } = context.theories.current;
    for (const axiom of name === "bool" ? HOL_AXIOMS : []) {
      const [ground] = context.theorem("bool", axiom).restsOn;
      if (ground?.kind === "axiom")
        axioms.set(ground, `${axiom}: ${printTerm(ground.statement, context.environment)}`);
    }
    const unsettled = blocks.filter((block) => !isSettled(block));
    const grounds = [...theorems.values()].flatMap(({ theorem }) => theorem.restsOn);
    const strays = grounds.filter((ground) => !axioms.has(ground));
    const faults = [
      unsettled.length > 0 && `${unsettled.length} of its blocks are not proved`,
      strays.length > 0 && `it rests on ${describeDoubts(strays)}`,
      shelf.bundle.stored(name) !== file.text && "the stored theory is not what its source proves",
    ];
    return {
      source,
      theorems: file.data.theorems.length,
      diagnostics: unsettled.flatMap((block) => block.diagnostics),
      faults: faults.filter((fault) => fault !== false),
    };
  });
  return { theories, axioms: [...axioms.values()] };
}

import type { TheoryTable } from "../../elaborate/scope/change.ts";
import type { StandardSignatures } from "../../elaborate/scope/standard.ts";
import type { StandardTheories } from "../../grammar/standard.ts";
import { HolError } from "../../kernel/index.ts";
import { THEORY_EXTENSION, readTheoryFile, type TheoryFile } from "./theory-file.ts";

/** The theories that come proved with the package, by name. */
interface Bundle {
  /** The text that the build exported. */
  stored(name: string): string | undefined;
  /** The term file that it was proved from. */
  source(name: string): string | undefined;
}

const NO_TABLE: TheoryTable = { types: {}, constants: {} };

/** HOL4's standard theories: the tables of all, and the theorems of those that are bundled. */
export class Shelf {
  readonly #files = new Map<string, TheoryFile | undefined>();

  constructor(
    readonly standard: StandardTheories,
    readonly signatures: StandardSignatures,
    readonly bundle: Bundle,
  ) {}

  /** The types and constants that HOL4 has in a theory. */
  table(name: string): TheoryTable {
    return this.signatures.declarations(name).find((each) => each.kind === "theory") ?? NO_TABLE;
  }

  bundled(name: string): TheoryFile | undefined {
    if (!this.#files.has(name)) {
      const text = this.standard.has(name) ? this.bundle.stored(name) : undefined;
      const place = `the bundled ${name}${THEORY_EXTENSION}`;
      const file =
        text === undefined ? undefined : readTheoryFile(text, place, { isBundled: true });
      if (file) checkAncestors(file, (ancestor) => this.bundled(ancestor)?.checksum);
      this.#files.set(name, file);
    }
    return this.#files.get(name);
  }
}

/** The first ancestor that is no longer what the theory was exported on. */
export function changedAncestor(
  { data }: TheoryFile,
  checksumOf: (name: string) => string | undefined,
): string | undefined {
  return Object.keys(data.ancestors).find((name) => checksumOf(name) !== data.ancestors[name]);
}

export function checkAncestors(
  file: TheoryFile,
  checksumOf: (name: string) => string | undefined,
): void {
  const changed = changedAncestor(file, checksumOf);
  if (changed === undefined) return;
  const { name, parents } = file.data;
  const relation = parents.includes(changed) ? "parent" : "ancestor";
  const reason = `the ${relation} ${changed} has changed since ${name} was exported: export ${name} again`;
  throw new HolError("load", reason);
}

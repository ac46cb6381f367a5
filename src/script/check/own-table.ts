import type { Declaration, Naming } from "../../elaborate/scope/change.ts";
import { unqualify } from "../../elaborate/scope/packed.ts";
import { StandardSignatures } from "../../elaborate/scope/standard.ts";
import { intern } from "../../kernel/index.ts";
import { isBundledSource } from "../project/resolve.ts";
import type { SourceFile } from "../source-file.ts";
import type { Workspace } from "../workspace.ts";
import { looksLikeVariable, wordsOf, type Gap } from "./gaps.ts";
import type { Site } from "./site.ts";

export function standardSignatures(_: undefined, { options }: Workspace): StandardSignatures {
  return new StandardSignatures(options.standard.read, options.standard);
}

/** The table of a bundled theory, as a witness to what the ML in HOL4's own source of it makes. */
export class OwnTable {
  /** They give nothing a name, so a constant stays out of sight until the script comes to it. */
  readonly declarations: readonly Declaration[];
  readonly #namings = new Map<string, Naming[]>();

  static of(file: SourceFile, workspace: Workspace): OwnTable | undefined {
    if (!isBundledSource(file, workspace)) return undefined;
    return new OwnTable(file.theoryName, workspace.once(standardSignatures, undefined));
  }

  private constructor(theory: string, signatures: StandardSignatures) {
    this.declarations = signatures.declarations(theory);
    for (const naming of signatures.namings(theory)) {
      if (naming.kind !== "overload" && naming.kind !== "type-name") continue;
      const name = naming.kind === "overload" ? naming.name : unqualify(naming.name).name;
      intern(this.#namings, name, () => []).push(naming);
    }
  }

  /** The meanings that the table has for what is lost at `site`. */
  fill(gap: Gap, { block, file, environment: { scope } }: Site): Naming[] {
    const isNew = (word: string): boolean =>
      !looksLikeVariable(word) && scope.meanings(word).length === 0;
    const names = "names" in gap ? gap.names : [...wordsOf(file.slice(block))].filter(isNew);
    return names.flatMap((name) => this.#namings.get(name) ?? []);
  }
}

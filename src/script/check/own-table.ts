import type { Naming, ScopeChange } from "../../elaborate/scope/change.ts";
import { packConstant, unqualify } from "../../elaborate/scope/packed.ts";
import { StandardSignatures } from "../../elaborate/scope/standard.ts";
import { intern } from "../../kernel/index.ts";
import type { CallFinder } from "../calls/call-finder.ts";
import type { PlacedBlock } from "../notation/walk.ts";
import { isBundledSource } from "../project/resolve.ts";
import type { Workspace } from "../workspace.ts";
import { declarerOf } from "./declarers/index.ts";
import type { Gap } from "./gaps.ts";

export function standardSignatures({ options }: Workspace): StandardSignatures {
  return new StandardSignatures(options.standard.read, options.standard);
}

/** The table of a bundled theory, as a witness to what the ML in HOL4's own source of it makes. */
export class OwnTable {
  /** All its types and constants, of which only those that no block declares have names yet. */
  readonly start: ScopeChange[];
  readonly #namings = new Map<string, Naming[]>();

  static of(
    blocks: readonly PlacedBlock[],
    finder: CallFinder,
    workspace: Workspace,
  ): OwnTable | undefined {
    if (!isBundledSource(finder.file, workspace)) return undefined;
    return new OwnTable(
      finder.file.theoryName,
      declaredNames(blocks, finder),
      workspace.single(standardSignatures),
    );
  }

  private constructor(
    theory: string,
    declared: ReadonlySet<string>,
    signatures: StandardSignatures,
  ) {
    this.start = [...signatures.declarations(theory)];
    for (const naming of signatures.namings(theory)) {
      if (naming.kind !== "overload" && naming.kind !== "type-name") continue;
      const name = naming.kind === "overload" ? naming.name : unqualify(naming.name).name;
      const isOwnName =
        naming.kind === "type-name" || naming.term === packConstant({ theory, name });
      if (isOwnName && !declared.has(name)) this.start.push(naming);
      else intern(this.#namings, name, () => []).push(naming);
    }
  }

  /** The meanings that the table has for the names in a gap. */
  fill(gap: Gap): Naming[] {
    return "names" in gap ? gap.names.flatMap((name) => this.#namings.get(name) ?? []) : [];
  }
}

/** What each block would leave unknown, were it lost, is what it declares. */
function declaredNames(blocks: readonly PlacedBlock[], finder: CallFinder): Set<string> {
  const lost = blocks.flatMap(({ block, grammar }) =>
    finder.callsIn(block).flatMap((call) => {
      const declarer = declarerOf(call);
      return (
        (declarer.follow && declarer.lost?.({ reason: "", grammar }, ...(call.args ?? []))) ?? []
      );
    }),
  );
  return new Set(lost.flatMap((addition) => ("names" in addition ? addition.names : [])));
}

// Proving the theories that come with the package. Each stands in for HOL4's theory of its name.
import type { Naming } from "../../elaborate/scope/change.ts";
import { isUnpackable, unpackType } from "../../elaborate/scope/packed.ts";
import { HolError, type Constant, type Ground } from "../../kernel/index.ts";
import { matchType, type Signature } from "../../terms/index.ts";
import type { Context, ContextOptions } from "../../theory/context.ts";
import { Loader, type Building } from "../../theory/store/loader.ts";
import type { Shelf } from "../../theory/store/shelf.ts";
import { HOL_AXIOMS } from "../../theory/trust.ts";
import { packedIn } from "../check/superseded.ts";
import type { SourceFile } from "../source-file.ts";
import type { RunOptions } from "./runner.ts";

export interface BundledOptions extends Pick<ContextOptions, "print" | "warn" | "interrupted"> {
  readonly afresh?: Building["afresh"];
}

/** Whether a term file offers itself as one of HOL4's standard theories. */
export function isStandIn({ header, kind, theoryName }: SourceFile, shelf: Shelf): boolean {
  return kind === "terms" && header.bare && shelf.standard.has(theoryName);
}

export function listedAncestors({ header }: SourceFile): string[] {
  return header.listed.flatMap(({ kind, name }) => (kind === "theory" ? name : []));
}

/**
 * A context for a stand-in, and how to run its blocks. It has the notation of HOL4's theory from
 * the start, and each overloading from when its constants exist.
 */
export function openStandIn(
  file: SourceFile,
  shelf: Shelf,
  { afresh, ...options }: BundledOptions,
): { loader: Loader; run: Required<Pick<RunOptions, "accepted" | "afterwards">> } {
  const { standard, signatures } = shelf;
  const theory = file.theoryName;
  const listed = listedAncestors(file);
  const usable = listed.flatMap((name) => {
    const bundled = shelf.bundled(name);
    if (!bundled) throw new HolError("load", `${name} is not a bundled theory`);
    return [name, ...Object.keys(bundled.data.ancestors)];
  });
  const loader = new Loader(shelf, {
    ...options,
    theory,
    ancestors: [...standard.parents(theory), ...usable],
    notated: [...standard.grammarParents(theory), ...listed],
    building: { usable: new Set(usable), afresh },
  });
  const { context } = loader;
  context.notation.changeLocally({
    grammar: standard.notation(theory),
    scope: signatures.declarations(theory).filter(({ kind }) => kind !== "theory"),
  });

  const nameWhatExists = (): void => {
    const isReady = (naming: Naming): boolean => hasItsParts(naming, context.signature);
    context.notation.changeLocally({ scope: signatures.namings(theory).filter(isReady) });
  };
  nameWhatExists();
  const afterwards = (constants: readonly Constant[]): void => {
    for (const constant of constants) checkAgainstTable(constant, shelf, context.signature);
    if (constants.length > 0) nameWhatExists();
  };
  const accepted = (): Ground[] => axiomsOf(context, shelf, file);
  return { loader, run: { accepted, afterwards } };
}

/** Names are not taken away while their theory is being proved. */
function hasItsParts(naming: Naming, signature: Signature): boolean {
  if (naming.kind === "remove-overload") return false;
  const packed = packedIn(naming);
  return packed !== undefined && isUnpackable(packed, signature);
}

function checkAgainstTable(
  { theory, name, type }: Constant,
  shelf: Shelf,
  signature: Signature,
): void {
  const { constants } = shelf.table(theory);
  if (!Object.hasOwn(constants, name)) return;
  const wanted = unpackType(constants[name], signature);
  if (matchType(wanted, type) && matchType(type, wanted)) return;
  throw new HolError(
    theory,
    `in HOL4 ${name} has the first of these types, not the second`,
    wanted,
    type,
  );
}

/** The four axioms count as HOL's only when it is the package's own text that has stated them. */
function axiomsOf(context: Context, shelf: Shelf, file: SourceFile): Ground[] {
  if (context.theory === "bool" && file.text !== shelf.bundle.source("bool")) return [];
  return HOL_AXIOMS.flatMap((name) => context.findTheorem("bool", name)?.restsOn ?? []);
}

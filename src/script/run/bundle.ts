// Proving the bundled theories one after another, for the build and to verify it.
import { grammarOrder } from "../../grammar/ancestry.ts";
import { Signature } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import type { Segment } from "../../theory/segment.ts";
import { exportTheory } from "../../theory/store/export.ts";
import { changedAncestor, Shelf } from "../../theory/store/shelf.ts";
import type { TheoryFile } from "../../theory/store/theory-file.ts";
import type { BlockReport } from "../report.ts";
import type { SourceFile } from "../source-file.ts";
import { listedAncestors, openStandIn, type BundledOptions } from "./stand-in.ts";
import { openInterpreter } from "./open.ts";
import { Runner } from "./runner.ts";

export interface ProvedTheory {
  readonly source: SourceFile;
  readonly file: TheoryFile;
  /** Its current segment has the very theorems that the kernel made. */
  readonly context: Context;
  readonly blocks: readonly BlockReport[];
}

export interface BundleOptions extends Omit<BundledOptions, "afresh"> {
  /** Only these theories, and their ancestors. */
  readonly only?: readonly string[];
  /**
   * An earlier export of a source, to be kept if its ancestors are unchanged. Without this, no
   * theorem is read from a file: each theory is given those of its ancestors as they were proved.
   */
  readonly earlier?: (source: SourceFile) => TheoryFile | undefined;
}

/** Yields each theory that it proves, parents first. */
export function* proveBundle(
  sources: readonly SourceFile[],
  { standard, signatures, bundle }: Shelf,
  { only, earlier, ...options }: BundleOptions = {},
): Generator<ProvedTheory> {
  const named = new Map(sources.map((source) => [source.theoryName, source]));
  const parentsOf = (source: SourceFile): SourceFile[] =>
    listedAncestors(source).flatMap((name) => named.get(name) ?? []);
  const files = new Map<string, TheoryFile>();
  const shelf = new Shelf(standard, signatures, {
    ...bundle,
    stored: (name) => files.get(name)?.text,
  });
  const segments = new Map<string, Segment>();
  let signature = new Signature();

  const wanted = sources.filter(({ theoryName }) => only?.includes(theoryName) ?? true);
  for (const source of grammarOrder(wanted, parentsOf)) {
    const name = source.theoryName;
    const kept = earlier?.(source);
    if (kept && !changedAncestor(kept, (ancestor) => files.get(ancestor)?.checksum)) {
      files.set(name, kept);
      continue;
    }
    signature = without(name, signature);
    const afresh = earlier ? undefined : { signature, segments };
    const { loader, run } = openStandIn(source, shelf, { ...options, afresh });
    const runner = new Runner(source, openInterpreter(loader), { ...run, statements: false });
    const blocks = runner.runAll();
    const file = exportTheory(loader.context, run.accepted());
    const segment = loader.context.theories.current;
    segment.checksum = file.checksum;
    files.set(name, file);
    segments.set(name, segment);
    yield { source, file, context: loader.context, blocks };
    for (const { name, attributes } of segment.theorems.values()) {
      if (attributes.includes("local")) segment.theorems.delete(name);
    }
  }
}

/** A signature with all that another has declared, but nothing of one theory's. */
function without(left: string, signature: Signature): Signature {
  const copy = new Signature();
  for (const theory of signature.theories.filter((name) => name !== left && name !== "min")) {
    const { types, constants } = signature.declaredBy(theory);
    for (const type of types) copy.enterType(type);
    for (const constant of constants) copy.enterConstant(constant);
  }
  return copy;
}

import type { Change } from "../../grammar/change.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { hasAttribute, type Block } from "../block.ts";
import { CallFinder } from "../calls/call-finder.ts";
import { everyItem, stringOf, type Call } from "../calls/value.ts";
import { resolveLibrary } from "../project/resolve.ts";
import { SourceFile } from "../source-file.ts";
import type { Workspace } from "../workspace.ts";
import { datatypeNames } from "./declared-names.ts";
import { effectOf, notationFunctions } from "./effects/effects.ts";
import { overload } from "./effects/names.ts";
import type { Effect } from "./effects/reading.ts";
import { types } from "./effects/types.ts";

/** One thing that a block does to notation. */
export interface Declaration {
  readonly block: Block;
  /** Whether theories that stand on this one get it too: it is neither `temp_` nor `[local]`. */
  readonly exported: boolean;
  /** A `restart` goes back to the grammar of the ancestors. */
  readonly effect: Effect | "restart";
}

/** The declarations of a file, in order. */
export function declarationsOf(file: SourceFile, workspace: Workspace): Declaration[] {
  const libraries = librariesOf(file)
    .map((name) => resolveLibrary(name, file, "project", workspace))
    .filter((library) => library instanceof SourceFile)
    .map((library) => workspace.once(finderOfLibrary, library));
  const finder = finderOf(file, libraries);
  return file.blocks.flatMap((block): Declaration[] => {
    const effect = effectOfBlock(block, file);
    if (effect === undefined)
      return finder.callsIn(block).map((call) => declarationOf(call, block, file));
    return [{ block, exported: !("attributes" in block && hasAttribute(block, "local")), effect }];
  });
}

export function librariesOf({ header }: SourceFile): string[] {
  return [...header.listed, ...header.opened].flatMap(({ kind, name }) =>
    kind === "library" ? [name] : [],
  );
}

function finderOf(file: SourceFile, libraries: readonly CallFinder[]): CallFinder {
  const watched = new Map(notationFunctions(librariesOf(file))).set("set_grammar_ancestry", 1);
  return new CallFinder(file, watched, libraries);
}

function finderOfLibrary(library: SourceFile): CallFinder {
  return finderOf(library, []);
}

function effectOfBlock(block: Block, file: SourceFile): Effect | undefined {
  switch (block.kind) {
    case "datatype":
      return types(...datatypeNames(file.slice(block.body)));
    case "malformed":
      // Later blocks can still use the types of a `Datatype` that lacks its `End`.
      if (block.keyword !== "Datatype") return undefined;
      return types(...datatypeNames(file.slice(block).replace(/^[^:]*:/, "")));
    case "type":
      return types(block.name);
    case "overload":
      return overload(block.name, file.slice(block.code).replace(/[`“”]/g, ""));
    default:
      return undefined;
  }
}

function declarationOf(call: Call, block: Block, file: SourceFile): Declaration {
  const { name, temporary, args } = call;
  const effect =
    name === "set_grammar_ancestry" ? everyItem(args?.[0], stringOf) && "restart" : effectOf(call);
  const exported = !temporary && name !== "hide";
  if (effect !== undefined) return { block, exported, effect };
  const reason = `the call of ${name} at ${file.placeOf(block)} could not be followed`;
  return { block, exported, effect: [{ kind: "unknown", reason }] };
}

/** The changes that `effect` makes to `grammar`, with `block` as the origin of any rule. */
export function changesOf(
  effect: Effect,
  block: Block,
  file: SourceFile,
  grammar: Grammar,
): Change[] {
  return (typeof effect === "function" ? effect(grammar) : effect).map((change) => {
    if (change.kind === "rule")
      return { ...change, rule: { ...change.rule, origin: file.placeOf(block) } };
    if (change.kind !== "type-infix") return change;
    return { ...change, infix: { ...change.infix, origin: file.placeOf(block) } };
  });
}

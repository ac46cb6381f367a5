import type { Change } from "../../grammar/change.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import type { Block } from "../block.ts";
import { callFinderOf } from "../calls/libraries.ts";
import { everyItem, stringOf, type Call } from "../calls/value.ts";
import { Watch } from "../calls/watch.ts";
import type { SourceFile } from "../source-file.ts";
import type { Workspace } from "../workspace.ts";
import { ARITIES, effectOf } from "./effects/effects.ts";
import type { Effect } from "./effects/reading.ts";

export const SET_ANCESTRY = "set_grammar_ancestry";

const WATCH = new Watch([...ARITIES, [SET_ANCESTRY, 1]]);

/** One thing that a block does to notation. */
export interface Declaration {
  readonly block: Block;
  /** Whether theories that stand on this one get it too: it is neither `temp_` nor `[local]`. */
  readonly exported: boolean;
  readonly effect: Effect;
  /** If it starts the grammar afresh, the theories that it starts from. */
  readonly ancestry?: readonly string[];
}

/** The declarations of a file, in order. */
export function declarationsOf(file: SourceFile, workspace: Workspace): Declaration[] {
  const finder = callFinderOf(file, WATCH, "project", workspace);

  function declarationOf(call: Call, block: Block): Declaration {
    const { name, temporary, args } = call;
    const exported = !temporary && name !== "hide";
    const ancestry = name === SET_ANCESTRY ? everyItem(args?.[0], stringOf) : undefined;
    const effect = ancestry ? [] : effectOf(call);
    if (effect !== undefined) return { block, exported, effect, ancestry };
    return {
      block,
      exported,
      effect: [{ kind: "unknown", reason: unfollowed(name, block, file) }],
    };
  }

  return file.blocks.flatMap((block) =>
    finder.callsIn(block).map((call) => declarationOf(call, block)),
  );
}

export function unfollowed(name: string, block: Block, file: SourceFile): string {
  return `the call of ${name} at ${file.placeOf(block)} could not be followed`;
}

/** The changes that a declaration of `file` makes to `grammar`. Its rules have it as their origin. */
export function changesOf(
  { effect, block }: Declaration,
  file: SourceFile,
  grammar: Grammar,
): Change[] {
  return (typeof effect === "function" ? effect(grammar) : effect).map((change) => {
    switch (change.kind) {
      case "rule":
        return { ...change, rule: { ...change.rule, origin: file.placeOf(block) } };
      case "type-infix":
        return { ...change, infix: { ...change.infix, origin: file.placeOf(block) } };
      default:
        return change;
    }
  });
}

import type { Change } from "../../grammar/change.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import type { Diagnostic } from "../../syntax/diagnostic.ts";
import type { Block } from "../block.ts";
import { ancestryOf } from "../project/ancestry.ts";
import type { SourceFile } from "../source-file.ts";
import type { Workspace } from "../workspace.ts";
import { changesOf, declarationsOf } from "./declarations.ts";
import { readHolLight } from "./hol-light.ts";
import { startingGrammar } from "./starting-grammar.ts";

export interface PlacedBlock {
  readonly block: Block;
  /** The grammar in force where the block starts. */
  readonly grammar: Grammar;
  /** What the block does to it. */
  readonly changes: readonly Change[];
}

export interface FileWithGrammar {
  readonly file: SourceFile;
  readonly blocks: readonly PlacedBlock[];
  /** The grammar at the end of the file. */
  readonly grammar: Grammar;
  /** Warnings about ancestors, and the faults of malformed blocks. */
  readonly diagnostics: readonly Diagnostic[];
}

/** Splits a file, finds its ancestors and follows its declarations. No term is parsed. */
export function readWithGrammar(text: string, path: string, workspace: Workspace): FileWithGrammar {
  const file = workspace.open(path, text);
  const ancestry = ancestryOf(file, "grammar", workspace);
  const start = startingGrammar(ancestry, workspace);
  if (file.isHolLight) return readHolLight(file, start, workspace);
  const declarations = workspace.once(declarationsOf, file);

  let grammar = start;
  let next = 0;
  const blocks = file.blocks.map((block) => {
    const before = grammar;
    const made: Change[][] = [];
    for (; declarations[next]?.block === block; next++) {
      const changes = changesOf(declarations[next], file, grammar);
      grammar = declarations[next].ancestry ? start : grammar.apply(changes);
      made.push(changes);
    }
    return { block, grammar: before, changes: made.flat() };
  });
  return { file, blocks, grammar, diagnostics: [...ancestry.warnings, ...file.faults] };
}

/** That at the end, and each that a block is read in although a later declaration changes it. */
export function grammarsInUse({ blocks, grammar }: FileWithGrammar): Grammar[] {
  const earlier = blocks.filter(({ block }) => "body" in block).map((placed) => placed.grammar);
  return [...new Set([...earlier, grammar])];
}

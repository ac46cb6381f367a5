import { encodeChange } from "../../grammar/table.ts";
import type { FoundTheory } from "../../theory/store/loader.ts";
import { writeTheoryFile } from "../../theory/store/theory-file.ts";
import { exportsOf } from "../check/ancestors.ts";
import { declarationsOf } from "../notation/declarations.ts";
import { readWithGrammar } from "../notation/walk.ts";
import { parentsOf } from "../project/parents.ts";
import type { SourceFile } from "../source-file.ts";
import type { Workspace } from "../workspace.ts";

/** A script as an ancestor. Its proofs are never run, so it has its signature and notation only. */
export function signatureOf(script: SourceFile, workspace: Workspace): FoundTheory {
  const { declarations, namings } = exportsOf(script, workspace);
  const exporting = new Set(
    workspace
      .once(declarationsOf, script)
      .flatMap(({ block, exported }) => (exported ? block : [])),
  );
  const { blocks } = readWithGrammar(script.text, script.path, workspace);
  const parents = workspace
    .once(parentsOf, script)
    .theories.filter(({ theory }) => theory !== undefined);
  const file = writeTheoryFile({
    name: script.theoryName,
    parents: parents.map(({ name, theory }) => (typeof theory === "string" ? theory : name)),
    grammar: blocks.flatMap(({ block, changes }) =>
      exporting.has(block) ? changes.map(encodeChange) : [],
    ),
    scope: [...declarations, ...namings],
    ancestors: {},
    datatypes: [],
    theorems: [],
    types: [],
    atoms: [],
  });
  return { file };
}

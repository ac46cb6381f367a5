import type { Grammar } from "../../grammar/grammar.ts";
import { memoized } from "../memo.ts";
import type { Ancestry } from "../project/ancestry.ts";
import type { Theory } from "../project/resolve.ts";
import { SourceFile } from "../source-file.ts";
import type { Workspace } from "../workspace.ts";
import { changesOf, declarationsOf, type Declaration } from "./declarations.ts";
import { effectOfLibrary } from "./effects/rules.ts";

/** The grammar before the first block of a file with this ancestry. */
export function startingGrammar(ancestry: Ancestry, workspace: Workspace): Grammar {
  const { standard, adjust } = workspace.options;
  let grammar = standard.base;
  for (const theory of ancestry.theories) {
    grammar = workspace.once(extensionsBy, theory)(grammar);
  }
  for (const library of ancestry.libraries) grammar = withLibrary(grammar, library, workspace);
  grammar = grammar.apply(
    ancestry.missing.map((name) => ({
      kind: "unknown",
      reason: `${name} was not found`,
    })),
  );
  return adjust?.(grammar) ?? grammar;
}

/** Adds a theory's notation to a grammar. Files whose ancestries start alike share the work. */
function extensionsBy(theory: Theory, workspace: Workspace): (grammar: Grammar) => Grammar {
  if (!(theory instanceof SourceFile)) {
    return memoized((grammar) => grammar.apply(workspace.options.standard.notation(theory)));
  }
  const declarations = workspace.once(declarationsOf, theory);
  const restart = declarations.findLastIndex(({ ancestry }) => ancestry !== undefined);
  const exported = declarations.filter((declaration, i) => i > restart && declaration.exported);
  return memoized((grammar) => withDeclarations(grammar, exported, theory));
}

/** Loading a library runs its declarations, the `temp_` ones too. */
function withLibrary(
  grammar: Grammar,
  library: SourceFile | string,
  workspace: Workspace,
): Grammar {
  if (!(library instanceof SourceFile)) return grammar.apply(effectOfLibrary(library));
  // A library that sets a grammar for its own use puts the user's back when it ends.
  if (library.text.includes("temp_set_grammars")) return grammar;
  return withDeclarations(grammar, workspace.once(declarationsOf, library), library);
}

function withDeclarations(
  start: Grammar,
  declarations: readonly Declaration[],
  file: SourceFile,
): Grammar {
  return declarations.reduce(
    (grammar, declaration) => grammar.apply(changesOf(declaration, file, grammar)),
    start,
  );
}

// Following the declarations of a HOL Light file.
import { join } from "pathe";
import type { Change } from "../../grammar/change.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { usualRule, type Placing } from "../../grammar/fixity.ts";
import type { Block } from "../block.ts";
import { unescape } from "../ml/lexer.ts";
import { folderOf, foldersAbove } from "../project/paths.ts";
import type { SourceFile } from "../source-file.ts";
import { DECLARATION } from "../split/hol-light.ts";
import type { Workspace } from "../workspace.ts";
import type { FileWithGrammar } from "./walk.ts";

const PREFIX_LEVEL = 900;

export function readHolLight(
  file: SourceFile,
  start: Grammar,
  workspace: Workspace,
): FileWithGrammar {
  if (start.tables.lexicon !== "hol-light") {
    const message = "an .ml file is read as HOL Light: give --dialect hol-light";
    return {
      file,
      blocks: [],
      grammar: start,
      diagnostics: [{ severity: "error", message, start: 0, end: 0 }],
    };
  }
  const loaded = new Set([file]);
  let grammar = start;
  const blocks = file.blocks.map((block) => {
    const placed = { block, grammar, changes: changesOf(block, file, loaded, workspace) };
    grammar = grammar.apply(placed.changes);
    return placed;
  });
  return { file, blocks, grammar, diagnostics: file.faults };
}

function changesOf(
  block: Block,
  file: SourceFile,
  loaded: Set<SourceFile>,
  workspace: Workspace,
): Change[] {
  const match = block.kind === "ml" ? new RegExp(DECLARATION, "s").exec(file.slice(block)) : null;
  if (match === null) return [];
  const [, call, literal, level, assoc] = match;
  const name = unescape(literal.slice(1, -1));
  const removal: Change = { kind: "remove-rule", name, token: name };
  const declared = (placing: Placing): Change[] => [
    removal,
    { kind: "rule", rule: { ...usualRule(name, name, placing), origin: file.placeOf(block) } },
  ];
  switch (call) {
    case "parse_as_infix":
      if (assoc !== "left" && assoc !== "right") return [];
      // On one level, HOL Light binds the left-associative infixes tighter than the others.
      return declared({
        fixity: "infix",
        level: 10 * Number(level) + (assoc === "left" ? 5 : 0),
        assoc,
      });
    case "parse_as_prefix":
      return declared({ fixity: "prefix", level: PREFIX_LEVEL, assoc: "none" });
    case "parse_as_binder":
      return declared({ fixity: "binder", level: 0, assoc: "none" });
    case "needs": {
      const needed = findNeeded(name, file, workspace);
      if (needed === undefined) return [{ kind: "unknown", reason: `${name} was not found` }];
      if (loaded.has(needed)) return [];
      loaded.add(needed);
      return needed.blocks.flatMap((inner) => changesOf(inner, needed, loaded, workspace));
    }
    case "define_type":
      return Array.from(name.matchAll(/(?:^|;)\s*([\w']+)\s*=/g), ([, type]) => ({
        kind: "type",
        name: type,
      }));
    default:
      return call.startsWith("unparse") ? [removal] : [{ kind: "type", name }];
  }
}

/** `needs` names a path from HOL Light's own folder, which is above the file or given by `-I`. */
function findNeeded(path: string, file: SourceFile, workspace: Workspace): SourceFile | undefined {
  const folders = [...foldersAbove(folderOf(file.path)), ...(workspace.options.includes ?? [])];
  for (const folder of folders) {
    const found = workspace.read(join(folder, path));
    if (found !== undefined) return found;
  }
  return undefined;
}

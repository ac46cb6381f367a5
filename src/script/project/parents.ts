import type { Span } from "../../syntax/diagnostic.ts";
import type { Import } from "../block.ts";
import { withoutComments } from "../ml/skip.ts";
import { declarationsOf, SET_ANCESTRY } from "../notation/declarations.ts";
import { SourceFile } from "../source-file.ts";
import { importOf } from "../split/header.ts";
import type { Workspace } from "../workspace.ts";
import { folderOf } from "./paths.ts";
import { isBundledSource, resolveLibrary, resolveTheory, type Resolved } from "./resolve.ts";

/** A theory that a file stands on directly. The span is where the file asks for it. */
export interface Parent extends Span, Resolved {
  /** A `library` was not found, and stands for whatever theories it would load. */
  readonly kind: Import["kind"];
  readonly name: string;
}

export interface Parents {
  readonly theories: readonly Parent[];
  /** The libraries loaded, in order: the source of a project's own, the name of any other. */
  readonly libraries: readonly (SourceFile | string)[];
}

export const NOWHERE: Span = { start: 0, end: 0 };

/** It starts from the dot, which is far quicker to find than the start of each word. */
const QUALIFIER = /\.(?=[A-Za-z])(?<=\b([A-Za-z]\w{3,})\.)/g;

/** The parents whose notation a file starts with, and the libraries that may have added to it. */
export function grammarParentsOf(file: SourceFile, workspace: Workspace): Parents {
  const { style, bare, listed, opened } = file.header;
  if (isBundledSource(file, workspace)) {
    return bundled(workspace.options.standard.grammarParents(file.theoryName));
  }
  const chosen = chosenAncestry(file, workspace);
  if (chosen !== undefined) return load(chosen, file, workspace);
  if (file.kind === "script" && (style !== "theory" || bare))
    return workspace.once(parentsOf, file);
  const ancestors = listed.filter(({ kind, ignoreGrammar }) => kind === "theory" && !ignoreGrammar);
  return onDefaults(
    file,
    load([...ancestors, ...(file.kind === "terms" ? opened : [])], file, workspace),
  );
}

/** Every theory that a file loads, itself or through a library, and so may take constants from. */
export function parentsOf(file: SourceFile, workspace: Workspace): Parents {
  if (isBundledSource(file, workspace)) {
    return bundled(workspace.options.standard.parents(file.theoryName));
  }
  const imports = [...preloadedFor(file, workspace), ...importsOf(file, workspace)];
  return onDefaults(file, load(imports, file, workspace));
}

/** Under the older header a script gets the notation of all that is loaded, so of its heap too. */
function preloadedFor({ kind, header, path }: SourceFile, { finder }: Workspace): Import[] {
  if (kind !== "script" || header.style === "theory") return [];
  return finder.preloaded(folderOf(path)).map((structure) => importOf(structure, NOWHERE));
}

/** `hol` and the theories with these names, in place of what the file's header says. */
export function givenParents(
  names: readonly string[],
  file: SourceFile,
  workspace: Workspace,
): Parents {
  const imports = names.map((name) => importOf(`${name}Theory`, NOWHERE));
  return after(["hol"], load(imports, file, workspace));
}

function bundled(names: readonly string[]): Parents {
  return after(names, { theories: [], libraries: [] });
}

function onDefaults(file: SourceFile, parents: Parents): Parents {
  const isHeadless = file.kind === "terms" && file.header.style !== "theory";
  return after(isHeadless ? ["hol", "string"] : ["hol"], parents);
}

function after(bundledNames: readonly string[], { theories, libraries }: Parents): Parents {
  const first = bundledNames.map((name): Parent => ({
    kind: "theory",
    name,
    theory: name,
    rivals: [],
    ...NOWHERE,
  }));
  return { theories: [...first, ...theories], libraries };
}

/** The theories named by the file's last `set_grammar_ancestry`. */
function chosenAncestry(file: SourceFile, workspace: Workspace): Import[] | undefined {
  if (!file.text.includes(SET_ANCESTRY)) return undefined;
  const last = workspace.once(declarationsOf, file).findLast(({ ancestry }) => ancestry);
  return last?.ancestry?.map((name) => importOf(`${name}Theory`, last.block));
}

/** What a file lists or opens, and what HOL4 loads for it because of a name like `fooTheory.bar`. */
function importsOf(file: SourceFile, workspace: Workspace): Import[] {
  const { standard } = workspace.options;
  const code = file.kind === "script" ? withoutComments(file.text) : "";
  const mentioned = new Map<string, Import>();
  for (const { 1: name, index: end } of code.matchAll(QUALIFIER)) {
    const loads =
      /.(?:Theory|Lib|Syntax)$/.test(name) || standard.theoriesOfLibrary(name).length > 0;
    if (!loads || mentioned.has(name)) continue;
    mentioned.set(name, importOf(name, { start: end - name.length, end }));
  }
  return [...file.header.listed, ...file.header.opened, ...mentioned.values()];
}

function load(imports: readonly Import[], file: SourceFile, workspace: Workspace): Parents {
  const theories: Parent[] = [];
  const libraries: (SourceFile | string)[] = [];
  const seen = new Set<string>();

  function visit({ kind, name }: Import, from: SourceFile, { start, end }: Span): void {
    if (seen.has(`${kind} ${name}`)) return;
    seen.add(`${kind} ${name}`);
    if (kind === "theory") {
      theories.push({ kind, name, start, end, ...resolveTheory(name, from, workspace) });
      return;
    }
    const library = resolveLibrary(name, from, "anywhere", workspace);
    if (library instanceof SourceFile) {
      for (const needed of workspace.once(importsOf, library))
        visit(needed, library, { start, end });
    } else if (library !== undefined) {
      for (const theory of workspace.options.standard.theoriesOfLibrary(library)) {
        theories.push({ kind: "theory", name: theory, theory, rivals: [], start, end });
      }
    } else if (!workspace.once(structuresOf, from).has(name)) {
      theories.push({ kind, name, theory: undefined, rivals: [], start, end });
    }
    if (library !== undefined) libraries.push(library);
  }

  for (const imported of imports) visit(imported, file, imported);
  return { theories, libraries };
}

function structuresOf({ text }: SourceFile): Set<string> {
  return new Set(Array.from(text.matchAll(/structure\s+([\w']+)/g), ([, name]) => name));
}

import { dirname, relative } from "pathe";
import { grammarOrder } from "../../grammar/ancestry.ts";
import type { Diagnostic } from "../../syntax/diagnostic.ts";
import { memoized } from "../memo.ts";
import { SourceFile } from "../source-file.ts";
import type { Workspace } from "../workspace.ts";
import { givenParents, grammarParentsOf, parentsOf, type Parent, type Parents } from "./parents.ts";
import type { Theory } from "./resolve.ts";

export interface Ancestry {
  /** Each once, parents first. */
  readonly theories: readonly Theory[];
  readonly libraries: Parents["libraries"];
  /** The names of the theories and libraries that could not be found. */
  readonly missing: readonly string[];
  /** One about a theory or library that was not found has its name. */
  readonly warnings: readonly (Diagnostic & { readonly missing?: string })[];
}

type Purpose = "grammar" | "constants";

/**
 * The theories that a file stands on: those that give it its `grammar`, or all that give it
 * `constants`, which takes in `Libs` and ancestors marked `[ignore_grammar]`.
 */
export function ancestryOf(file: SourceFile, purpose: Purpose, workspace: Workspace): Ancestry {
  return workspace.once(ancestriesOf, file)(purpose);
}

function ancestriesOf(file: SourceFile, workspace: Workspace): (purpose: Purpose) => Ancestry {
  return memoized((purpose) => findAncestry(file, purpose, workspace));
}

function findAncestry(file: SourceFile, purpose: Purpose, workspace: Workspace): Ancestry {
  const { standard, ancestors } = workspace.options;
  const parentsOfSource = purpose === "grammar" ? grammarParentsOf : parentsOf;
  const direct = ancestors
    ? givenParents(ancestors, file, workspace)
    : workspace.once(parentsOfSource, file);

  const isCycle = ({ theory }: Parent): boolean =>
    theory instanceof SourceFile && theory.path === file.path;
  const usable = (parents: readonly Parent[]): Theory[] =>
    parents.flatMap((parent) =>
      parent.theory === undefined || isCycle(parent) ? [] : [parent.theory],
    );
  const linksOf = (source: SourceFile): readonly Parent[] =>
    workspace.once(parentsOfSource, source).theories;

  const parentsOfTheory = memoized((theory: Theory): readonly Theory[] => {
    if (theory instanceof SourceFile) return usable(linksOf(theory));
    return purpose === "grammar" ? standard.grammarParents(theory) : standard.parents(theory);
  });
  const theories = grammarOrder(usable(direct.theories), parentsOfTheory);

  const missing = new Set<string>();
  const warnings: Ancestry["warnings"][number][] = direct.theories.flatMap((parent) =>
    rivalryOf(parent, file),
  );
  for (const { parent, child, root } of linksAbove(file, direct.theories, linksOf)) {
    const { kind, name } = parent;
    if (isCycle(parent)) {
      warnings.push(
        warning(root, `the ancestors form a cycle: ${child.theoryName} stands on ${name} in turn`),
      );
    } else if (parent.theory === undefined && !missing.has(name)) {
      missing.add(name);
      const needed = child === file ? name : `${name}, which ${child.theoryName} stands on`;
      const source = kind === "theory" ? `${name}Script.sml` : `${name}.sml`;
      const advice = `pass -I with a folder that holds ${source}, or set HOLDIR`;
      warnings.push({
        ...warning(root, `cannot find the ${kind} ${needed}: ${advice}`),
        missing: name,
      });
    }
  }
  return { theories, libraries: direct.libraries, missing: [...missing], warnings };
}

/** `child` stands on `parent`, and the file comes to `child` through its own parent `root`. */
interface Link {
  readonly parent: Parent;
  readonly child: SourceFile;
  readonly root: Parent;
}

/** Every link from the file or a source above it, nearest first. */
function linksAbove(
  file: SourceFile,
  direct: readonly Parent[],
  linksOf: (source: SourceFile) => readonly Parent[],
): Link[] {
  const links = direct.map((parent) => ({ parent, child: file, root: parent }));
  const seen = new Set([file.path]);
  for (const { parent: reached, root } of links) {
    const { theory } = reached;
    if (!(theory instanceof SourceFile) || seen.has(theory.path)) continue;
    seen.add(theory.path);
    for (const parent of linksOf(theory)) links.push({ parent, child: theory, root });
  }
  return links;
}

function rivalryOf(parent: Parent, file: SourceFile): Diagnostic[] {
  const { name, theory, rivals } = parent;
  if (!(theory instanceof SourceFile) || rivals.length === 0) return [];
  const shown = (path: string): string => relative(dirname(file.path), path);
  const message = `several files could be the theory ${name}: taking the nearest, ${shown(theory.path)}`;
  return [
    {
      ...warning(parent, message),
      notes: rivals.map((path) => ({ message: `not ${shown(path)}` })),
    },
  ];
}

function warning({ start, end }: Parent, message: string): Diagnostic {
  return { severity: "warning", message, start, end };
}

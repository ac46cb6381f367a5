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
  /** Those of them that lie on a cycle, or stand on one. */
  readonly circular: ReadonlySet<Theory>;
  readonly libraries: Parents["libraries"];
  /** The names of the theories and libraries that could not be found. */
  readonly missing: readonly string[];
  readonly warnings: readonly Warning[];
}

interface Warning extends Diagnostic {
  /** The theory or library that was not found, if it is about one. */
  readonly missing?: string;
  readonly isCycle?: boolean;
}

type Purpose = "grammar" | "constants";

/** Each ancestor is typed on top of all its own, so the work grows as the square of their number. */
const MOST_SOURCES = 1500;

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
  const linksOf = (source: SourceFile): readonly Parent[] =>
    workspace.once(parentsOfSource, source).theories;
  const { theories: direct, libraries } = ancestors
    ? givenParents(ancestors, file, workspace)
    : workspace.once(parentsOfSource, file);
  const links = linksAbove(file, direct, linksOf);
  const parents = links ? direct : direct.filter((parent) => !isSource(parent));

  const usable = (parents: readonly Parent[]): Theory[] =>
    parents.flatMap((parent) => (leadsTo(file, parent) ? [] : (parent.theory ?? [])));
  const parentsOfTheory = memoized((theory: Theory): readonly Theory[] => {
    if (theory instanceof SourceFile) return usable(linksOf(theory));
    return purpose === "grammar" ? standard.grammarParents(theory) : standard.parents(theory);
  });
  const theories = grammarOrder(usable(parents), parentsOfTheory);
  const circular = circularAmong(theories, linksOf);
  if (links === undefined) return { theories, circular, libraries, ...refusal(direct) };

  const absences = absencesAmong(links, file);
  return {
    theories,
    circular,
    libraries,
    missing: absences.map(({ missing }) => missing),
    warnings: [
      ...direct.flatMap((parent) => rivalryOf(parent, file)),
      ...cycleAmong(links, circular, file),
      ...absences,
    ],
  };
}

function isSource({ theory }: Parent): boolean {
  return theory instanceof SourceFile;
}

function leadsTo(file: SourceFile, { theory }: Parent): boolean {
  return theory instanceof SourceFile && theory.path === file.path;
}

/** `child` stands on `parent`, and the file comes to `child` through its own parent `root`. */
interface Link {
  readonly parent: Parent;
  readonly child: SourceFile;
  readonly root: Parent;
}

/** Every link from the file or a source above it, nearest first, unless there are too many sources. */
function linksAbove(
  file: SourceFile,
  direct: readonly Parent[],
  linksOf: (source: SourceFile) => readonly Parent[],
): Link[] | undefined {
  const links = direct.map((parent) => ({ parent, child: file, root: parent }));
  const seen = new Set([file.path]);
  for (const { parent: reached, root } of links) {
    const { theory } = reached;
    if (!(theory instanceof SourceFile) || seen.has(theory.path)) continue;
    if (seen.size > MOST_SOURCES) return undefined;
    seen.add(theory.path);
    for (const parent of linksOf(theory)) links.push({ parent, child: theory, root });
  }
  return links;
}

/** As `theories` come parents first, a source whose parent has not come yet closes a cycle. */
function circularAmong(
  theories: readonly Theory[],
  linksOf: (source: SourceFile) => readonly Parent[],
): Set<Theory> {
  const grounded = new Set<Theory>();
  const isGrounded = ({ theory }: Parent): boolean =>
    !(theory instanceof SourceFile) || grounded.has(theory);
  for (const theory of theories) {
    if (!(theory instanceof SourceFile) || linksOf(theory).every(isGrounded)) grounded.add(theory);
  }
  return new Set(theories.filter((theory) => !grounded.has(theory)));
}

/** One warning, however many cycles there are, since to mend one link often mends them all. */
function cycleAmong(
  links: readonly Link[],
  circular: ReadonlySet<Theory>,
  file: SourceFile,
): Warning[] {
  const [first] = circular;
  const closes = ({ parent, child }: Link): boolean =>
    leadsTo(file, parent) ||
    (child === first && parent.theory !== undefined && circular.has(parent.theory));
  const link = links.find((each) => closes(each) || isLoop(each));
  if (link === undefined) return [];
  const { parent, child, root } = link;
  const ground = isLoop(link) ? "itself" : `${parent.name} in turn`;
  const message = `the ancestors form a cycle: ${child.theoryName} stands on ${ground}`;
  return [{ ...warning(root, message), isCycle: true }];
}

/** Whether a file names itself, and there is no other theory of its name. */
function isLoop({ parent: { kind, name, theory }, child }: Link): boolean {
  return kind === "theory" && theory === undefined && name === child.theoryName;
}

/** A warning for each name that was not found. */
function absencesAmong(
  links: readonly Link[],
  file: SourceFile,
): (Warning & { missing: string })[] {
  const missing = new Set<string>();
  return links.flatMap((link) => {
    const { parent, child, root } = link;
    const { kind, name, theory } = parent;
    if (theory !== undefined || isLoop(link) || missing.has(name)) return [];
    missing.add(name);
    const needed = child === file ? name : `${name}, which ${child.theoryName} stands on`;
    const source = kind === "theory" ? `${name}Script.sml` : `${name}.sml`;
    const advice = `pass -I with a folder that holds ${source}, or set HOLDIR`;
    return [{ ...warning(root, `cannot find the ${kind} ${needed}: ${advice}`), missing: name }];
  });
}

function refusal(direct: readonly Parent[]): Pick<Ancestry, "missing" | "warnings"> {
  const sources = direct.filter(isSource);
  const message = `the ancestors are not read, as they have more than ${MOST_SOURCES} source files`;
  return {
    missing: sources.map(({ name }) => name),
    warnings: [{ ...warning(sources[0], message), severity: "error" }],
  };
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

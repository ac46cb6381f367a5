// What a file has from the theories that it stands on.
import { basename } from "pathe";
import { isDeclaration, type ScopeChange } from "../../elaborate/scope/change.ts";
import { Scope } from "../../elaborate/scope/scope.ts";
import { Signature } from "../../terms/index.ts";
import { readWithGrammar } from "../notation/walk.ts";
import { ancestryOf } from "../project/ancestry.ts";
import { grammarParentsOf, parentsOf } from "../project/parents.ts";
import type { Theory } from "../project/resolve.ts";
import { SourceFile } from "../source-file.ts";
import type { Workspace } from "../workspace.ts";
import { isGap } from "./declarers/declarer.ts";
import { Follower, type Start } from "./follower.ts";
import type { Gap } from "./gaps.ts";
import { withoutSuperseded } from "./superseded.ts";
import { standardSignatures } from "./own-table.ts";

/** What a theory passes on. It is plain data. */
interface Exports {
  readonly declarations: readonly ScopeChange[];
  readonly namings: readonly ScopeChange[];
  readonly gaps: readonly Gap[];
}

/** The scope before the first block of a file, on a signature of its own. */
export function startOf(file: SourceFile, workspace: Workspace): Start {
  const { theories, missing, libraries } = ancestryOf(file, "constants", workspace);
  const loaded = theories.map((theory) => exportsOf(theory, workspace));
  const notated = ancestryOf(file, "grammar", workspace).theories.map((theory) =>
    exportsOf(theory, workspace),
  );
  const scope = Scope.primitive(new Signature())
    .apply(changesOf(loaded, notated))
    .apply([{ kind: "guess-word-lengths", guesses: libraries.some(guessesLengths) }]);
  const absent = missing.map((name): Gap => ({
    kind: "ancestor",
    reason: `${name} was not found`,
  }));
  return { scope, gaps: [...loaded.flatMap(({ gaps }) => gaps), ...absent] };
}

export function exportsOf(theory: Theory, workspace: Workspace): Exports {
  return workspace.ofAncestors.single(ancestorsIn).exportsOf(theory);
}

/** Unlike the rest of what a library declares, this flag is no part of a grammar that it could put back. */
function guessesLengths(library: SourceFile | string): boolean {
  return library instanceof SourceFile && /^val\b.*\bguess_lengths\b/m.test(library.text);
}

function* changesOf(
  loaded: readonly Exports[],
  notated: readonly Exports[],
): Generator<ScopeChange> {
  for (const { declarations } of loaded) yield* declarations;
  for (const { namings } of notated) yield* namings;
}

function ancestorsIn(workspace: Workspace): Ancestors {
  return new Ancestors(workspace);
}

class Ancestors {
  readonly #workspace: Workspace;
  readonly #exports = new Map<string, Exports>();
  readonly #keys = new Map<SourceFile, string | undefined>();

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
  }

  exportsOf(theory: Theory): Exports {
    const id = theory instanceof SourceFile ? theory.path : theory;
    let exports = this.#exports.get(id);
    if (exports !== undefined) return exports;
    // This stands only while the theory is being read, for an ancestor that stands on it in turn.
    const cycle: Gap = { kind: "ancestor", reason: "the ancestors form a cycle" };
    this.#exports.set(id, { declarations: [], namings: [], gaps: [cycle] });
    exports = theory instanceof SourceFile ? this.#recalled(theory) : this.#bundled(theory);
    this.#exports.set(id, exports);
    return exports;
  }

  #bundled(theory: string): Exports {
    const signatures = this.#workspace.single(standardSignatures);
    return {
      declarations: signatures.declarations(theory),
      namings: signatures.namings(theory),
      gaps: [],
    };
  }

  #recalled(file: SourceFile): Exports {
    const { cache } = this.#workspace.options;
    const key = this.#keyOf(file);
    if (cache === undefined || key === undefined) return this.#read(file);
    const cached = cache.get(key) as Exports | undefined;
    if (cached !== undefined) return cached;
    const exports = this.#read(file);
    cache.set(key, exports);
    return exports;
  }

  #read(file: SourceFile): Exports {
    const workspace = this.#workspace;
    const read = readWithGrammar(file.text, file.path, workspace);
    const follower = new Follower(read, startOf(file, workspace), workspace, true);
    for (const placed of read.blocks) follower.follow(placed);
    const changes = withoutSuperseded(
      follower.exported.filter((addition): addition is ScopeChange => !isGap(addition)),
    );
    return {
      declarations: changes.filter(isDeclaration),
      namings: changes.filter((change) => !isDeclaration(change)),
      gaps: follower.exported.filter(isGap),
    };
  }

  /** It covers every text that the file's exports depend on. A file on a cycle has none. */
  #keyOf(file: SourceFile): string | undefined {
    const workspace = this.#workspace;
    const { cache } = workspace.options;
    if (cache === undefined || this.#keys.has(file)) return this.#keys.get(file);
    this.#keys.set(file, undefined);
    const parts = [parentsOf, grammarParentsOf].flatMap((parents) => {
      const { theories, libraries } = workspace.once(parents, file);
      return [
        ...theories.map(({ name, theory }) =>
          theory instanceof SourceFile ? this.#keyOf(theory) : `${name} ${theory}`,
        ),
        ...libraries.map((library) =>
          library instanceof SourceFile ? workspace.once(textKey, library) : library,
        ),
        "",
      ];
    });
    const isComplete = parts.every((part) => part !== undefined);
    const key = isComplete
      ? cache.keyOf([workspace.once(textKey, file) ?? "", ...parts])
      : undefined;
    this.#keys.set(file, key);
    return key;
  }
}

function textKey({ path, text }: SourceFile, { options }: Workspace): string | undefined {
  return options.cache?.keyOf([basename(path), text]);
}

// Term files in their projects: finding what each stands on, and proving it.
import { dirname, join } from "pathe";
import { HolError, intern } from "../../kernel/index.ts";
import type { Diagnostic } from "../../syntax/diagnostic.ts";
import type { ContextOptions } from "../../theory/context.ts";
import { SYMBOLS } from "../../theory/printing.ts";
import { exportTheory, IDENTIFIER } from "../../theory/store/export.ts";
import { Loader, type FoundTheory, type LoaderOptions } from "../../theory/store/loader.ts";
import type { Shelf } from "../../theory/store/shelf.ts";
import { readTheoryFile, THEORY_EXTENSION } from "../../theory/store/theory-file.ts";
import { ANCESTOR_MARK, exportedMark } from "../../theory/trust.ts";
import { checkScript } from "../derive/check-script.ts";
import { ancestryOf } from "../project/ancestry.ts";
import { resolveTheory } from "../project/resolve.ts";
import type { FileReport } from "../report.ts";
import type { Interpreter } from "../interpreter/interpreter.ts";
import { NOWHERE } from "../project/parents.ts";
import { SourceFile } from "../source-file.ts";
import type { Workspace } from "../workspace.ts";
import { isStandIn, openStandIn } from "./stand-in.ts";
import { openInterpreter } from "./open.ts";
import { signatureOf } from "./script-ancestor.ts";
import { Runner, type RunOptions } from "./runner.ts";

export type Channels = Pick<ContextOptions, "print" | "warn" | "interrupted">;

export interface ProveOptions extends Channels, Pick<LoaderOptions, "write"> {
  readonly symbols?: "ascii" | "unicode";
  readonly statements?: boolean;
}

export interface ProvedFile {
  readonly report: FileReport;
  /** As it stands after the last block. */
  readonly interpreter: Interpreter;
}

interface Opened {
  readonly loader: Loader;
  readonly run: RunOptions;
  readonly diagnostics: readonly Diagnostic[];
}

export class Prover {
  readonly #workspace: Workspace;
  readonly #shelf: Shelf;
  readonly #ancestors = new Map<SourceFile, FoundTheory>();
  /** The paths of the files that are being proved, which ML in an ancestor may try to `load`. */
  readonly #unfinished = new Set<string>();

  constructor(workspace: Workspace, shelf: Shelf) {
    this.#workspace = workspace;
    this.#shelf = shelf;
  }

  check(file: SourceFile, options: ProveOptions = {}): FileReport {
    return file.kind === "terms"
      ? this.prove(file, options).report
      : checkScript(file, this.#workspace, this.#shelf, options);
  }

  /** Proves a term file, after those of its ancestors that are term files too. */
  prove(file: SourceFile, options: ProveOptions = {}): ProvedFile {
    let opened: Opened;
    try {
      opened = this.#open(file, this.#workspace, options);
    } catch (error) {
      if (!(error instanceof HolError)) throw error;
      return this.#refused(error, options);
    }
    return this.#run(file, opened, options);
  }

  /** A theory cannot even begin if, say, one that it stands on has its name. */
  #refused({ reason }: HolError, options: ProveOptions): ProvedFile {
    const loader = new Loader(this.#shelf, { ...options, ancestors: ["hol"] });
    return {
      report: { blocks: [], diagnostics: [{ severity: "error", message: reason, ...NOWHERE }] },
      interpreter: openInterpreter(loader),
    };
  }

  #run(file: SourceFile, { loader, run, diagnostics }: Opened, options: ProveOptions): ProvedFile {
    if (options.symbols) loader.context.settings.set(SYMBOLS, options.symbols);
    const interpreter = openInterpreter(loader);
    const runner = new Runner(file, interpreter, { ...run, statements: options.statements });
    const blocks = this.#workingOn(file, () => runner.runAll());
    return { report: { blocks, diagnostics }, interpreter };
  }

  #open(file: SourceFile, workspace: Workspace, options: ProveOptions): Opened {
    return isStandIn(file, this.#shelf)
      ? { ...openStandIn(file, this.#shelf, options), diagnostics: [] }
      : this.#workingOn(file, () => this.#openOnAncestors(file, workspace, options));
  }

  #workingOn<Result>({ path }: SourceFile, work: () => Result): Result {
    this.#unfinished.add(path);
    try {
      return work();
    } finally {
      this.#unfinished.delete(path);
    }
  }

  #openOnAncestors(file: SourceFile, workspace: Workspace, options: ProveOptions): Opened {
    const { theories, circular, missing, warnings } = ancestryOf(file, "constants", workspace);
    const notated = new Set(ancestryOf(file, "grammar", workspace).theories);
    const loader = new Loader(this.#shelf, {
      ...options,
      theory: file.theoryName,
      ancestors: theories.filter((theory) => typeof theory === "string"),
      notated: [...notated].filter((theory) => typeof theory === "string"),
      adjust: this.#workspace.options.adjust,
      find: (name) => this.#exported(name, file) ?? this.#fromSource(name, file, options),
    });

    const sources = theories.filter((theory) => theory instanceof SourceFile);
    const loadSource = (source: SourceFile): void => {
      // There is no order in which to prove the theories of a cycle.
      const found = circular.has(source) ? undefined : this.#proved(source, options);
      if (found) loader.loadFile(found, notated.has(source));
    };
    const loadExport = (name: string): void => {
      if (this.#exported(name, file)) loader.load(name);
    };
    const { start, end } = file.header.listed.at(0) ?? NOWHERE;
    const errors = [
      ...sources.flatMap((source) => refusalOf(loader, () => loadSource(source))),
      ...missing.flatMap((name) => refusalOf(loader, () => loadExport(name))),
    ].map((message): Diagnostic => ({ severity: "error", message, start, end }));

    // What has no source may have been loaded from an export, or refused with a cause of its own.
    const isAbsent = (name: string): boolean => !loader.context.theories.segment(name);
    const standing = warnings
      .filter(({ missing }) => missing === undefined || (isAbsent(missing) && errors.length === 0))
      // Formatting can do without the theories of a cycle, but no theory can be built on them.
      .map((warning): Diagnostic =>
        warning.isCycle ? { ...warning, severity: "error" } : warning,
      );
    const absent = [...missing, ...sources.map(({ theoryName }) => theoryName)].filter(isAbsent);
    return { loader, run: { missing: absent }, diagnostics: [...standing, ...errors] };
  }

  /** The exported theory of this name beside `file`, or in an `-I` folder. */
  #exported(name: string, file: SourceFile): FoundTheory | undefined {
    const { files, includes = [] } = this.#workspace.options;
    if (!IDENTIFIER.test(name)) return undefined;
    const fileName = name + THEORY_EXTENSION;
    const path = [dirname(file.path), ...includes]
      .map((folder) => join(folder, fileName))
      .find((each) => files.kind(each) === "file");
    if (path === undefined) return undefined;
    const text = files.readText(path);
    if (text === undefined) throw new HolError("load", `${fileName} cannot be read`);
    const exported = readTheoryFile(text, fileName);
    if (exported.data.name !== name)
      throw new HolError("load", `${fileName} holds the theory ${exported.data.name}`);
    return { file: exported, mark: exportedMark(name) };
  }

  #fromSource(name: string, file: SourceFile, options: Channels): FoundTheory | undefined {
    const { theory } = resolveTheory(name, file, this.#workspace);
    return theory instanceof SourceFile ? this.#proved(theory, options) : undefined;
  }

  /** An ancestor is proved once, in a context of its own, and passed on as an export would be. */
  #proved(source: SourceFile, { interrupted }: Channels): FoundTheory | undefined {
    const workspace = this.#workspace.ofAncestors;
    if (source.kind === "script") return workspace.once(signatureOf, source);
    if (this.#unfinished.has(source.path)) return undefined;
    return intern(this.#ancestors, source, () => {
      const options = { interrupted, statements: false };
      const { interpreter } = this.#run(source, this.#open(source, workspace, options), options);
      return { file: exportTheory(interpreter.context), mark: ANCESTOR_MARK };
    });
  }
}

/** Why a theory could not be loaded, if it could not. Nothing of it is left behind then. */
function refusalOf({ context }: Loader, load: () => void): string[] {
  try {
    context.atomically(load);
    return [];
  } catch (error) {
    if (!(error instanceof HolError)) throw error;
    return [error.reason];
  }
}

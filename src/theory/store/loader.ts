import { isDeclaration, type ScopeChange } from "../../elaborate/scope/change.ts";
import { unqualify } from "../../elaborate/scope/packed.ts";
import { Scope } from "../../elaborate/scope/scope.ts";
import { grammarOrder } from "../../grammar/ancestry.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { decodeChanges } from "../../grammar/table.ts";
import { HolError } from "../../kernel/index.ts";
import { Signature } from "../../terms/index.ts";
import { Context, type ContextOptions } from "../context.ts";
import { Segment } from "../segment.ts";
import { BUNDLED_MARK } from "../trust.ts";
import { IDENTIFIER, exportTheory } from "./export.ts";
import { segmentOf } from "./import.ts";
import { checkAncestors, type Shelf } from "./shelf.ts";
import type { TheoryFile } from "./theory-file.ts";

/** A theory that is not one of HOL4's, with the mark that its theorems are to bear. */
export interface FoundTheory {
  readonly file: TheoryFile;
  /** A theory that is known by signature only has no theorems, and no mark. */
  readonly mark?: string;
}

export interface LoaderOptions extends Omit<ContextOptions, "environment"> {
  /** The standard theories to start on. */
  readonly ancestors: readonly string[];
  /** Those of them that give their notation too, if not all do. */
  readonly notated?: readonly string[];
  /** A scope that has the tables of the ancestors in it already, and perhaps more. */
  readonly scope?: Scope;
  readonly adjust?: (start: Grammar) => Grammar;
  readonly find?: (name: string) => FoundTheory | undefined;
  /** Stores an exported theory and says where. Without it, to export is only to check that one could. */
  readonly write?: (file: TheoryFile) => string;
  readonly building?: Building;
}

/** How a context differs when it is to prove one of the bundled theories. */
export interface Building {
  /** The bundled theories that it may use. The others are known by signature. */
  readonly usable: ReadonlySet<string>;
  /** Theories as they were just proved, and their signature, to use in place of their files. */
  readonly afresh?: {
    readonly signature: Signature;
    readonly segments: ReadonlyMap<string, Segment>;
  };
}

/** Makes a context, and brings theories into it. */
export class Loader {
  readonly context: Context;
  readonly shelf: Shelf;
  readonly #options: LoaderOptions;
  readonly #notated = new Set<string>();
  readonly #loading = new Set<string>();

  constructor(shelf: Shelf, options: LoaderOptions) {
    const { ancestors, notated = ancestors, adjust, building } = options;
    this.shelf = shelf;
    this.#options = options;
    const declared = this.#closure(ancestors, "parents");
    const named = this.#closure(notated, "grammarParents");
    const scope =
      options.scope?.apply(declared.flatMap((theory) => this.#beyondTable(theory))) ??
      Scope.primitive(building?.afresh?.signature ?? new Signature()).apply(
        this.#scopeChanges(declared, named),
      );
    const grammar = shelf.standard.grammar(notated);
    const environment = { grammar: adjust?.(grammar) ?? grammar, scope };
    this.context = new Context({ ...options, environment });
    this.#addSegments(declared, named);
  }

  /** Makes the theory a parent of the current one, or fails and changes nothing. */
  load(name: string): void {
    const { theories } = this.context;
    if (name === theories.current.name) return;
    this.context.atomically(() => {
      const found = theories.segment(name) ? undefined : this.#options.find?.(name);
      if (found) this.loadFile(found);
      else if (this.shelf.standard.has(name)) this.#loadStandard(name);
      else if (!theories.segment(name))
        throw new HolError("load", `cannot find the theory ${name}`);
    });
  }

  loadFile({ file, mark }: FoundTheory, withNotation = true): void {
    const { theories, notation, signature } = this.context;
    const { name, parents, grammar, scope } = file.data;
    if (this.#loading.has(name)) throw new HolError("load", `${name} is among its own ancestors`);
    this.#loading.add(name);
    try {
      for (const parent of parents) this.load(parent);
    } finally {
      this.#loading.delete(name);
    }
    checkAncestors(file, (ancestor) => theories.segment(ancestor)?.checksum);
    theories.addParent(
      mark === undefined
        ? new Segment(name, [...parents], true)
        : segmentOf(file, parents, signature, mark),
    );
    notation.changeLocally(
      withNotation
        ? { grammar: decodeChanges(grammar, name), scope }
        : { scope: scope.filter(isDeclaration) },
    );
  }

  /** Exports the current theory, and says where it went. */
  exportTheory(): string | undefined {
    const file = exportTheory(this.context);
    const place = this.#options.write?.(file);
    this.context.theories.current.checksum = file.checksum;
    return place;
  }

  /** Starts a theory. Unless the last one is empty it is exported, and this says where to. */
  beginTheory(name: string): string | undefined {
    const { theories } = this.context;
    if (!IDENTIFIER.test(name))
      throw new HolError("new_theory", `${JSON.stringify(name)} is not an identifier`);
    if (name === theories.current.name) return undefined;
    if (theories.segment(name))
      throw new HolError("new_theory", `${name} is an ancestor of the current theory`);
    if (theories.isFresh) {
      theories.rename(name);
      return undefined;
    }
    const place = this.exportTheory();
    theories.begin(name);
    return place;
  }

  #loadStandard(name: string): void {
    const { theories, notation } = this.context;
    const isNew = (theory: string): boolean => theories.segment(theory) === undefined;
    const declared = this.#closure([name], "parents").filter(isNew);
    const named = this.#closure([name], "grammarParents").filter(
      (theory) => isNew(theory) || !this.#notated.has(theory),
    );
    this.#addSegments(declared, named);
    notation.changeLocally({
      grammar: named.flatMap((theory) => this.shelf.standard.notation(theory)),
      scope: this.#scopeChanges(declared, named),
    });
  }

  #closure(roots: readonly string[], link: "parents" | "grammarParents"): string[] {
    return grammarOrder(roots, (theory) => this.shelf.standard[link](theory));
  }

  #scopeChanges(declared: readonly string[], named: readonly string[]): ScopeChange[] {
    const { signatures } = this.shelf;
    return [
      ...declared.flatMap((theory) => signatures.declarations(theory)),
      ...declared.flatMap((theory) => this.#beyondTable(theory)),
      ...named.flatMap((theory) => signatures.namings(theory)),
    ];
  }

  /** What a bundled theory has that HOL4's has not. Only other bundled theories see it by name. */
  #beyondTable(theory: string): ScopeChange[] {
    const { types, constants } = this.shelf.table(theory);
    return (this.#fileOf(theory)?.data.scope ?? []).filter((change) => {
      if (change.kind !== "constant" && change.kind !== "type-operator") {
        return this.#options.building !== undefined && !isDeclaration(change);
      }
      return !Object.hasOwn(
        change.kind === "constant" ? constants : types,
        unqualify(change.name).name,
      );
    });
  }

  #fileOf(theory: string): TheoryFile | undefined {
    const isUsable = this.#options.building?.usable.has(theory) ?? true;
    return isUsable ? this.shelf.bundled(theory) : undefined;
  }

  #addSegments(declared: readonly string[], named: readonly string[]): void {
    for (const theory of declared) {
      if (theory !== "min") this.context.theories.addParent(this.#segmentOf(theory));
    }
    for (const theory of named) this.#notated.add(theory);
  }

  #segmentOf(theory: string): Segment {
    const parents = this.shelf.standard.parents(theory);
    const file = this.#fileOf(theory);
    if (file === undefined) return new Segment(theory, [...parents], true);
    const proved = this.#options.building?.afresh?.segments.get(theory);
    return proved ?? segmentOf(file, parents, this.context.signature, BUNDLED_MARK);
  }
}

import { grammarOrder } from "../../grammar/ancestry.ts";
import { HolError, walk, type Constant, type Term } from "../../kernel/index.ts";
import type { Loader } from "../../theory/store/loader.ts";
import type { TheoryFile } from "../../theory/store/theory-file.ts";
import { exportTheory } from "../../theory/store/export.ts";
import { TABLES } from "../bindings/index.ts";
import { PLAIN_LIBRARIES } from "../project/plain-libraries.ts";
import { Session, type Surroundings } from "../session/session.ts";

export interface SessionOptions {
  /** Stores an exported theory and says where. Without it `export_theory` only checks that it could. */
  readonly write?: (file: TheoryFile) => string;
}

/** A session with every built-in name, on the loader's context. */
export function openSession(loader: Loader, options: SessionOptions = {}): Session {
  return new Session(loader.context, new LoadedSurroundings(loader, options), TABLES);
}

class LoadedSurroundings implements Surroundings {
  readonly #loader: Loader;
  readonly #options: SessionOptions;

  constructor(loader: Loader, options: SessionOptions) {
    this.#loader = loader;
    this.#options = options;
  }

  load(theory: string): void {
    this.#loader.load(theory);
  }

  loadLibrary(library: string): void {
    const theories = this.#loader.shelf.standard.theoriesOfLibrary(library);
    if (theories.length === 0 && !PLAIN_LIBRARIES.has(library)) {
      throw new HolError("load", `${library} is not a library that holterm has built in`);
    }
    for (const theory of theories) this.load(theory);
  }

  exportTheory(): string | undefined {
    const { context } = this.#loader;
    const file = exportTheory(context);
    const place = this.#options.write?.(file);
    context.theories.current.checksum = file.checksum;
    return place;
  }

  excuseForName(theory: string | undefined): string | undefined {
    const { context, shelf } = this.#loader;
    const isUnloaded = (name: string): boolean =>
      !context.theories.segment(name) && shelf.standard.has(name) && !shelf.bundled(name);
    // What `hol` has by signature only is no excuse for every misspelt name.
    const lacking =
      theory === undefined
        ? this.#beyondDefaults().findLast((name) => this.#loader.isSignatureOnly(name))
        : [theory].find((name) => this.#loader.isSignatureOnly(name) || isUnloaded(name));
    return lacking && `the theory ${lacking} is known by signature only`;
  }

  excuseForProof(statement: Term, failure: Error): string | undefined {
    if (!(failure instanceof HolError)) return undefined;
    let lacking: Constant | undefined;
    walk(statement, (term) => {
      if (term.kind === "const" && this.#loader.isUndefined(term.constant)) lacking = term.constant;
      return lacking === undefined;
    });
    return (
      lacking && `${lacking.name}, of the theory ${lacking.theory}, is known by signature only`
    );
  }

  #beyondDefaults(): string[] {
    const { context, shelf } = this.#loader;
    const defaults = grammarOrder(["hol", "string"], (name) => shelf.standard.parents(name));
    return context.theories.all.map(({ name }) => name).filter((name) => !defaults.includes(name));
  }
}

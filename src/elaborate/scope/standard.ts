import { grammarOrder } from "../../grammar/ancestry.ts";
import type { DataReader, StandardTheories } from "../../grammar/standard.ts";
import { intern } from "../../kernel/index.ts";
import { Signature } from "../../terms/index.ts";
import type { DatatypeNames, Declaration, Monad, Naming, TheoryTable } from "./change.ts";
import { nameConstant } from "./declare.ts";
import { Scope, type Environment } from "./scope.ts";

export const SIGNATURE_VERSION = 1;

/** A file of `grammar/hol4/signatures`. A theory that declares and names nothing has none. */
interface SignatureFile extends TheoryTable {
  readonly version: number;
  readonly datatypes: readonly DatatypeNames[];
  readonly monads: Readonly<Record<string, Monad>>;
  /** A string gives a constant of this theory its own name. */
  readonly namings: readonly (string | Naming)[];
}

interface Changes {
  readonly declarations: readonly Declaration[];
  readonly namings: readonly Naming[];
}

/** The signatures of HOL4's standard theories. Each is read when it is first needed. */
export class StandardSignatures {
  readonly #read: DataReader;
  readonly #theories: StandardTheories;
  readonly #changes = new Map<string, Changes>();

  constructor(read: DataReader, theories: StandardTheories) {
    this.#read = read;
    this.#theories = theories;
  }

  /** The types, constants, datatypes and monads that the theory itself declares. */
  declarations(theory: string): readonly Declaration[] {
    return this.#changesOf(theory).declarations;
  }

  /** The theory's own changes to what names mean, which go with its notation. */
  namings(theory: string): readonly Naming[] {
    return this.#changesOf(theory).namings;
  }

  /** The grammar and scope of a file that stands on these theories. */
  environment(theories: readonly string[], signature = new Signature()): Environment {
    const standard = this.#theories;
    const loaded = grammarOrder(theories, (theory) => standard.parents(theory));
    const notated = grammarOrder(theories, (theory) => standard.grammarParents(theory));
    const scope = Scope.primitive(signature).apply([
      ...loaded.flatMap((theory) => this.declarations(theory)),
      ...notated.flatMap((theory) => this.namings(theory)),
    ]);
    return { grammar: standard.grammar(theories), scope };
  }

  #changesOf(theory: string): Changes {
    return intern(this.#changes, theory, () => {
      const path = `hol4/signatures/${theory}.json`;
      const text = this.#theories.has(theory) ? this.#read(path) : undefined;
      if (text === undefined) return { declarations: [], namings: [] };
      const file = JSON.parse(text) as SignatureFile;
      if (file.version !== SIGNATURE_VERSION) {
        throw new Error(`${path} belongs to another version of holterm: reinstall it`);
      }
      return changesIn(file, theory);
    });
  }
}

function changesIn(file: SignatureFile, theory: string): Changes {
  const { types, constants, datatypes, monads, namings } = file;
  return {
    declarations: [
      { kind: "theory", theory, types, constants },
      ...datatypes.map((datatype) => ({ kind: "datatype" as const, ...datatype })),
      ...Object.entries(monads).map(([name, monad]) => ({ kind: "monad" as const, name, monad })),
    ],
    namings: namings.map((name) =>
      typeof name === "string" ? nameConstant({ theory, name }) : name,
    ),
  };
}

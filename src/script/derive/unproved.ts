// The types and constants that a script may use although nothing is proved of them.
import type { ScopeChange } from "../../elaborate/scope/change.ts";
import { intern, isType, subtypes, walk, type Term, type Type } from "../../kernel/index.ts";
import { qualifiedName } from "../../terms/index.ts";
import type { Loader } from "../../theory/store/loader.ts";

type Kind = "constant" | "type-operator";

interface Named {
  readonly theory: string;
  readonly name: string;
}

export class Unproved {
  readonly #loader: Loader;
  /** The script's own, each with the line of its block. */
  readonly #lines = new Map<string, number>();
  /** What each ancestor has really defined. */
  readonly #defined = new Map<string, ReadonlySet<string>>();

  constructor(loader: Loader) {
    this.#loader = loader;
  }

  record(changes: readonly ScopeChange[], line: number): void {
    for (const key of declaredBy(changes)) this.#lines.set(key, line);
  }

  forget(changes: readonly ScopeChange[]): void {
    for (const key of declaredBy(changes)) this.#lines.delete(key);
  }

  /** Why a definition that is made of these would not rest on the axioms and definitions alone. */
  lackIn(ingredients: readonly (Term | Type)[]): string | undefined {
    const [constants, types] = [new Set<Named>(), new Set<Type>()];
    for (const ingredient of ingredients) {
      if (isType(ingredient)) types.add(ingredient);
      else {
        walk(ingredient, (term) => {
          if (term.kind === "const") constants.add(term.constant);
          if (term.size === 1) types.add(term.type);
          return true;
        });
      }
    }
    const operators = [...subtypes(types)].flatMap((type) =>
      type.kind === "variable" ? [] : type.operator,
    );
    // A type comes first, as it is what the constants that go with it are missing for.
    return [
      ...operators.map((operator) => this.#lackOf("type-operator", operator)),
      ...Array.from(constants, (constant) => this.#lackOf("constant", constant)),
    ].find((lack) => lack !== undefined);
  }

  #lackOf(kind: Kind, named: Named): string | undefined {
    const { theories, theory: own } = this.#loader.context;
    const { theory, name } = named;
    const key = keyOf(kind, qualifiedName(named));
    const what = kind === "constant" ? name : `the type ${name}`;
    if (theory === "min") return undefined;
    if (theory === own) {
      const line = this.#lines.get(key);
      return line === undefined
        ? undefined
        : `it uses ${what}, from the unproved block at line ${line}`;
    }
    const defined = intern(
      this.#defined,
      theory,
      () => new Set(declaredBy(theories.segment(theory)?.scopeChanges ?? [])),
    );
    return defined.has(key)
      ? undefined
      : `${what}, of the theory ${theory}, is known by signature only`;
  }
}

function declaredBy(changes: readonly ScopeChange[]): string[] {
  return changes.flatMap((change) =>
    change.kind === "constant" || change.kind === "type-operator"
      ? keyOf(change.kind, change.name)
      : [],
  );
}

function keyOf(kind: Kind, qualified: string): string {
  return `${kind} ${qualified}`;
}

// The variables in scope at a point of the term being shown, and the names that they go by.
import { intern, walk, type Term, type Var } from "../../kernel/index.ts";
import { isWildcard } from "../read/reader.ts";

interface Binding {
  readonly variable: Var;
  readonly name: string;
  isSeen: boolean;
}

export interface Occurrence {
  readonly name: string;
  readonly isBound: boolean;
  /** Only the first occurrence of a variable ever needs its type written. */
  readonly isFirst: boolean;
}

export type Renaming = ReadonlyMap<Var, string>;

export class Variables {
  /** Bound variables whose names would be read as something else. */
  readonly clashing = new Set<Var>();
  /** Bound variables whose one occurrence is still to come, and is to be shown as `_`. */
  readonly wildcards = new Set<Var>();
  readonly #renaming: Renaming;
  readonly #stack: Binding[] = [];
  readonly #byName = new Map<string, Binding[]>();
  readonly #seenFree = new Set<Var>();

  constructor(renaming: Renaming) {
    this.#renaming = renaming;
  }

  get depth(): number {
    return this.#stack.length;
  }

  bind(variable: Var): void {
    const binding = {
      variable,
      name: this.#renaming.get(variable) ?? variable.name,
      isSeen: false,
    };
    if (isWildcard(binding.name)) this.clashing.add(variable);
    this.#stack.push(binding);
    intern(this.#byName, binding.name, () => []).push(binding);
  }

  unbindTo(depth: number): void {
    if (depth === this.#stack.length) return;
    for (const { name } of this.#stack.splice(depth)) this.#byName.get(name)?.pop();
  }

  hides(name: string): boolean {
    return this.#stack.length > 0 && Boolean(this.#byName.get(name)?.length);
  }

  nameOf(variable: Var): string {
    const renamed = this.#renaming.get(variable);
    return renamed !== undefined && this.hides(renamed) ? renamed : variable.name;
  }

  use(variable: Var): Occurrence {
    if (this.wildcards.delete(variable)) return { name: "_", isBound: true, isFirst: true };
    const name = this.nameOf(variable);
    const namesakes = this.#byName.get(name) ?? [];
    for (let i = namesakes.length - 1; i >= 0; i--) {
      const binding = namesakes[i];
      if (binding.variable === variable) {
        const isFirst = !binding.isSeen;
        binding.isSeen = true;
        return { name, isBound: true, isFirst };
      }
      this.clashing.add(binding.variable);
    }
    const isFirst = !this.#seenFree.has(variable);
    this.#seenFree.add(variable);
    return { name, isBound: false, isFirst };
  }
}

/** New names for `variables` that differ from each other and from every name in `term`. */
export function renamedApart(
  variables: Iterable<Var>,
  term: Term,
  isConstant: (name: string) => boolean,
): Renaming {
  const taken = new Set<string>();
  walk(term, (part) => {
    if (part.kind === "var") taken.add(part.name);
    return true;
  });
  const renaming = new Map<Var, string>();
  for (const variable of variables) {
    let { name } = variable;
    while (taken.has(name) || isConstant(name)) name += "'";
    taken.add(name);
    renaming.set(variable, name);
  }
  return renaming;
}

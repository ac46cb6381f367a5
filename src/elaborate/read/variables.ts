import { intern, type Type } from "../../kernel/index.ts";
import { Variable } from "../infer/preterm.ts";

interface Binding {
  readonly variable: Variable;
  /** How many bindings came before it. */
  readonly level: number;
  readonly shadowed: Binding | undefined;
}

/** A stretch of a term that gathers its own free variables, whatever is bound outside it. */
interface Enclosure {
  readonly level: number;
  readonly free: Map<string, Variable>;
  /** Bindings below this level hide no constant. */
  readonly patternLevel: number;
}

/** Which variable each name stands for, at the point of a term that is being read. */
export class Variables {
  readonly #bound = new Map<string, Binding | undefined>();
  readonly #bindings: Binding[] = [];
  readonly #knownType: (name: string) => Type | undefined;
  readonly #outermost: Enclosure = { level: 0, free: new Map(), patternLevel: 0 };
  #enclosure = this.#outermost;

  constructor(knownType: (name: string) => Type | undefined) {
    this.#knownType = knownType;
  }

  /** A mark to give to `unbindTo`. */
  get level(): number {
    return this.#bindings.length;
  }

  bind(variable: Variable): void {
    const binding = { variable, level: this.level, shadowed: this.#bound.get(variable.name) };
    this.#bindings.push(binding);
    this.#bound.set(variable.name, binding);
  }

  unbindTo(level: number): void {
    while (this.#bindings.length > level) {
      const { variable, shadowed } = this.#bindings.pop() as Binding;
      this.#bound.set(variable.name, shadowed);
    }
  }

  /** The bound variable that hides the constants called `name`, if there is one. */
  hiding(name: string): Variable | undefined {
    const binding = this.#bound.get(name);
    return binding && binding.level >= this.#enclosure.patternLevel ? binding.variable : undefined;
  }

  named(name: string): Variable {
    const binding = this.#bound.get(name);
    const enclosure = this.#enclosure;
    if (binding && binding.level >= enclosure.level) return binding.variable;
    return intern(enclosure.free, name, () => {
      const known = enclosure === this.#outermost ? this.#knownType(name) : undefined;
      return new Variable(name, known);
    });
  }

  /** The variables that `read` meets and does not bind, each of them new, in order of first use. */
  enclose(kind: "pattern" | "comprehension", read: () => void): Variable[] {
    const outer = this.#enclosure;
    const { level } = this;
    const free = new Map<string, Variable>();
    this.#enclosure = {
      level,
      free,
      patternLevel: kind === "pattern" ? level : outer.patternLevel,
    };
    read();
    this.#enclosure = outer;
    return [...free.values()];
  }

  /** From here on a free variable is unrelated to any earlier one, unless `isKept` says so. */
  forgetFree(isKept: (name: string) => boolean): void {
    const { free } = this.#outermost;
    for (const name of free.keys()) if (!isKept(name)) free.delete(name);
  }
}

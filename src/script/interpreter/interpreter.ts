import { HolError, intern } from "../../kernel/index.ts";
import type { Diagnostic } from "../../syntax/diagnostic.ts";
import { suggestion } from "../../syntax/near.ts";
import type { Context } from "../../theory/context.ts";
import type { StoredTheorem } from "../../theory/segment.ts";
import { excuseForName } from "../../theory/store/lacks.ts";
import type { Loader } from "../../theory/store/loader.ts";
import { Variables } from "../ml/variables.ts";
import { PLAIN_LIBRARIES } from "../project/plain-libraries.ts";
import type { Binding, Table } from "./binding.ts";
import { Code } from "./code.ts";
import { Evaluator } from "./evaluate.ts";
import { Foreign, MlError, OutOfReach, type MlFunction, type Value } from "./value.ts";

/** A context with ML on top of it: the built-in names, and the user's own. */
export class Interpreter {
  readonly context: Context;
  /** The user's top-level variables. */
  variables = new Variables<Value>();
  readonly bindings = new Map<string, Binding>();
  /** By where each starts, since a quotation may be read many times. */
  readonly #warnings = new Map<number, Diagnostic>();
  readonly #lost = new Set<string>();
  readonly #unfinished = new WeakSet<MlFunction>();
  readonly #state = new Map<unknown, unknown>();

  constructor(
    readonly loader: Loader,
    tables: readonly Table[],
  ) {
    this.context = loader.context;
    for (const [names, binding] of tables.flatMap((table) => Object.entries(table))) {
      for (const name of names.split(" ")) this.bindings.set(name, binding);
    }
  }

  evaluatorOf(text: string): Evaluator {
    return new Evaluator(this, new Code(text));
  }

  /** Lets a theorem that was just stored be found by its name, whatever else had that name. */
  reveal({ name, theorem }: StoredTheorem): void {
    if (!this.bindings.has(name) && this.variables.get(name) === undefined) return;
    this.variables = this.variables.with([[name, theorem]]);
  }

  /** Notes that a name's declaration has failed, so that its users are not blamed for that. */
  lose(name: string): void {
    this.#lost.add(name);
  }

  /** State that a table of bindings keeps, such as the goal stack. It is made once. */
  once<T>(make: (interpreter: Interpreter) => T): T {
    return intern(this.#state, make, () => make(this)) as T;
  }

  warn(warning: Diagnostic): void {
    if (!this.#warnings.has(warning.start)) this.#warnings.set(warning.start, warning);
  }

  /** The warnings about quotations since they were last taken. */
  takeWarnings(): Diagnostic[] {
    const warnings = [...this.#warnings.values()];
    this.#warnings.clear();
    return warnings;
  }

  /** A built-in name or a stored theorem. Only `Q` and the theories are structures of their own. */
  lookUp(name: string, structure?: string): Value {
    const { theories } = this.context;
    const theory = /^(.+)Theory$/.exec(structure ?? "")?.[1];
    if (theory !== undefined) return this.#theoremOf(theory, name);
    const written = structure === undefined ? name : `${structure}.${name}`;
    const bound = this.bindings.has(written) || structure === "Q" ? written : name;
    const value =
      this.bindings.get(bound)?.make(this, bound) ?? theories.findNewest(bound)?.theorem;
    if (value !== undefined) return value;
    if (this.#lost.has(name))
      throw new OutOfReach("skipped", `it uses ${name}, which was not made`);
    throw this.#unknown(undefined, `unknown name ${written}`, suggestion(written, this.names()));
  }

  isConstructor(name: string): boolean {
    return this.bindings.get(name)?.isConstructor ?? false;
  }

  /** Every name that ML can use without a theory in front. */
  *names(): Iterable<string> {
    for (const [name] of this.variables.since()) yield name;
    yield* this.bindings.keys();
    for (const { theorems } of this.context.theories.all) yield* theorems.keys();
  }

  /** Everything is open already, so this only loads. */
  open(structure: string): void {
    const { loader } = this;
    if (structure.endsWith("Theory")) return loader.load(structure.slice(0, -"Theory".length));
    const theories = loader.shelf.standard.theoriesOfLibrary(structure);
    if (theories.length === 0 && loader.shelf.standard.has(structure))
      return loader.load(structure);
    if (theories.length === 0 && !PLAIN_LIBRARIES.has(structure)) {
      throw new HolError(
        "load",
        `${structure} is neither a built-in library nor a name such as listTheory`,
      );
    }
    for (const theory of theories) loader.load(theory);
  }

  callable(value: Value): MlFunction | undefined {
    if (typeof value === "function") return value;
    if (!(value instanceof Foreign)) return undefined;
    const { call } = value.species;
    return call && ((argument) => call(value.inner, argument, this, value.origin));
  }

  /** Notes that `partial` is a built-in function that still lacks arguments, and so is no tactic. */
  unfinished(partial: MlFunction): MlFunction {
    this.#unfinished.add(partial);
    return partial;
  }

  isUnfinished(value: MlFunction): boolean {
    return this.#unfinished.has(value);
  }

  #theoremOf(theory: string, name: string): Value {
    const { theories } = this.context;
    const stored = theories.find(theory, name);
    if (stored) return stored.theorem;
    const segment = theories.segment(theory);
    const elsewhere = theories.findNewest(name);
    const advice = elsewhere
      ? `; did you mean ${elsewhere.theory}Theory.${name}?`
      : suggestion(name, segment?.theorems.keys() ?? []);
    if (!segment) throw this.#unknown(theory, `the theory ${theory} is not loaded`);
    throw this.#unknown(theory, `the theory ${theory} has no theorem ${name}`, advice);
  }

  #unknown(theory: string | undefined, message: string, advice = ""): Error {
    const excuse = excuseForName(this.loader, theory);
    return excuse
      ? new OutOfReach("skipped", `${message}, but ${excuse}`)
      : new MlError(message + advice);
  }
}

import { intern, type Term } from "../../kernel/index.ts";
import type { Diagnostic } from "../../syntax/diagnostic.ts";
import type { Context } from "../../theory/context.ts";
import type { Binding, Table } from "./binding.ts";
import { Code } from "./code.ts";
import { Evaluator, type Variables } from "./evaluate.ts";
import { suggestion } from "../../syntax/near.ts";
import { Foreign, MlError, OutOfReach, type MlFunction, type Value } from "./value.ts";

/** What a session needs from the theories around it. */
export interface Surroundings {
  /** Makes a theory a parent of the current one, unless it is an ancestor already. */
  load(theory: string): void;
  /** Loads the theories that a built-in library stands on. */
  loadLibrary(library: string): void;
  /** Writes the current theory to its file, and says where that is. */
  exportTheory(): string | undefined;
  /** Why a theorem that is not to be found, in `theory` or in any, may exist all the same. */
  excuseForName(theory: string | undefined): string | undefined;
  /** Why a proof that failed here may go through in HOL4. */
  excuseForProof(statement: Term, failure: Error): string | undefined;
}

/** A context with ML on top of it: the built-in names, and the user's own. */
export class Session {
  /** The user's top-level variables. */
  variables: Variables | undefined;
  /** Warnings about quotations, for whoever is running the code to take. */
  readonly warnings: Diagnostic[] = [];
  readonly bindings = new Map<string, Binding>();
  readonly #lost = new Set<string>();
  readonly #unfinished = new WeakSet<MlFunction>();
  readonly #state = new Map<unknown, unknown>();

  constructor(
    readonly context: Context,
    readonly surroundings: Surroundings,
    tables: readonly Table[],
  ) {
    for (const [names, binding] of tables.flatMap((table) => Object.entries(table))) {
      for (const name of names.split(" ")) this.bindings.set(name, binding);
    }
  }

  evaluatorOf(text: string): Evaluator {
    return new Evaluator(this, new Code(text));
  }

  define(name: string, value: Value): void {
    this.variables = { name, value, older: this.variables };
  }

  /** Notes that a name's declaration has failed, so that its users are not blamed for that. */
  lose(name: string): void {
    this.#lost.add(name);
  }

  /** State that a table of bindings keeps, such as the goal stack. It is made once. */
  once<T>(make: (session: Session) => T): T {
    return intern(this.#state, make, () => make(this)) as T;
  }

  warn(warning: Diagnostic): void {
    const isRepeat = this.warnings.some(({ start }) => start === warning.start);
    if (!isRepeat) this.warnings.push(warning);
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
    throw this.#unknown(undefined, `unknown name ${written}${suggestion(written, this.names())}`);
  }

  /** Every name that ML can use without a theory in front. */
  *names(): Iterable<string> {
    for (let each = this.variables; each !== undefined; each = each.older) yield each.name;
    yield* this.bindings.keys();
    for (const { theorems } of this.context.theories.all) yield* theorems.keys();
  }

  /** Everything is open already, so this only loads. */
  open(structure: string): void {
    if (structure.endsWith("Theory")) this.surroundings.load(structure.slice(0, -"Theory".length));
    else this.surroundings.loadLibrary(structure);
  }

  callable(value: Value): MlFunction | undefined {
    if (typeof value === "function") return value;
    if (!(value instanceof Foreign)) return undefined;
    const { call } = value.species;
    return call && ((argument) => call(value.inner, argument, this));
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
    const cause = segment ? `has no theorem ${name}${advice}` : "is not loaded";
    throw this.#unknown(theory, `the theory ${theory} ${cause}`);
  }

  #unknown(theory: string | undefined, message: string): Error {
    const excuse = this.surroundings.excuseForName(theory);
    return excuse ? new OutOfReach("skipped", `${excuse} (${message})`) : new MlError(message);
  }
}

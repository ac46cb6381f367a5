import { elaborateTerm, elaborateType } from "../elaborate/elaborate.ts";
import type { TermOptions, TypeOptions } from "../elaborate/elaborate.ts";
import type { Environment } from "../elaborate/scope/scope.ts";
import { HolError, mkVar, newConstant, newTypeOperator, subtypes } from "../kernel/index.ts";
import type { Constant, Term, Theorem, Type, TypeOperator, Var } from "../kernel/index.ts";
import { SourceError } from "../syntax/diagnostic.ts";
import { parseTerm, parseType, type Parsed } from "../syntax/parse.ts";
import { qualifiedName, type Signature } from "../terms/index.ts";
import { Interrupt } from "./interrupt.ts";
import { Journal } from "./journal.ts";
import { Notation } from "./notation.ts";
import { Settings } from "./settings.ts";
import { Theories, type SaveOptions } from "./theories.ts";
import { TypeBase } from "./type-base.ts";

export interface ContextOptions {
  /** The grammar and scope to start from. The context takes over the scope's signature. */
  readonly environment: Environment;
  readonly theory?: string;
  /** Is given each line of tracing and other output, without its line end. */
  readonly print?: (line: string) => void;
  readonly warn?: (message: string) => void;
  /** Is asked now and then during long work. */
  readonly interrupted?: () => boolean;
}

const TICKS_PER_POLL = 1024;

/** All the state of the logic. Two contexts do not see each other. */
export class Context {
  readonly signature: Signature;
  readonly theories: Theories;
  readonly notation: Notation;
  readonly typeBase: TypeBase;
  readonly settings = new Settings();
  readonly print: (line: string) => void;
  readonly warn: (message: string) => void;
  readonly #interrupted: () => boolean;
  readonly #journal = new Journal();
  readonly #memos = new Map<unknown, unknown>();
  #ticksLeft = TICKS_PER_POLL;
  #genvars = 0;

  constructor({ environment, theory = "scratch", print, warn, interrupted }: ContextOptions) {
    this.signature = environment.scope.signature;
    this.theories = new Theories(this.signature, this.#journal, theory);
    this.notation = new Notation(environment, this.theories, this.#journal);
    this.typeBase = new TypeBase(this.signature, this.theories, this.#journal);
    this.print = print ?? (() => undefined);
    this.warn = warn ?? ((message) => this.print(`Warning: ${message}`));
    this.#interrupted = interrupted ?? (() => false);
  }

  /** The name of the current theory. */
  get theory(): string {
    return this.theories.current.name;
  }

  get environment(): Environment {
    return this.notation.environment;
  }

  /** For as long as this stays the same, so do the theories, names and notation. */
  get revision(): number {
    return this.#journal.revision;
  }

  /** Runs `action`, and if it throws undoes all that it did to theories, names and notation. */
  atomically<T>(action: () => T): T {
    return this.#journal.atomically(action);
  }

  // Quotations. A bad one is a `SourceError`, with its place in `text`.

  term(text: string, options?: TermOptions): Term {
    const { environment } = this;
    return elaborateTerm(treeOf(parseTerm(text, environment.grammar)), environment, options);
  }

  type(text: string, options?: TypeOptions): Type {
    const { environment } = this;
    return elaborateType(treeOf(parseType(text, environment.grammar)), environment, options);
  }

  // Theorems

  theorem(theory: string, name: string): Theorem {
    const stored = this.theories.find(theory, name);
    if (stored) return stored.theorem;
    const isLoaded = theory === "-" || this.theories.segment(theory) !== undefined;
    const cause = isLoaded
      ? `has no theorem ${name}`
      : `is not loaded, and ${name} is needed from it`;
    throw new HolError("DB.fetch", `the theory ${theory === "-" ? this.theory : theory} ${cause}`);
  }

  findTheorem(theory: string, name: string): Theorem | undefined {
    return this.theories.find(theory, name)?.theorem;
  }

  save(name: string, theorem: Theorem, options?: SaveOptions): Theorem {
    return this.theories.save(name, theorem, options);
  }

  // Constants and types. A name that is used again puts whatever mentions the old one out of date.

  newConstant(name: string, type: Type): Constant {
    return this.enterConstant(newConstant(this.theory, name, type));
  }

  newType(name: string, arity: number): TypeOperator {
    return this.enterType(newTypeOperator(this.theory, name, arity));
  }

  /** Gives a constant that the kernel has just defined its place in the signature and the scope. */
  enterConstant(constant: Constant): Constant {
    const { name } = constant;
    if (this.signature.constant(this.theory, name)) this.deleteConstant(name);
    this.signature.enterConstant(constant);
    this.#journal.record(() => this.signature.deleteConstant(constant.theory, name));
    this.notation.nameConstant(constant);
    return constant;
  }

  enterType(operator: TypeOperator): TypeOperator {
    const { name } = operator;
    if (this.signature.typeOperator(this.theory, name)) this.deleteType(name);
    this.signature.enterType(operator);
    this.#journal.record(() => this.signature.deleteType(operator.theory, name));
    this.notation.nameType(operator);
    return operator;
  }

  deleteConstant(name: string): void {
    const constant = this.signature.constant(this.theory, name);
    if (!constant) throw new HolError("delete_const", `the current theory has no constant ${name}`);
    this.#remove([constant]);
  }

  /** Also deletes the constants whose types mention it. */
  deleteType(name: string): void {
    const operator = this.signature.typeOperator(this.theory, name);
    if (!operator) throw new HolError("delete_type", `the current theory has no type ${name}`);
    const mentionsIt = ({ type }: Constant): boolean =>
      [...subtypes([type])].some(
        (part) => part.kind === "application" && part.operator === operator,
      );
    this.signature.deleteType(this.theory, name);
    this.#journal.record(() => this.signature.enterType(operator));
    this.typeBase.forget(operator);
    this.notation.change({ scope: [{ kind: "remove-type-name", name: qualifiedName(operator) }] });
    this.#remove(this.signature.declaredBy(this.theory).constants.filter(mentionsIt));
  }

  #remove(constants: readonly Constant[]): void {
    for (const constant of constants) {
      this.#journal.record(() => this.signature.enterConstant(constant));
      // The scope takes the constant out of the signature as well.
      this.notation.change({ scope: [{ kind: "delete-constant", name: qualifiedName(constant) }] });
    }
    this.theories.scrub();
    this.#memos.clear();
  }

  // Services for proof code

  /** `make(this)`, computed once, and again only if what it may rest on has been taken back. */
  memo<T>(make: (context: Context) => T): T {
    let value = this.#memos.get(make) as T | undefined;
    if (value === undefined) {
      value = make(this);
      this.#memos.set(make, value);
      if (this.#journal.isProvisional) this.#journal.record(() => this.#memos.delete(make));
    }
    return value;
  }

  /** To be called at each step of long work. Throws `Interrupt` when the user has asked to stop. */
  tick(): void {
    if (--this.#ticksLeft > 0) return;
    this.#ticksLeft = TICKS_PER_POLL;
    if (this.#interrupted()) throw new Interrupt();
  }

  /** A variable that this context has not given out before, with a name that nobody types. */
  genvar(type: Type): Var {
    return mkVar(`%%genvar%%${this.#genvars++}`, type);
  }
}

/** The tree, or the first error as a `SourceError`. */
export function treeOf<T>({ tree, errors }: Parsed<T>): T {
  if (tree !== undefined) return tree;
  throw new SourceError(errors[0].message, errors[0], errors[0].notes);
}

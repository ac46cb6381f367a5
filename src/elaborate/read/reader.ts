import { freeVariables, intern, isType, typeVariablesIn } from "../../kernel/index.ts";
import type { Term, Type } from "../../kernel/index.ts";
import { SourceError } from "../../syntax/diagnostic.ts";
import type { Antiquotation, Term as Tree, TypeTree } from "../../syntax/tree.ts";
import { Inference } from "../infer/inference.ts";
import { needsTheory, spanAt, type Place } from "../infer/place.ts";
import { occurrence, ready, Slot, type Preterm } from "../infer/preterm.ts";
import { Hole } from "../infer/pretype.ts";
import { antiquoted, UnknownName, type TermOptions } from "../options.ts";
import { Meaning } from "../scope/meaning.ts";
import { packConstant } from "../scope/packed.ts";
import type { Environment } from "../scope/scope.ts";
import { elaborateType } from "../types.ts";
import { Variables } from "./variables.ts";

/** The part of a construct that comes last, and is left for the caller to read in a loop. */
export type Tail = readonly [tree: Tree, slot: Slot];

/** Reads one construct into a slot. What it binds stays bound while its tail is read. */
export type ReadStep = (reader: Reader, tree: Tree, slot: Slot) => Tail | undefined;

export function isWildcard(name: string): boolean {
  return name.startsWith("_") && /^_+$/.test(name);
}

/** An inference that is fed from a syntax tree, and so knows what names stand for. */
export class Reader extends Inference {
  readonly variables: Variables;
  /** Gives the name for the next `_`. */
  nameWildcard: () => string;
  readonly #step: ReadStep;
  readonly #options: TermOptions;
  readonly #hidden: Set<string>;
  readonly #constants = new Map<string, readonly Meaning[]>();

  constructor(environment: Environment, options: TermOptions, step: ReadStep) {
    super(environment);
    this.#step = step;
    this.#options = options;
    this.#hidden = new Set(options.hidden);
    const context = new Map<string, Type>();
    for (const { name, type } of options.context ?? []) {
      if (!context.has(name)) context.set(name, type);
      this.#hidden.add(name);
    }
    this.variables = new Variables((name) => {
      if (!this.#hidden.has(name)) options.onFree?.(name);
      const type = context.get(name);
      return type && this.given(type);
    });
    let wildcards = 0;
    this.nameWildcard = () => {
      while (context.has(`_${wildcards}`)) wildcards++;
      return `_${wildcards++}`;
    };
  }

  read(tree: Tree, slot: Slot): void {
    const { level } = this.variables;
    let tail = this.#step(this, tree, slot);
    while (tail) tail = this.#step(this, tail[0], tail[1]);
    this.variables.unbindTo(level);
  }

  /** Reads a term of which nothing is expected. */
  synthesize(tree: Tree): Preterm {
    if (tree.kind === "name") return this.name(tree.name, tree, tree.theory);
    const slot = new Slot(new Hole());
    this.read(tree, slot);
    return slot.term;
  }

  warn(message: string, place: Place): void {
    this.#options.warn?.({ severity: "warning", message, ...spanAt(place) });
  }

  type(tree: TypeTree): Type {
    return this.given(elaborateType(tree, this.environment, this.#options));
  }

  /** A bound variable, or else a name with meanings, or else a free variable. */
  name(name: string, place: Place, theory?: string): Preterm {
    if (theory !== undefined) return this.constant(theory, name, place);
    const meanings = this.environment.scope.meanings(name);
    if (meanings.length > 0 && !this.#hidden.has(name)) {
      const bound = this.variables.hiding(name);
      return bound ? occurrence(bound, place) : this.use(meanings, place);
    }
    return occurrence(this.variables.named(isWildcard(name) ? this.nameWildcard() : name), place);
  }

  /** A name that notation stands for, which no variable can hide. */
  implied(name: string, place: Place, ifUnknown: () => string): Preterm {
    const meanings = this.environment.scope.meanings(name);
    if (meanings.length === 0) throw new SourceError(ifUnknown(), spanAt(place));
    return this.use(meanings, place);
  }

  constant(theory: string, name: string, place: Place): Preterm {
    const { signature } = this.environment.scope;
    const packed = packConstant({ theory, name });
    const meanings = intern(this.#constants, packed, () => {
      if (signature.constant(theory, name)) return [new Meaning(name, packed, signature)];
      const message =
        place.kind === "name" && place.theory === theory
          ? `there is no constant \`${name}\` in a theory \`${theory}\` here`
          : needsTheory(place, theory);
      throw new UnknownName(name, message, spanAt(place));
    });
    return this.use(meanings, place);
  }

  antiquotedTerm(tree: Antiquotation): Term {
    const value = antiquoted(tree, this.#options);
    if (!isType(value)) return value;
    throw new SourceError(`${tree.token.text} is a type, where a term is needed`, tree.token);
  }

  /** The free variables of an antiquoted term are those of their names in the text around it. */
  antiquotation(tree: Antiquotation): Preterm {
    const term = this.antiquotedTerm(tree);
    for (const type of typeVariablesIn(term)) this.given(type);
    for (const { name, type } of freeVariables([term])) {
      this.agree(type, new Slot(this.variables.named(name).type), tree);
    }
    return ready(term, tree);
  }
}

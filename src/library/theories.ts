// Theory segments: adding to the current one, loading others, and searching them.
import type { Term, Theorem, Type } from "../kernel/index.ts";
import * as rules from "../proof/rules/index.ts";
import { labelOf } from "../script/bindings/principles.ts";
import type { Interpreter } from "../script/interpreter/interpreter.ts";
import { findStale } from "../theory/currency.ts";
import * as database from "../theory/database.ts";
import { termOf } from "./reader.ts";

export interface StoredTheorem {
  readonly theory: string;
  readonly name: string;
  readonly theorem: Theorem;
  readonly theoremClass: "Thm" | "Axm" | "Def";
}

/** In all of these, the theory `"-"` is the current one. */
export interface DatabaseFunctions {
  /** All that a theory stores. Letter case is ignored, and an unknown theory stores nothing. */
  thy(theory: string): StoredTheorem[];
  /** Those of them that are neither axioms nor definitions. */
  theorems(theory: string): StoredTheorem[];
  fetch(theory: string, name: string): Theorem;
  /** Those with `pattern` in their names. In it `a|b` is either, and `a~b` is both. */
  find(pattern: string): StoredTheorem[];
  /** Those in which `pattern` occurs, of these theories or with `[]` of all. */
  match(theories: readonly string[], pattern: Term | string): StoredTheorem[];
  listDB(): StoredTheorem[];
}

/** The name of a theorem or definition may end in attributes: `"LEN[simp]"`. */
export interface TheoryFunctions {
  currentTheory(): string;
  /** Starts a theory. The last one, unless it is empty, is exported and becomes its parent. */
  newTheory(name: string): void;
  /** Writes the current theory into the `Hol`'s folder. */
  exportTheory(): void;
  /** Loads a theory such as `"stringTheory"`, or those of a built-in library. */
  load(name: string): void;
  /** Loads a theory such as `"string"`. It becomes a parent of the current one. */
  loadLibrary(theory: string): void;
  parents(theory: string): string[];
  /** Parents before children. */
  ancestors(theory: string): string[];
  /** HOL4's other name for `ancestors`. */
  ancestry(theory: string): string[];

  saveThm(name: string, theorem: Theorem): Theorem;
  currentTheorems(): StoredTheorem[];
  currentDefinitions(): StoredTheorem[];
  /** Whether a theorem mentions nothing that has since been deleted or redefined. */
  uptodateThm(theorem: Theorem): boolean;

  newConstant(name: string, type: Type): void;
  /** Also deletes the stored theorems that mention it. */
  deleteConst(name: string): void;
  /** Nothing that uses the axiom counts as proved. */
  newAxiom(name: string, statement: Term | string): Theorem;
  /** Defines `c` by an equation `c x1 … xn = t` that is not recursive. */
  newDefinition(name: string, equation: Term | string): Theorem;
  /** Introduces constants for the witnesses of an existential theorem. */
  newSpecification(name: string, constants: readonly string[], existence: Theorem): Theorem;
  /** Defines a type in bijection with `P`, given `⊢ ∃x. P x`. */
  newTypeDefinition(name: string, inhabited: Theorem): Theorem;
}

/** @internal */
export function databaseFunctions(interpreter: Interpreter): DatabaseFunctions {
  const { context } = interpreter;
  return {
    thy: (theory) => database.theoremsOf(context, theory).map(plain),
    theorems: (theory) => database.theoremsOf(context, theory, "Thm").map(plain),
    fetch: (theory, name) => context.theorem(theory, name),
    find: (pattern) => database.findByName(context, pattern).map(plain),
    match: (theories, pattern) =>
      database.findByPattern(context, theories, termOf("match", interpreter, pattern)).map(plain),
    listDB: () => database.allTheorems(context).map(plain),
  };
}

/** A copy, so that a caller has no hold on what the theory keeps. */
function plain({ theory, name, theorem, theoremClass }: StoredTheorem): StoredTheorem {
  return { theory, name, theorem, theoremClass };
}

/** @internal */
export function theoryFunctions(interpreter: Interpreter): TheoryFunctions {
  const { context, loader } = interpreter;
  const ancestors = (theory: string): string[] => database.ancestorsOf(context, theory);
  return {
    currentTheory: () => context.theory,
    newTheory: (name) => void loader.beginTheory(name),
    exportTheory: () => void loader.exportTheory(),
    load: (name) => interpreter.open(name),
    loadLibrary: (theory) => loader.load(theory),
    parents: (theory) => database.parentsOf(context, theory),
    ancestors,
    ancestry: ancestors,

    saveThm(label, theorem) {
      const { name, attributes } = labelOf(label);
      return context.save(name, theorem, { attributes });
    },
    currentTheorems: () => database.theoremsOf(context, "-", "Thm").map(plain),
    currentDefinitions: () => database.theoremsOf(context, "-", "Def").map(plain),
    uptodateThm: (theorem) => !findStale(context.signature, theorem),

    newConstant: (name, type) => void context.newConstant(name, type),
    deleteConst: (name) => context.deleteConstant(name),
    newAxiom: (name, statement) =>
      rules.postulate(context, name, termOf("newAxiom", interpreter, statement)),
    newDefinition(label, equation) {
      const { name, attributes } = labelOf(label);
      const term = termOf("newDefinition", interpreter, equation);
      return rules.newDefinition(context, name, term, attributes);
    },
    newSpecification(label, constants, existence) {
      const { name, attributes } = labelOf(label);
      return rules.newSpecification(context, name, constants, existence, attributes);
    },
    newTypeDefinition: (name, inhabited) => rules.newTypeDefinition(context, name, inhabited),
  };
}

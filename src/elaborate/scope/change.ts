import type { PackedTerm, PackedType } from "./packed.ts";

/** One step from a scope to the next. Changes are plain data that survive a trip through JSON. */
export type ScopeChange = Declaration | Naming;

/** What exists. A theory has these from all its ancestors, even those whose notation it ignores. */
export type Declaration =
  /** Types and constants in bulk. Any that the signature has already stays as it is. */
  | ({ readonly kind: "theory"; readonly theory: string } & TheoryTable)
  /** A second declaration of one name replaces the first, and ends every meaning that used it. */
  | { readonly kind: "type-operator"; readonly name: string; readonly arity: number }
  | { readonly kind: "constant"; readonly name: string; readonly type: PackedType }
  | { readonly kind: "delete-constant"; readonly name: string }
  | ({ readonly kind: "datatype" } & DatatypeNames)
  | { readonly kind: "monad"; readonly name: string; readonly monad: Monad };

/** What names mean. Type names are qualified, though a bare one may be given to take some away. */
export type Naming =
  /** `name` may stand for `term`: as its first choice, or as its last if `inferior`. */
  | {
      readonly kind: "overload";
      readonly name: string;
      readonly term: PackedTerm;
      readonly inferior?: boolean;
    }
  /** Without a `term` the name loses every meaning, which is to hide it. */
  | { readonly kind: "remove-overload"; readonly name: string; readonly term?: PackedTerm }
  /** These move a meaning that the name has, and do not affect printing. */
  | { readonly kind: "prefer-overload"; readonly name: string; readonly term: PackedTerm }
  | { readonly kind: "demote-overload"; readonly name: string; readonly term: PackedTerm }
  /** A name for a type: an operator's own, or an abbreviation. */
  | {
      readonly kind: "type-name";
      readonly name: string;
      readonly type: PackedType;
      readonly printed: boolean;
    }
  | { readonly kind: "unprint-type-name"; readonly name: string }
  | { readonly kind: "remove-type-name"; readonly name: string }
  /** HOL4's `guess_lengths ()`, which no theory passes on. */
  | { readonly kind: "guess-word-lengths"; readonly guesses: boolean };

export interface TheoryTable {
  /** Arities by bare name. */
  readonly types: Readonly<Record<string, number>>;
  readonly constants: Readonly<Record<string, PackedType>>;
}

/** A datatype, by the qualified names of its operator and its constants. */
export interface DatatypeNames {
  readonly type: string;
  readonly constructors: readonly string[];
  readonly case: string;
  readonly fields: readonly {
    readonly name: string;
    readonly select: string;
    readonly update: string;
  }[];
}

export interface Monad {
  readonly bind: PackedTerm;
  readonly unit: PackedTerm;
  readonly ignoreBind?: PackedTerm;
  readonly fail?: PackedTerm;
  readonly choice?: PackedTerm;
  readonly guard?: PackedTerm;
}

const DECLARATIONS: readonly Declaration["kind"][] = [
  "theory",
  "type-operator",
  "constant",
  "delete-constant",
  "datatype",
  "monad",
];

export function isDeclaration(change: ScopeChange): change is Declaration {
  return DECLARATIONS.some((kind) => kind === change.kind);
}

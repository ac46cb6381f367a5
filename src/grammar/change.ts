import type { Rule, TypeInfix } from "./rule.ts";

/** How text splits into tokens and comments, and what a type variable looks like. */
export type LexiconName = "hol4" | "hol-light";

/** One step from a grammar to the next. Changes are plain data, so they can be stored and sent. */
export type Change =
  | { readonly kind: "rule"; readonly rule: Rule }
  /** Drops the rules that have this token, this name, or both. */
  | { readonly kind: "remove-rule"; readonly name?: string; readonly token?: string }
  | { readonly kind: "type"; readonly name: string }
  | { readonly kind: "remove-type"; readonly name: string }
  | { readonly kind: "type-infix"; readonly infix: TypeInfix }
  /** `binder` is a rule's name, and `name` the constant behind `binder x::s. …`. */
  | { readonly kind: "restricted-binder"; readonly binder: string; readonly name: string }
  /** Without an `injection` the suffix marks a natural number. */
  | { readonly kind: "numeral-form"; readonly suffix: string; readonly injection?: string }
  | { readonly kind: "string-form"; readonly delimiter: string; readonly name: string }
  | { readonly kind: "remove-string-form"; readonly name: string }
  /**
   * `name` gains a meaning, or with none loses some. Any text that identifies the meaning will do:
   * notation asks only how the name splits into tokens, and whether it still equals its twin.
   */
  | { readonly kind: "overload"; readonly name: string; readonly meaning?: string }
  /** Two names that spell one operator for as long as they have the same meanings. */
  | { readonly kind: "twins"; readonly ascii: string; readonly unicode: string }
  | { readonly kind: "lexicon"; readonly name: LexiconName }
  /** Something may have changed the notation in a way that could not be followed. */
  | { readonly kind: "unknown"; readonly reason: string };

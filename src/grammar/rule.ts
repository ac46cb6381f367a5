export type Fixity = "infix" | "prefix" | "suffix" | "closefix" | "binder";
export type Associativity = "left" | "right" | "none";

/** A run of terms between two tokens, which stands for nested `cons` ending in `nil`. */
export interface ListElement {
  readonly kind: "list";
  readonly separator: string;
  readonly cons: string;
  readonly nil: string;
}

/** A piece of a rule. `space` and `break` are layout, and the parser passes over them. */
export type Element =
  | { readonly kind: "token"; readonly text: string }
  | { readonly kind: "term" }
  | ListElement
  | { readonly kind: "space" }
  | { readonly kind: "break"; readonly width: number };

/** When a kernel term that uses the rule is shown in parentheses that it does not need. */
export const PAREN_STYLES = [
  "if-needed",
  "always",
  "not-even-as-argument",
  "around-other-name",
  "around-other-level",
  "unless-top",
  "unless-top-or-bracketed",
] as const;
export type ParenStyle = (typeof PAREN_STYLES)[number];

/** One way to write `name`. The outer operands of an infix, prefix or suffix are implied. */
export interface Rule {
  readonly name: string;
  readonly fixity: Fixity;
  /** A higher level binds tighter. It is 0 for a binder, and unused for a closefix. */
  readonly level: number;
  /** `none` unless the rule is an infix. */
  readonly assoc: Associativity;
  readonly elements: readonly Element[];
  /** Makes a prefix rule take alternatives with this token between them, as `case` does. */
  readonly alternatives?: string;
  readonly parens: ParenStyle;
  /** The theory, or `file:line`, that declared the rule. */
  readonly origin?: string;
}

/** An infix of the type language: `token` stands for the type operator `name`. */
export interface TypeInfix {
  readonly name: string;
  readonly token: string;
  readonly level: number;
  readonly assoc: Associativity;
  readonly origin?: string;
}

/** The levels of the two operators that have no rule. */
export const APPLICATION_LEVEL = 2000;
export const ANNOTATION_LEVEL = 899;

export function tokensOf(rule: Rule): string[] {
  const tokens: string[] = [];
  for (const element of rule.elements) if (element.kind === "token") tokens.push(element.text);
  return tokens;
}

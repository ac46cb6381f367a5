// The syntax tree. It keeps every token of the text, and each comment hangs on a token.
// Lists, applications and runs of operators of one level are flat, so their length costs no depth.
import type { ListElement, Rule, TypeInfix } from "../grammar/rule.ts";
import type { Span } from "./diagnostic.ts";

export interface Comment extends Span {
  readonly text: string;
  /** Line breaks between the comment and whatever is before it, and after it. */
  readonly breaksBefore: number;
  readonly breaksAfter: number;
}

/** A token that was built rather than read has the span -1 to -1. */
export interface Token extends Span {
  readonly kind: "token";
  readonly text: string;
  /** Line breaks between the token and the token or comment before it. */
  readonly breaksBefore: number;
  /** Comments that lead up to the token. */
  readonly before?: readonly Comment[];
  /** Comments that end the token's line, and for the last token all that follow it. */
  readonly after?: readonly Comment[];
  /** What the token stands for, where that is known. A backend may colour it. */
  readonly role?: "free" | "bound" | "constant" | "literal" | "field" | "type";
}

export type Term =
  | Name
  | Numeral
  | Decimal
  | StringLiteral
  | Character
  | Antiquotation
  | Application
  | Infix
  | Prefix
  | Suffix
  | Closefix
  | Case
  | Binder
  | Annotated
  | Itself
  | Parenthesized;

/** `x`, `$+`, `(+)`, `list$MAP` or `$var$(a b)`. */
export interface Name {
  readonly kind: "name";
  readonly name: string;
  readonly theory?: string;
  readonly token: Token;
  /** The parentheses of `(+)`. */
  readonly escape?: readonly [Token, Token];
}

export interface Numeral {
  readonly kind: "numeral";
  readonly value: bigint;
  readonly suffix?: string;
  readonly token: Token;
}

/** `digits` divided by ten to the power `places`. */
export interface Decimal {
  readonly kind: "decimal";
  readonly digits: bigint;
  readonly places: number;
  readonly token: Token;
}

export interface StringLiteral {
  readonly kind: "string";
  /** The opening delimiter. */
  readonly delimiter: string;
  /** One code unit for each byte, as HOL's characters are bytes. */
  readonly value: string;
  readonly token: Token;
}

export interface Character {
  readonly kind: "character";
  readonly code: number;
  readonly token: Token;
}

/** `^name` or `^(…)`, in a term or in a type. `source` is the ML after the caret. */
export interface Antiquotation {
  readonly kind: "antiquotation";
  readonly source: string;
  readonly token: Token;
}

export interface Application {
  readonly kind: "application";
  readonly head: Term;
  readonly args: readonly Term[];
}

/** The terms of a rule's list. One more separator may follow the last of them. */
export interface Items {
  readonly kind: "items";
  readonly element: ListElement;
  readonly items: readonly Term[];
  readonly separators: readonly Token[];
}

/** One use of a rule: a part for each of its tokens, terms and lists, in the rule's order. */
export interface Operator {
  readonly rule: Rule;
  readonly parts: readonly (Token | Term | Items)[];
}

/** Operands with an operator between each two. The operators share a level and associativity. */
export interface Infix {
  readonly kind: "infix";
  readonly operands: readonly Term[];
  readonly operators: readonly Operator[];
}

/** `¬p`, and also `if … then … else operand` and `let … in operand`. */
export interface Prefix {
  readonly kind: "prefix";
  readonly operator: Operator;
  readonly operand: Term;
}

export interface Suffix {
  readonly kind: "suffix";
  readonly operand: Term;
  readonly operator: Operator;
}

/** `[a; b]`, `{x | p x}`, `<| … |>`, `do … od` or `()`. */
export interface Closefix {
  readonly kind: "closefix";
  readonly operator: Operator;
}

/**
 * A rule with alternatives. The operator is `case subject of`, and an arm is any term: usually
 * the infix `pattern => result`, or a pattern alone that shares the result of the next arm.
 */
export interface Case {
  readonly kind: "case";
  readonly operator: Operator;
  readonly arms: readonly Arm[];
}

export interface Arm {
  /** Only the first arm may lack it. */
  readonly bar?: Token;
  readonly term: Term;
}

export interface Binder {
  readonly kind: "binder";
  readonly rule: Rule;
  readonly token: Token;
  readonly bindings: readonly Binding[];
  readonly dot: Token;
  readonly body: Term;
}

export interface Annotated {
  readonly kind: "annotated";
  readonly term: Term;
  readonly colon: Token;
  readonly type: TypeTree;
}

/** `:ty` with nothing before it, as in `(:α)`: the one value of the type `ty itself`. */
export interface Itself {
  readonly kind: "itself";
  readonly colon: Token;
  readonly type: TypeTree;
}

export interface Parenthesized {
  readonly kind: "parenthesized";
  readonly open: Token;
  readonly term: Term;
  readonly close: Token;
}

/** What stands between a binder and its dot. */
export type Binding =
  Name | Antiquotation | BindingGroup | BindingTuple | TypedBinding | RestrictedBindings;

export interface BindingGroup {
  readonly kind: "binding-group";
  readonly open: Token;
  readonly bindings: readonly Binding[];
  readonly close: Token;
}

/** `x,y,z`, which pairs to the right. Its parentheses are a group around it. */
export interface BindingTuple {
  readonly kind: "binding-tuple";
  readonly bindings: readonly Binding[];
  readonly commas: readonly Token[];
}

export interface TypedBinding {
  readonly kind: "typed-binding";
  readonly binding: Binding;
  readonly colon: Token;
  readonly type: TypeTree;
}

/** `x y::set`, which restricts each of them. */
export interface RestrictedBindings {
  readonly kind: "restricted-bindings";
  readonly bindings: readonly Binding[];
  readonly token: Token;
  readonly set: Term;
}

export type TypeTree =
  TypeVariable | TypeNumeral | TypeApplication | TypeChain | ArrayType | TypeGroup | Antiquotation;

/** `name` is in ASCII, with its quote: `α` is `'a`. */
export interface TypeVariable {
  readonly kind: "type-variable";
  readonly name: string;
  readonly token: Token;
}

/** The `32` of `bool[32]`. */
export interface TypeNumeral {
  readonly kind: "type-numeral";
  readonly value: bigint;
  readonly token: Token;
}

/** `num`, `α list` or `(α, β) fmap`. Several arguments are one group: see `typeArguments`. */
export interface TypeApplication {
  readonly kind: "type-application";
  readonly argument?: TypeTree;
  readonly name: string;
  readonly theory?: string;
  readonly token: Token;
}

/** Types with an infix between each two. The infixes share a level and associativity. */
export interface TypeChain {
  readonly kind: "type-chain";
  readonly operands: readonly TypeTree[];
  readonly operators: readonly { readonly infix: TypeInfix; readonly token: Token }[];
}

export interface ArrayType {
  readonly kind: "array-type";
  readonly element: TypeTree;
  readonly open: Token;
  readonly index: TypeTree;
  readonly close: Token;
}

/** Types in parentheses. There are several only as the argument of an application. */
export interface TypeGroup {
  readonly kind: "type-group";
  readonly open: Token;
  readonly types: readonly TypeTree[];
  readonly commas: readonly Token[];
  readonly close: Token;
}

/** The body of a `Datatype` block. One more semicolon may follow the last declaration. */
export interface Datatypes {
  readonly kind: "datatypes";
  readonly declarations: readonly DatatypeDeclaration[];
  readonly semicolons: readonly Token[];
}

export interface DatatypeDeclaration {
  readonly kind: "datatype";
  readonly name: Name;
  readonly equals: Token;
  readonly form: Constructors | RecordType;
}

export interface Constructors {
  readonly kind: "constructors";
  readonly constructors: readonly Constructor[];
}

export interface Constructor {
  readonly kind: "constructor";
  readonly bar?: Token;
  readonly name: Name;
  readonly args: readonly TypeTree[];
  /** In the older syntax, the `of` or `=>` before each argument. Otherwise empty. */
  readonly links: readonly Token[];
}

export interface RecordType {
  readonly kind: "record-type";
  readonly open: Token;
  readonly fields: readonly Field[];
  readonly semicolons: readonly Token[];
  readonly close: Token;
}

export interface Field {
  readonly kind: "field";
  readonly name: Name;
  readonly colon: Token;
  readonly type: TypeTree;
}

/** The body of an `Inductive` block. Without labels it is one rule: the whole conjunction. */
export interface InductiveRules {
  readonly kind: "rules";
  readonly rules: readonly LabelledRule[];
}

export interface LabelledRule {
  readonly kind: "rule";
  /** All of `[~name[simp]:]`. */
  readonly label?: Token;
  readonly term: Term;
  /** Older versions of HOL4 wanted a `∧` before each label but the first. */
  readonly conjunction?: Token;
}

/** What a quotation can hold. */
export type Root = Term | TypeTree | Datatypes | InductiveRules;

export type Node =
  | Root
  | Items
  | Binding
  | DatatypeDeclaration
  | Constructors
  | Constructor
  | RecordType
  | Field
  | LabelledRule;

export function typeArguments({ argument }: TypeApplication): readonly TypeTree[] {
  if (argument === undefined) return [];
  return argument.kind === "type-group" ? argument.types : [argument];
}

export function withoutParentheses(term: Term): Term {
  while (term.kind === "parenthesized") term = term.term;
  return term;
}

/** The terms and lists that an operator encloses. */
export function slotsOf({ parts }: Operator): (Term | Items)[] {
  return parts.filter((part) => part.kind !== "token");
}

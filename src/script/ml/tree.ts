import type { Span } from "../../syntax/diagnostic.ts";

/** `Q.SPEC` has the `structure` `Q`. An infix after `op` is a plain name. */
export interface Name extends Span {
  readonly kind: "name";
  readonly name: string;
  readonly structure?: string;
}

/** `‘…’` is text for a function to parse, `“…”` a term, and `“:…”` a type. */
export interface Quotation extends Span {
  readonly kind: "quotation";
  readonly form: "text" | "term" | "type";
  /** What stands between the quotation marks, without the colon of a `type`. */
  readonly body: Span;
}

export type Literal = Span &
  (
    | { readonly kind: "string" | "character"; readonly value: string }
    | { readonly kind: "number"; readonly value: number }
  );

/** A chain nests as deep as it is long, so it is walked by `foldChain`. */
export interface Infix extends Span {
  readonly kind: "infix";
  readonly operator: Name;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Field<T> {
  readonly label: string;
  readonly value: T;
}

/** Parentheses and type annotations leave no trace. `()` is the empty tuple. */
export type Expression =
  | Name
  | Quotation
  | Literal
  | Infix
  | (Span &
      (
        | { readonly kind: "apply"; readonly fn: Expression; readonly args: readonly Expression[] }
        | {
            readonly kind: "list" | "tuple" | "sequence" | "andalso" | "orelse";
            readonly items: readonly Expression[];
          }
        | { readonly kind: "record"; readonly fields: readonly Field<Expression>[] }
        /** `#1` or `#label`. */
        | { readonly kind: "selector"; readonly label: string }
        /** A `case` is read as one of these, applied. */
        | { readonly kind: "fn"; readonly arms: readonly Arm[] }
        | { readonly kind: "handle"; readonly body: Expression; readonly arms: readonly Arm[] }
        | {
            readonly kind: "let";
            readonly declarations: readonly Declaration[];
            readonly body: Expression;
          }
        | {
            readonly kind: "if";
            readonly condition: Expression;
            readonly consequent: Expression;
            readonly alternative: Expression;
          }
        | { readonly kind: "raise"; readonly exception: Expression }
      ));

export interface Arm {
  readonly pattern: Pattern;
  readonly body: Expression;
}

export type Pattern =
  | Literal
  | (Span &
      (
        | { readonly kind: "wildcard" }
        /** A constructor with no argument, such as `NONE`, looks the same. */
        | { readonly kind: "variable"; readonly name: string }
        | { readonly kind: "constructed"; readonly name: string; readonly argument: Pattern }
        /** `name as pattern`. */
        | { readonly kind: "layered"; readonly name: string; readonly pattern: Pattern }
        | { readonly kind: "cons"; readonly head: Pattern; readonly tail: Pattern }
        | { readonly kind: "tuple" | "list"; readonly items: readonly Pattern[] }
        /** It matches a record with further fields too, whether or not it ends in `...`. */
        | { readonly kind: "record"; readonly fields: readonly Field<Pattern>[] }
      ));

/** `fun f x = e` is read as a `recursive` `val f = fn x => e`, and `val … and …` as a tuple. */
export type Declaration = Span &
  (
    | {
        readonly kind: "val";
        readonly pattern: Pattern;
        readonly value: Expression;
        readonly recursive: boolean;
      }
    | { readonly kind: "open"; readonly structures: readonly Name[] }
    | { readonly kind: "expression"; readonly value: Expression }
  );

export function namesIn(pattern: Pattern): string[] {
  switch (pattern.kind) {
    case "variable":
      return [pattern.name];
    case "constructed":
      return namesIn(pattern.argument);
    case "layered":
      return [pattern.name, ...namesIn(pattern.pattern)];
    case "cons":
      return [pattern.head, pattern.tail].flatMap(namesIn);
    case "record":
      return pattern.fields.flatMap(({ value }) => namesIn(value));
    case "tuple":
    case "list":
      return pattern.items.flatMap(namesIn);
    default:
      return [];
  }
}

/** The value of a chain of infixes, whose operands are taken from left to right. */
export function foldChain<Value>(
  chain: Expression,
  valueOf: (operand: Expression) => Value,
  combine: (link: Infix, left: Value, right: Value) => Value,
): Value {
  const open: { link: Infix; left?: Value }[] = [];
  for (let next = chain; ;) {
    for (; next.kind === "infix"; next = next.left) open.push({ link: next });
    let value = valueOf(next);
    let top = open.pop();
    for (; top?.left !== undefined; top = open.pop()) value = combine(top.link, top.left, value);
    if (top === undefined) return value;
    open.push({ link: top.link, left: value });
    next = top.link.right;
  }
}

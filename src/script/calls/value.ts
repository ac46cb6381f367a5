import type { Term, Type } from "../../kernel/index.ts";
import type { Span } from "../../syntax/diagnostic.ts";
import type { Expression, Name, Quotation } from "../ml/tree.ts";
import { Variables } from "../ml/variables.ts";
import type { SourceFile } from "../source-file.ts";

/** As much of an ML value as can be told without running the script. */
export type Value =
  | { readonly kind: "string" | "character"; readonly value: string }
  | { readonly kind: "number"; readonly value: number }
  | QuotationValue
  /** A term or type that running code has made, and a text that identifies it. */
  | { readonly kind: "made"; readonly value: Term | Type; readonly text: string }
  | { readonly kind: "list" | "tuple"; readonly items: readonly Value[] }
  | { readonly kind: "record"; readonly fields: ReadonlyMap<string, Value> }
  /** A name that the file does not define, with its arguments so far: `NONE`, `Infixl 500`. */
  | { readonly kind: "named"; readonly name: string; readonly args: readonly Value[] }
  | { readonly kind: "closure"; readonly fn: Expression & { kind: "fn" }; readonly scope: Scope }
  /** A function that could not be read, with the watched functions that it may call. */
  | { readonly kind: "opaque"; readonly reaches: readonly string[] }
  | { readonly kind: "unknown" };

export interface QuotationValue {
  readonly kind: "quotation";
  readonly form: Quotation["form"];
  /** Where it stands, which is where its antiquotations get their values. */
  readonly scope: Scope;
  readonly body: Span;
}

/** A call of a watched function. */
export interface Call {
  /** Without a structure or `temp_` in front. */
  readonly name: string;
  readonly temporary: boolean;
  /** Missing when it cannot be told with what, how often or whether the function is called. */
  readonly args?: readonly Value[];
}

/** The top level of the file that an expression stands in. */
export interface TopLevel {
  readonly file: SourceFile;
  /** What a declaration before `name`, a library or HOL4 itself has bound it to. */
  lookUp(name: Name): Value | undefined;
  /** The value of the expression at `code`. Any calls that it makes are passed over. */
  valueAt(code: Span, locals?: Scope["locals"]): Value;
  /** The watched functions that `code` names, itself or through abbreviations. */
  reachedBy(code: Span): readonly string[];
}

export interface Scope {
  readonly top: TopLevel;
  readonly locals: Variables<Value>;
}

/** A part of a value, which may be missing. The functions below take values apart without failing. */
export type Maybe = Value | undefined;

export const UNKNOWN: Value = { kind: "unknown" };

export function stringOf(value: Maybe): string | undefined {
  return value?.kind === "string" || value?.kind === "character" ? value.value : undefined;
}

export function numberOf(value: Maybe): number | undefined {
  return value?.kind === "number" ? value.value : undefined;
}

export function itemsOf(value: Maybe): readonly Value[] | undefined {
  return value?.kind === "list" || value?.kind === "tuple" ? value.items : undefined;
}

export function fieldOf(value: Maybe, label: string): Maybe {
  return value?.kind === "record" ? value.fields.get(label) : undefined;
}

export const first = (tuple: Maybe): Maybe => itemsOf(tuple)?.[0];
export const second = (tuple: Maybe): Maybe => itemsOf(tuple)?.[1];
export const third = (tuple: Maybe): Maybe => itemsOf(tuple)?.[2];

export function stringField(record: Maybe, label: string): string | undefined {
  return stringOf(fieldOf(record, label));
}

/** The string of `SOME "…"`. */
export function optionalString(option: Maybe): string | undefined {
  return stringOf(constructorOf(option)[1]);
}

/** The HOL text of a block, which HOL4 makes into a quotation. */
export function quotationAt(body: Span, top: TopLevel, form: Quotation["form"] = "text"): Value {
  return { kind: "quotation", form, body, scope: { top, locals: new Variables() } };
}

export function quotedText(value: Maybe): string | undefined {
  if (value?.kind === "made") return value.text;
  return value?.kind === "quotation" ? value.scope.top.file.slice(value.body) : undefined;
}

/** The name of a constructor, and its argument if it has one. */
export function constructorOf(value: Maybe): [name?: string, argument?: Value] {
  return value?.kind === "named" ? [value.name, value.args.at(0)] : [];
}

/** `convert` of each item of a list, unless it fails on one. */
export function everyItem<T>(
  list: Maybe,
  convert: (item: Value) => T | undefined,
): T[] | undefined {
  const converted = itemsOf(list)?.map(convert);
  return converted?.every((item) => item !== undefined) ? converted : undefined;
}

// The names that HOL text declares, told from its shape alone. An ancestor is never parsed.

import { withoutComments } from "../ml/skip.ts";

const TYPE_NAME = /(?:^|;)\s*(?:\([^()]*\)\s*|'\w+\s+)?([^\s;=|()]+)\s*=(?![>=])/g;
const CONSTRUCTOR = /(?:=(?!>)|(?<!<)\|(?!>))\s*(\p{L}[\p{L}\p{N}_']*)/gu;
const FIELD = /([\w']+)\s*:/g;
const QUANTIFIERS = /^[\s(]*(?:[!∀][^.]*\.[\s(]*)*/;
const HEAD = /^\$?([\p{L}_][\p{L}\p{N}_']*|[^\s\p{L}\p{N}(),:]+)/u;

/** The types of a `Datatype` body. */
export function datatypeNames(body: string): string[] {
  return Array.from(withoutComments(body).matchAll(TYPE_NAME), ([, name]) => name);
}

/** The constant of a defining equation in which it comes first: `∀x y. $<+> x y = …`. */
export function definedName(equation: string): string | undefined {
  return HEAD.exec(withoutComments(equation).replace(QUANTIFIERS, ""))?.[1];
}

export function fieldNames(body: string): string[] {
  return Array.from(withoutComments(body).matchAll(FIELD), ([, name]) => name);
}

/** The constructors of a `Datatype` body. */
export function constructorNames(body: string): string[] {
  return Array.from(withoutComments(body).matchAll(CONSTRUCTOR), ([, name]) => name);
}

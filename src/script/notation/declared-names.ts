// The names that HOL text declares, told from its shape alone. An ancestor is never parsed.

import { withoutComments } from "../ml/skip.ts";

const TYPE_NAME = /(?:^|;)\s*(?:\([^()]*\)\s*|'\w+\s+)?([^\s;=|()]+)\s*=(?![>=])/g;
const CONSTRUCTOR = /(?:=(?!>)|(?<!<)\|(?!>))\s*(\p{L}[\p{L}\p{N}_']*)|([\w']+)\s*:/gu;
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

/** The constructors and fields of a `Datatype` body. */
export function constructorNames(body: string): string[] {
  return Array.from(withoutComments(body).matchAll(CONSTRUCTOR), ([, one, field]) => one ?? field);
}

/** The functions of a `Definition` body, but for infixes. */
export function clauseHeads(body: string): string[] {
  const clauses = conjunctsOf(withoutComments(body));
  const heads = clauses.filter((clause) => /[=⇔]/.test(clause)).map(definedName);
  // What follows `⇔` may be a conjunction of equations, which are not clauses.
  const isPredicate = /⇔|<=>/.test(clauses[0]) && !clauses[0].trimStart().startsWith("(");
  return [...new Set(isPredicate ? heads.slice(0, 1) : heads)].filter((name) => name !== undefined);
}

/** The relations of an `Inductive` body, but for infixes. */
export function ruleHeads(body: string): string[] {
  const labelled = withoutComments(body).split(/^\[.*:\]/m);
  const rules = labelled.length > 1 ? labelled : conjunctsOf(labelled[0]);
  const heads = rules.map((rule) => definedName(rule.split(/==>|⇒/).at(-1) ?? ""));
  return [...new Set(heads)].filter((name) => name !== undefined);
}

/** The pieces of `text` between the `∧`s that are in no parentheses. */
function conjunctsOf(text: string): string[] {
  const pieces: string[] = [];
  let [start, depth] = [0, 0];
  for (const { 0: mark, index } of text.matchAll(/[()∧]|\/\\/g)) {
    if (mark === "(") depth++;
    else if (mark === ")") depth--;
    else if (depth === 0) {
      pieces.push(text.slice(start, index));
      start = index + mark.length;
    }
  }
  return [...pieces, text.slice(start)];
}

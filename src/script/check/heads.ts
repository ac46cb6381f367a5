import { definedNames } from "../../elaborate/definition.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import type { Span } from "../../syntax/diagnostic.ts";
import { parseRules, parseTerm } from "../../syntax/parse.ts";
import { definedName } from "../notation/declared-names.ts";
import type { SourceFile } from "../source-file.ts";

export type Form = "clauses" | "rules";

const FIRST_LABEL = /^\s*\[.*:\]/;

/** The names that a text would have defined. If it does not even parse, only the first can be told. */
export function headsIn(file: SourceFile, body: Span, form: Form, grammar: Grammar): string[] {
  const { tree } = (form === "rules" ? parseRules : parseTerm)(file.text, grammar, body);
  if (tree !== undefined) return definedNames(tree);
  const first = definedName(file.slice(body).replace(FIRST_LABEL, ""));
  return first === undefined || first === "^" ? [] : [first];
}

// HOL Light's lexical rules. They need no table: a token is as long as its characters allow.
import type { TokenType } from "chevrotain";
import type { Grammar } from "../grammar/grammar.ts";
import { Role } from "./vocabulary.ts";

const PLAIN = String.raw`(?:[\w']+|[\\!@#$%^&*+|<=>/?~.:-]+)`;

/** A decimal such as `#1.5`, separators, or words and symbols that `_` joins, as in `<=_c`. */
const TOKEN = new RegExp(String.raw`#\d+\.\d+|[,;]+|${PLAIN}(?:_+${PLAIN}?)*|[^]`, "uy");

export function endOfHolLightToken(run: string, at: number): number {
  TOKEN.lastIndex = at;
  return TOKEN.test(run) ? TOKEN.lastIndex : run.length;
}

/** A type variable has no quote: it is a name such as `A` that is no type. */
export function holLightTypeRole(text: string, grammar: Grammar): TokenType {
  if (/^\d+$/.test(text)) return Role.TypeNumeral;
  if (!/^[\w']/.test(text)) return Role.Name;
  return /^[A-Z']/.test(text) && !grammar.tables.typeNames.has(text)
    ? Role.TypeVariable
    : Role.TypeName;
}

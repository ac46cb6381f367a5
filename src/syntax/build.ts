// Makers of trees that come from no text. They need no parentheses: the printer adds those.
import { CharClass, classOf } from "../grammar/characters.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { Keywords } from "../grammar/keywords.ts";
import type { ListElement, Rule } from "../grammar/rule.ts";
import { appended } from "./appended.ts";
import { ESCAPES, nameOf } from "./leaves.ts";
import { CLOSING_QUOTES } from "./skip.ts";
import { endOfToken } from "./term-tokens.ts";
import type { Character, Items, Name, Operator, StringLiteral, Term, Token } from "./tree.ts";

export function token(text: string, role?: Token["role"]): Token {
  return { kind: "token", text, start: -1, end: -1, breaksBefore: 0, role };
}

/** The name, written so that it reads back: `x`, `$+` or `$var$(two words)`. */
export function name(grammar: Grammar, text: string, role?: Token["role"]): Name {
  return { kind: "name", name: text, token: token(spell(text, Keywords.of(grammar)), role) };
}

function spell(text: string, keywords: Keywords): string {
  const isKeyword = keywords.get(text) !== undefined;
  if (!isKeyword && /^[A-Za-z_]\w*'*$/.test(text)) return text;
  const first = classOf(text.codePointAt(0) ?? 32);
  const isOneToken =
    (first & (CharClass.Space | CharClass.Digit | CharClass.Stray)) === 0 &&
    (first !== CharClass.Other || isKeyword) &&
    !/[\s"$]|\(\*|\^[A-Za-z(]/.test(text) &&
    endOfToken(text, 0, keywords) === text.length &&
    nameOf(token(text)).name === text;
  if (isOneToken) return isKeyword ? `$${text}` : text;
  const escaped = text.replace(/[\\)]/g, "\\$&").replaceAll("\n", "\\n").replaceAll("\t", "\\t");
  // `\z` stands for nothing. It keeps a star from opening or closing a comment.
  return `$var$(${escaped.replace(/(?<=^|\()(?=\*)|(?<=\*)$/g, "\\z")})`;
}

export function qualifiedName(theory: string, text: string): Name {
  return { kind: "name", name: text, theory, token: token(`${theory}$${text}`, "constant") };
}

/** `slots` has a term for each of the rule's terms, and an array for each of its lists. */
export function operator(rule: Rule, slots: readonly (Term | readonly Term[])[] = []): Operator {
  let parts: Operator["parts"][number][] = [];
  let next = 0;
  for (const element of rule.elements) {
    if (element.kind === "token") parts = appended(parts, token(element.text));
    else if (element.kind === "term") parts = appended(parts, slots[next++] as Term);
    else if (element.kind === "list")
      parts = appended(parts, items(element, slots[next++] as Term[]));
  }
  return { rule, parts };
}

function items(element: ListElement, terms: readonly Term[]): Items {
  const separators = terms.slice(1).map(() => token(element.separator));
  return { kind: "items", element, items: terms, separators };
}

export function parenthesized(term: Term): Term {
  return { kind: "parenthesized", open: token("("), term, close: token(")") };
}

/** `value` has one code unit for each byte. */
export function stringLiteral(value: string, delimiter = '"'): StringLiteral {
  const text = delimiter + escapeBytes(value) + CLOSING_QUOTES[delimiter];
  return { kind: "string", delimiter, value, token: token(text, "literal") };
}

export function character(code: number): Character {
  return {
    kind: "character",
    code,
    token: token(`#"${escapeBytes(String.fromCharCode(code))}"`, "literal"),
  };
}

function escapeBytes(bytes: string): string {
  return bytes.replace(/[^ -~]|["\\]/g, (byte) => {
    for (const [letter, meant] of ESCAPES) if (meant === byte) return `\\${letter}`;
    const code = byte.charCodeAt(0);
    return code < 32 ? `\\^${String.fromCharCode(code + 64)}` : `\\${code}`;
  });
}

// What the text of a single token stands for.
import { DOLLAR, PRIME } from "../grammar/characters.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { SourceError } from "./diagnostic.ts";
import { misplaced } from "./messages.ts";
import type { Antiquotation, Name, Term, Token, TypeApplication, TypeTree } from "./tree.ts";

export const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const MOST_PRIMES = 10_000;

export function nameOf(token: Token): Name {
  const { text } = token;
  // Nearly every name is its own text, and a loop sees that sooner than the searches below.
  if (isPlainName(text)) return { kind: "name", name: text, token };
  if (!text.includes("$")) return { kind: "name", name: expandPrimes(text), token };
  const quoted = /^\$?\$var\$\((.*)\)$/.exec(text);
  if (quoted !== null) return { kind: "name", name: unquoteName(quoted[1]), token };
  if (/^\$+$/.test(text)) return { kind: "name", name: text, token };
  if (text.startsWith("$")) return { kind: "name", name: expandPrimes(text.slice(1)), token };
  return { kind: "name", ...qualified(text), token };
}

function isPlainName(text: string): boolean {
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) === DOLLAR) return false;
  return text.length < "x'3'".length || text.charCodeAt(text.length - 1) !== PRIME;
}

function qualified(text: string): { name: string; theory?: string } {
  const dollar = text.indexOf("$");
  if (dollar < 0) return { name: text };
  return { name: text.slice(dollar + 1), theory: text.slice(0, dollar) };
}

/** `x'3'` and `x'³'` are `x'''`. */
function expandPrimes(name: string): string {
  if (!name.endsWith("'")) return name;
  return name.replace(/(?<=.)'([1-9]\d*|[⁰¹²³⁴-⁹]+)'$/, (whole, digits: string) => {
    const count = Number(digits.replace(/\D/g, (digit) => String(SUPERSCRIPTS.indexOf(digit))));
    return count > MOST_PRIMES ? whole : "'".repeat(count);
  });
}

function unquoteName(inner: string): string {
  return inner.replace(/\\(\d{3}|.)/g, (_, code: string) => {
    if (code.length === 3) return String.fromCharCode(Number(code));
    return code === "z" ? "" : (ESCAPES.get(code) ?? code);
  });
}

export function antiquotationOf(token: Token): Antiquotation {
  return { kind: "antiquotation", source: token.text.slice(1), token };
}

export function literalOf(token: Token, grammar: Grammar): Term {
  const { text } = token;
  if (text[0] >= "0" && text[0] <= "9") return numberOf(token, grammar);
  if (text[0] !== "#") {
    return { kind: "string", delimiter: text[0], value: bytesOf(text.slice(1, -1), token), token };
  }
  const bytes = bytesOf(text.slice(2, -1), token);
  if (bytes.length !== 1) throw new SourceError("a character literal must hold one byte", token);
  return { kind: "character", code: bytes.charCodeAt(0), token };
}

function numberOf(token: Token, grammar: Grammar): Term {
  if (/^\d+$/.test(token.text))
    return { kind: "numeral", value: BigInt(token.text), suffix: undefined, token };
  const text = token.text.replaceAll("_", "");
  const point = text.indexOf(".");
  if (point >= 0) {
    const digits = BigInt(text.replace(".", ""));
    return { kind: "decimal", digits, places: text.length - point - 1, token };
  }
  const [digits] = /^(?:0x[\da-fA-F]+|0b\d+|\d+)/.exec(text) ?? [text];
  if (/^0b.*[2-9]/.test(digits)) throw new SourceError("a binary digit is 0 or 1", token);
  const suffix = text.slice(digits.length) || undefined;
  if (suffix !== undefined && grammar.isFullyKnown && !grammar.tables.numeralForms.has(suffix)) {
    const message = `no theory in scope gives numerals the suffix \`${suffix}\``;
    throw new SourceError(message, token);
  }
  return { kind: "numeral", value: BigInt(digits), suffix, token };
}

export const ESCAPES: ReadonlyMap<string, string> = new Map(
  Array.from('abtnvfr"\\', (letter, i) => [letter, '\x07\b\t\n\v\f\r"\\'[i]]),
);

/** The bytes of a literal's inside, with ML's escapes read. */
function bytesOf(inside: string, token: Token): string {
  return inside.replace(/\\(\s+\\|\d{3}|u[\da-fA-F]{4}|\^[@-_]|[^])|[^ -~]/gu, (whole, code) => {
    if (typeof code !== "string") throw new SourceError(unprintable(whole), token);
    const byte = escapedByte(code);
    if (byte === undefined) throw new SourceError(`\`${whole}\` is not an escape`, token);
    return byte;
  });
}

function unprintable(character: string): string {
  if (character === "\n" || character === "\r") return "this string is not closed on its line";
  if (/\p{Cs}/u.test(character)) return misplaced(character.charCodeAt(0));
  const bytes = Array.from(new TextEncoder().encode(character), (byte) => String(byte));
  const escapes = bytes.map((byte) => `\\${byte.padStart(3, "0")}`).join("");
  return `a literal holds printable ASCII only: write \`${escapes}\` for \`${character}\``;
}

function escapedByte(code: string): string | undefined {
  if (code.length === 1) return "»›".includes(code) ? '"' : ESCAPES.get(code);
  if (/^\s/.test(code)) return "";
  if (code[0] === "^") return String.fromCharCode(code.charCodeAt(1) - 64);
  const value = code[0] === "u" ? parseInt(code.slice(1), 16) : Number(code);
  return value < 256 ? String.fromCharCode(value) : undefined;
}

export function typeVariableOf(token: Token): TypeTree {
  const { text } = token;
  const isGreek = /^[α-ω]$/.test(text);
  const name = isGreek ? `'${String.fromCharCode(text.charCodeAt(0) - 0x3b1 + 97)}` : text;
  return { kind: "type-variable", name, token };
}

export function typeApplicationOf(token: Token, argument?: TypeTree): TypeApplication {
  return { kind: "type-application", argument, ...qualified(token.text), token };
}

// Numerals at every type, decimal fractions, characters and strings.
import type { Const, Term } from "../../../kernel/index.ts";
import { character, stringLiteral, token } from "../../../syntax/build.ts";
import { isConstant } from "../../../terms/constants.ts";
import { destNumeral } from "../../../terms/numerals.ts";
import { destChar, destString } from "../../../terms/strings.ts";
import {
  DECIMAL_DIVISION,
  isIdentityInjection,
  NUMERAL_INJECTION,
  stringInjection,
} from "../../special-names.ts";
import type { Call, Form, Tree } from "../form.ts";
import type { Unparser } from "../unparser.ts";

/** Words from this value up are easier to read in hexadecimal. */
const LEAST_HEXADECIMAL = 0x10000n;

type Literal = Pick<Form, "typed"> & { readonly tree: Tree };

export function literal(call: Call, unparser: Unparser): Form | undefined {
  const { term, head } = call;
  if (head.kind !== "const" || term.variableBits !== 0) return undefined;
  const found = numeral(term, unparser) ?? decimal(term, unparser) ?? text(call, head, unparser);
  if (!found || !unparser.allows("literals")) return undefined;
  return { arity: call.args.length, typed: found.typed, build: () => found.tree };
}

/** A numeral, and the function that takes it from `num` to its type. */
function destInjected(term: Term): [value: bigint, injection: Const | undefined] | undefined {
  if (term.kind === "app" && term.rator.kind !== "const") return undefined;
  const natural = destNumeral(term);
  if (natural !== undefined) return [natural, undefined];
  if (term.kind !== "app" || term.rator.kind !== "const") return undefined;
  const value = destNumeral(term.rand);
  return value === undefined ? undefined : [value, term.rator];
}

function numeral(term: Term, unparser: Unparser): Literal | undefined {
  const parts = destInjected(term);
  if (!parts) return undefined;
  const [value, injection] = parts;
  const suffix = suffixFor(injection, unparser);
  if (suffix === undefined) return undefined;
  const isWord = injection !== undefined && isConstant(injection, "words", "n2w");
  const isHexadecimal = isWord && value >= LEAST_HEXADECIMAL;
  const digits = isHexadecimal ? `0x${value.toString(16).toUpperCase()}` : `${value}`;
  const typed: Tree = { kind: "numeral", value, suffix, token: token(digits + suffix, "literal") };
  const needsSuffix = !unparser.environment.scope
    .meanings(NUMERAL_INJECTION)
    .some(({ term }) => (injection ? term === injection : isIdentityInjection(term)));
  if (needsSuffix) return { tree: typed };
  const tree: Tree = { kind: "numeral", value, token: token(digits, "literal") };
  return injection?.constant.type.isPolymorphic ? { tree } : { tree, typed };
}

function suffixFor(injection: Const | undefined, { environment }: Unparser): string | undefined {
  for (const [suffix, name] of environment.grammar.tables.numeralForms) {
    if (name === injection?.constant.name) return suffix;
  }
  return undefined;
}

function decimal(term: Term, { environment }: Unparser): Literal | undefined {
  if (term.kind !== "app" || term.rator.kind !== "app") return undefined;
  const { rator: division, rand: above } = term.rator;
  if (!environment.scope.meanings(DECIMAL_DIVISION).some(({ term }) => term === division)) {
    return undefined;
  }
  const [digits, injection] = destInjected(above) ?? [];
  const [scale, sameInjection] = destInjected(term.rand) ?? [];
  if (digits === undefined || injection !== sameInjection || !/^10+$/.test(`${scale}`)) {
    return undefined;
  }
  if (!environment.scope.meanings(NUMERAL_INJECTION).some(({ term }) => term === injection)) {
    return undefined;
  }
  const places = `${scale}`.length - 1;
  const padded = `${digits}`.padStart(places + 1, "0");
  const written = `${padded.slice(0, -places)}.${padded.slice(-places)}`;
  return { tree: { kind: "decimal", digits, places, token: token(written, "literal") } };
}

function text({ term, name }: Call, head: Const, unparser: Unparser): Literal | undefined {
  const { theory } = head.constant;
  const code = theory === "string" ? destChar(term) : undefined;
  if (code !== undefined) return { tree: character(code) };
  const bytes = theory === "list" ? destString(term) : undefined;
  if (bytes !== undefined) return { tree: stringLiteral(bytes) };

  const { grammar, scope } = unparser.environment;
  if (term.kind !== "app" || term.rator !== head || grammar.tables.stringForms.size === 0) {
    return undefined;
  }
  for (const [delimiter, injection] of grammar.tables.stringForms) {
    if (injection !== name && injection !== head.constant.name) continue;
    if (unparser.symbols === "ascii" && delimiter !== '"') continue;
    const inside = destString(term.rand);
    if (inside !== undefined && scope.meanings(stringInjection(delimiter)).length > 0) {
      return { tree: stringLiteral(inside, delimiter) };
    }
  }
  return undefined;
}

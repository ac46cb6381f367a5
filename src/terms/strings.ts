/** HOL's characters are bytes. Here a string holds one in each code unit, as Latin-1 does. */
import { HolError, intern, mkApp, type Term, type Type } from "../kernel/index.ts";
import { argumentsOf, constantAt } from "./constants.ts";
import { destList, destListType, mkList } from "./lists.ts";
import { destNumeral, mkNumeral } from "./numerals.ts";
import type { Signature } from "./signature.ts";
import { typeArgumentsOf, typeNamed } from "./types.ts";

function charType(signature: Signature): Type {
  return typeNamed(signature, "string", "char");
}

export function mkChar(signature: Signature, code: number): Term {
  if (code > 255) throw new HolError("mk_char", `the code ${code} is above 255`);
  return mkApp(constantAt(signature, "string", "CHR"), mkNumeral(signature, BigInt(code)));
}

export function destChar(term: Term): number | undefined {
  const numeral = argumentsOf(term, "string", "CHR", 1)?.[0];
  const code = numeral && destNumeral(numeral);
  return code !== undefined && code < 256n ? Number(code) : undefined;
}

export function mkString(signature: Signature, bytes: string): Term {
  const made = new Map<string, Term>();
  const chars = Array.from(bytes, (byte) =>
    intern(made, byte, () => mkChar(signature, byte.charCodeAt(0))),
  );
  return mkList(signature, chars, charType(signature));
}

export function destString(term: Term): string | undefined {
  const element = destListType(term.type);
  const chars = element && typeArgumentsOf(element, "string", "char") && destList(term);
  if (!chars) return undefined;
  let bytes = "";
  for (const char of chars) {
    const code = destChar(char);
    if (code === undefined) return undefined;
    bytes += String.fromCharCode(code);
  }
  return bytes;
}

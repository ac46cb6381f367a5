import type { Symbols } from "../format/symbols.ts";

/** A kernel term has no symbols of its own to keep, so it takes the alphabet of its text. */
export function alphabetOf(text: string, symbols: Symbols): "ascii" | "unicode" {
  if (symbols !== "keep") return symbols;
  return /\P{ASCII}/u.test(text) ? "unicode" : "ascii";
}

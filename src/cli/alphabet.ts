import type { Symbols } from "../format/symbols.ts";

export type Alphabet = Exclude<Symbols, "keep">;

/** A kernel term has no symbols of its own to keep, so it takes the alphabet of its text. */
export function alphabetOf(text: string, symbols: Symbols): Alphabet {
  if (symbols !== "keep") return symbols;
  return /\P{ASCII}/u.test(text) ? "unicode" : "ascii";
}

/** Theorems are listed as HOL4 lists them, in Unicode, unless ASCII is asked for. */
export function listingAlphabet(symbols: Symbols): Alphabet {
  return symbols === "keep" ? "unicode" : symbols;
}

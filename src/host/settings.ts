import type { Parens } from "../format/parentheses.ts";
import type { Symbols } from "../format/symbols.ts";

export const SYMBOLS: readonly Symbols[] = ["keep", "ascii", "unicode"];
export const PARENS: readonly Parens[] = ["keep", "minimal"];

/** What a project can set once, for the command line and for its editors. */
export interface Settings {
  readonly width: number;
  readonly symbols: Symbols;
  readonly parens: Parens;
  /** Folders to search for ancestors. */
  readonly include: readonly string[];
}

export const DEFAULT_SETTINGS: Settings = {
  width: 80,
  symbols: "keep",
  parens: "keep",
  include: [],
};

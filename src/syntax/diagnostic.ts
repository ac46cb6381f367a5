/** A stretch of a text, as offsets in UTF-16 code units. `end` is just past it. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Something to tell the user about a place in their text. */
export interface Diagnostic extends Span {
  readonly severity: "error" | "warning";
  readonly message: string;
  /** Further lines, each of which may point at another place in the same text. */
  readonly notes?: readonly { readonly message: string; readonly span?: Span }[];
}

/** Thrown where work on a piece of text cannot go on. */
export class SourceError extends Error {
  readonly diagnostic: Diagnostic;

  constructor(message: string, { start, end }: Span, notes?: Diagnostic["notes"]) {
    super(message);
    this.name = "SourceError";
    this.diagnostic = { severity: "error", message, start, end, notes };
  }
}

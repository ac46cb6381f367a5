export interface HolOptions {
  /** The theories to stand on besides `hol`. They replace the header of any text that is given. */
  readonly ancestors?: readonly string[];
  /** Where theories are looked for and exported to. It is the working folder unless given. */
  readonly folder?: string;
  /** Further folders to search for ancestors. */
  readonly include?: readonly string[];
  /** A table that extends or replaces the grammar, as JSON text or as the value of that. */
  readonly grammar?: string | object;
  readonly dialect?: "hol4" | "hol-light";
  /** Is given tracing and other output, without a line end. It is `console.log` unless given. */
  readonly print?: (text: string) => void;
  /** It is `console.warn` unless given. */
  readonly warn?: (message: string) => void;
  /** Is asked now and then during long work, which ends in an `Interrupt` once this is true. */
  readonly interrupted?: () => boolean;
}

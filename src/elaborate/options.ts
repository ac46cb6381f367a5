import type { Term, Type, Var } from "../kernel/index.ts";
import { SourceError, type Diagnostic, type Span } from "../syntax/diagnostic.ts";
import type { Antiquotation } from "../syntax/tree.ts";

export interface TypeOptions {
  /** The value of the ML after a caret, or `undefined` if it cannot be known. */
  readonly antiquote?: (source: string, span: Span) => Term | Type | undefined;
  /** Takes precedence over the scope, for the types that a `Datatype` is still declaring. */
  readonly typeNamed?: (name: string, args: readonly Type[], theory?: string) => Type | undefined;
}

export interface TermOptions extends TypeOptions {
  readonly expected?: Type;
  /** Free variables whose types are known. They hide constants of the same names. */
  readonly context?: Iterable<Var>;
  /** Names that are variables here, even if they have meanings. */
  readonly hidden?: Iterable<string>;
  /** Hears at once of each name that is a free variable for want of any other meaning. */
  readonly onFree?: (name: string) => void;
  readonly warn?: (warning: Diagnostic) => void;
}

/** The term may well be right, but it holds an ML value that is out of reach. */
export class UnknownAntiquotation extends SourceError {
  constructor({ token }: Antiquotation) {
    const shown = token.text.length > 40 || token.text.includes("\n") ? "^(…)" : token.text;
    super(`the value of the antiquotation ${shown} is not known`, token);
    this.name = "UnknownAntiquotation";
  }
}

/** The fault lies in a name that is not that of any type, constant, constructor or field. */
export class UnknownName extends SourceError {
  readonly missing: string;

  constructor(missing: string, message: string, span: Span) {
    super(message, span);
    this.name = "UnknownName";
    this.missing = missing;
  }
}

export function antiquoted(tree: Antiquotation, { antiquote }: TypeOptions): Term | Type {
  const value = antiquote?.(tree.source, { start: tree.token.start + 1, end: tree.token.end });
  if (value === undefined) throw new UnknownAntiquotation(tree);
  return value;
}

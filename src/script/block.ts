import type { Diagnostic, Span } from "../syntax/diagnostic.ts";

/** A term file may hold bare terms. A script is ML with blocks in it. */
export type FileKind = "terms" | "script";

/** `simp`, or `induction=foo_ind`, between the brackets after a name. */
export interface Attribute {
  readonly key: string;
  readonly values: readonly string[];
}

export interface Label {
  readonly name: string;
  readonly nameSpan: Span;
  readonly attributes: readonly Attribute[];
}

/**
 * A piece of a file, from its keyword to its last character. A `body` is HOL text: all that lies
 * between the colon and the next keyword. A `proof`, `termination` or `code` is an ML expression.
 */
export type Block = Span &
  (
    | { readonly kind: "datatype"; readonly body: Span }
    | (Label & { readonly kind: "definition"; readonly body: Span; readonly termination?: Span })
    | (Label & { readonly kind: "inductive" | "coinductive"; readonly body: Span })
    /** `Theorem` or `Triviality`. The latter has the attribute `local`. */
    | (Label & {
        readonly kind: "theorem";
        readonly body: Span;
        readonly proofAttributes: readonly Attribute[];
        readonly proof: Span;
      })
    /** `Theorem name = code`, `Overload name = code` and `Type name = code`. */
    | (Label & { readonly kind: "derived-theorem" | "overload" | "type"; readonly code: Span })
    | (Label & { readonly kind: "resume"; readonly proof: Span })
    | (Label & { readonly kind: "finalise" | "quote" })
    /** One ML declaration or bare expression. `local` and `struct` are seen through. */
    | { readonly kind: "ml" }
    | { readonly kind: "term"; readonly body: Span }
    /** A block that lacks a part, or ML in which a comment, string or quotation never closes. */
    | { readonly kind: "malformed"; readonly keyword?: string; readonly error: Diagnostic }
  );

/** `Theorem name = code`, `Overload name = code` or `Type name = code`. */
export type CodeBlock = Extract<Block, { code: Span }>;

export type BlockOf<Kind extends Block["kind"]> = Block & { readonly kind: Kind };

/** A theory or an ML library that a file names. */
export interface Import extends Span {
  readonly kind: "theory" | "library";
  /** A theory's name has no `Theory` after it. */
  readonly name: string;
  readonly ignoreGrammar: boolean;
}

export interface Header {
  /** `Theory name`, or the older `open …` and `new_theory "name"`, or neither. */
  readonly style: "theory" | "open" | "none";
  readonly name?: string;
  readonly bare: boolean;
  /** The `Ancestors` and `Libs`, in order. */
  readonly listed: readonly Import[];
  /** What `open` declarations name, anywhere in the file. */
  readonly opened: readonly Import[];
}

export interface SplitFile {
  readonly header: Header;
  readonly blocks: readonly Block[];
}

export function hasAttribute({ attributes }: Pick<Label, "attributes">, key: string): boolean {
  return attributes.some((attribute) => attribute.key === key);
}

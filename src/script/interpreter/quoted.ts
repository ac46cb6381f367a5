import { elaborateTerm, elaborateType, type TermOptions } from "../../elaborate/elaborate.ts";
import type { Term, Type } from "../../kernel/index.ts";
import type { Span } from "../../syntax/diagnostic.ts";
import { parseTerm, parseType } from "../../syntax/parse.ts";
import { treeOf, type Context } from "../../theory/context.ts";
import type { Code } from "./code.ts";

/** HOL text that has not been read yet: a quotation, or the body of a block. */
export class Quoted {
  constructor(
    readonly code: Code,
    readonly span: Span,
    /** What its antiquotations stand for, and where warnings go. */
    readonly options: Pick<TermOptions, "antiquote" | "warn">,
  ) {}

  get text(): string {
    return this.code.text.slice(this.span.start, this.span.end);
  }

  term({ environment }: Context, options?: TermOptions): Term {
    return this.code.reading(() => {
      const tree = treeOf(parseTerm(this.code.text, environment.grammar, this.span));
      return elaborateTerm(tree, environment, { ...this.options, ...options });
    });
  }

  /** The colon that starts a quoted type may be there or not. */
  type({ environment }: Context): Type {
    const start = this.span.start + (/^\s*:/.exec(this.text)?.[0].length ?? 0);
    return this.code.reading(() => {
      const parsed = parseType(this.code.text, environment.grammar, { start, end: this.span.end });
      return elaborateType(treeOf(parsed), environment, this.options);
    });
  }
}

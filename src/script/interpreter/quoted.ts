import { elaborateTerm, elaborateType, type TermOptions } from "../../elaborate/elaborate.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import type { Term, Type } from "../../kernel/index.ts";
import type { Span } from "../../syntax/diagnostic.ts";
import { parseTerm, parseType, type Parsed } from "../../syntax/parse.ts";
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

  /** What `use` makes of its tree. A fault that either step finds is known to be in this text. */
  read<Tree, Result>(
    { environment }: Context,
    parse: (source: string, grammar: Grammar, span: Span) => Parsed<Tree>,
    use: (tree: Tree) => Result,
  ): Result {
    const { code, span } = this;
    return code.reading(() => use(treeOf(parse(code.text, environment.grammar, span))));
  }

  term(context: Context, options?: TermOptions): Term {
    return this.read(context, parseTerm, (tree) =>
      elaborateTerm(tree, context.environment, { ...this.options, ...options }),
    );
  }

  /** The colon that starts a quoted type may be there or not. */
  type(context: Context): Type {
    const start = this.span.start + (/^\s*:/.exec(this.text)?.[0].length ?? 0);
    const bare = new Quoted(this.code, { start, end: this.span.end }, this.options);
    return bare.read(context, parseType, (tree) =>
      elaborateType(tree, context.environment, this.options),
    );
  }
}

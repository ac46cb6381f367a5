import type { Grammar } from "../grammar/grammar.ts";
import { sameReading } from "../syntax/compare.ts";
import type { Diagnostic, Span } from "../syntax/diagnostic.ts";
import { parseDatatypes, parseRules, parseTerm } from "../syntax/parse.ts";
import type { Root } from "../syntax/tree.ts";
import { tokensIn } from "../syntax/walk.ts";
import { alignComments } from "./comment-columns.ts";
import { linesOf } from "./comments.ts";
import { printRoot, type QuotationKind } from "./layout/root.ts";
import { parenthesize, type Parens } from "./parentheses.ts";
import { render } from "./render.ts";
import { respell, type Symbols } from "./symbols.ts";
import { Writer } from "./writer.ts";

export interface QuotationOptions {
  readonly width: number;
  /** The column in which every line starts, except for a rule's label. */
  readonly indent: number;
  readonly symbols: Symbols;
  readonly parens: Parens;
}

const PARSERS = {
  term: parseTerm,
  theorem: parseTerm,
  definition: parseTerm,
  datatype: parseDatatypes,
  rules: parseRules,
};

/**
 * Lays out the quotation that fills `span`. The text has "\n" line ends and no final one.
 * It is returned only if it reads back as the same tree, with the same comments.
 */
export function formatQuotation(
  source: string,
  span: Span,
  kind: QuotationKind,
  grammar: Grammar,
  options: QuotationOptions,
): { text: string } | { errors: readonly Diagnostic[] } {
  const { tree, errors } = PARSERS[kind](source, grammar, span);
  if (tree === undefined) return { errors };
  const original = source.slice(span.start, span.end);
  const hasComments = original.includes("(*");
  const styled = restyle(tree, grammar, options);
  const doc = printRoot(new Writer(grammar, { comments: true }), styled, kind);
  let text = render(doc, options.width, options.indent);
  if (hasComments) text = alignComments(text, styled, options.width);

  // A rule's label is known by the line end before it.
  const fault = faultOf(tree, PARSERS[kind](`\n${text}`, grammar).tree, grammar, hasComments);
  if (fault === undefined) return { text };
  const start = span.end - original.trimStart().length;
  const message = `this is left as it was, because once formatted it ${fault}`;
  return { errors: [{ severity: "error", message, start, end: start + 1 }] };
}

/** Notation that the grammar lacks may need any pair of parentheses, and may claim any symbol. */
function restyle(tree: Root, grammar: Grammar, { symbols, parens }: QuotationOptions): Root {
  if (!grammar.isFullyKnown || (symbols === "keep" && parens === "keep")) return tree;
  return parenthesize(respell(tree, grammar, symbols), grammar, parens);
}

function faultOf(
  tree: Root,
  again: Root | undefined,
  grammar: Grammar,
  hasComments: boolean,
): string | undefined {
  if (again === undefined) return "would not parse";
  if (!sameReading(tree, again, grammar)) return "would be read differently";
  if (hasComments && commentsOf(tree) !== commentsOf(again)) return "would lose a comment";
  return undefined;
}

function commentsOf(tree: Root): string {
  return tokensIn(tree)
    .flatMap(({ before = [], after = [] }) => [...before, ...after])
    .flatMap(linesOf)
    .join("\n");
}

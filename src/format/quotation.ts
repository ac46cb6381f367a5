import type { Grammar } from "../grammar/grammar.ts";
import type { Diagnostic, Span } from "../syntax/diagnostic.ts";
import type { Root } from "../syntax/tree.ts";
import { alignComments } from "./comment-columns.ts";
import type { QuotationKind } from "./layout/root.ts";
import { parenthesize, type Parens } from "./parentheses.ts";
import { faultOf, PARSERS } from "./read-back.ts";
import { render, type Page } from "./render.ts";
import { respell, type Symbols } from "./symbols.ts";

export interface QuotationOptions extends Page {
  readonly symbols: Symbols;
  readonly parens: Parens;
}

const LANGUAGES = {
  term: "term",
  theorem: "term",
  definition: "term",
  datatype: "datatypes",
  rules: "rules",
} as const;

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
  const language = LANGUAGES[kind];
  const original = PARSERS[language](source, grammar, span);
  if (original.tree === undefined) return { errors: original.errors };
  const styled = restyle(original.tree, grammar, options);
  let text = render(styled, kind, grammar, options);
  if (text.includes("(*")) text = alignComments(text, styled, options.width);

  const fault = faultOf(text, original, language, grammar);
  if (fault === undefined) return { text };
  const start = span.end - source.slice(span.start, span.end).trimStart().length;
  const message = `this is left as it was, because once formatted it ${fault}`;
  return { errors: [{ severity: "error", message, start, end: start + 1 }] };
}

/** Notation that the grammar lacks may need any pair of parentheses, and may claim any symbol. */
function restyle(tree: Root, grammar: Grammar, { symbols, parens }: QuotationOptions): Root {
  if (!grammar.isFullyKnown || (symbols === "keep" && parens === "keep")) return tree;
  return parenthesize(respell(tree, grammar, symbols), grammar, parens);
}

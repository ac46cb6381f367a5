import type { Grammar } from "../grammar/grammar.ts";
import type { Parser } from "../notation/migrate.ts";
import { SourceError, type Span } from "../syntax/diagnostic.ts";
import { parseDatatypes, parseRules, parseTerm, parseType } from "../syntax/parse.ts";
import type { Block } from "./block.ts";
import { tokenAt } from "./ml/lexer.ts";
import type { FileWithGrammar } from "./notation/walk.ts";

/** A stretch of a file that HOL's parser reads. */
export interface QuotedText extends Span {
  readonly text: string;
  readonly parse: Parser;
  readonly grammar: Grammar;
}

/** The bodies of a file's blocks, and the quotations in its ML and its proofs, in order. */
export function quotationsOf({ file, blocks }: FileWithGrammar): QuotedText[] {
  return blocks.flatMap(({ block, grammar }) =>
    quotedSpans(file.text, block, file.isHolLight).map(([span, parse]) => ({
      ...span,
      text: file.slice(span),
      parse,
      grammar,
    })),
  );
}

/** Those of one block, each with its parser. */
export function quotedSpans(text: string, block: Block, isHolLight = false): [Span, Parser][] {
  const code = isHolLight ? undefined : codeOf(block);
  const found = code === undefined ? [] : quotedIn(text, code);
  if ("body" in block) found.unshift([block.body, BODY_PARSERS[block.kind] ?? parseTerm]);
  return found;
}

const BODY_PARSERS: Partial<Record<Block["kind"], Parser>> = {
  datatype: parseDatatypes,
  inductive: parseRules,
  coinductive: parseRules,
};

function codeOf(block: Block): Span | undefined {
  if (block.kind === "ml") return block;
  if (block.kind === "definition") return block.termination;
  if ("proof" in block) return block.proof;
  return "code" in block ? block.code : undefined;
}

function quotedIn(text: string, code: Span): [Span, Parser][] {
  const found: [Span, Parser][] = [];
  try {
    for (
      let token = tokenAt(text, code.start);
      token.start < code.end;
      token = tokenAt(text, token.end)
    ) {
      if (token.kind === "quotation")
        found.push([token.body, token.form === "type" ? parseType : parseTerm]);
    }
  } catch (error) {
    // What follows a string or comment that never closes is no ML, and holds no quotation.
    if (!(error instanceof SourceError)) throw error;
  }
  return found;
}

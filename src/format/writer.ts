import { builders } from "prettier/doc";
import type { Grammar } from "../grammar/grammar.ts";
import { columnsOf } from "../syntax/columns.ts";
import { wouldFuse } from "../syntax/spacing.ts";
import type { Token } from "../syntax/tree.ts";
import {
  followsBlankLine,
  leadingComments,
  mustStartLine,
  trailingComments,
  verbatim,
  whiteSpace,
} from "./comments.ts";
import { onOneLine } from "./one-line.ts";
import { couldBeOneToken } from "./unknown-tokens.ts";

export type Doc = builders.Doc;
const { hardline, line, softline } = builders;

/** What a construct asks for between two tokens. */
export type Gap =
  | "none"
  | "space"
  /** Nothing, or a line break if the enclosing group is broken. */
  | "softline"
  /** A space, or a line break if the enclosing group is broken. */
  | "line"
  | "hardline";

const GAPS: Record<Gap, Doc> = { none: "", space: " ", softline, line, hardline };

/** A term that takes up to this share of a line is never broken. */
const UNBROKEN_SHARE = 1 / 4;

const OPENS = /[([{]$/;
const CLOSES = /^[)\]},;]/;

/**
 * Turns tokens, and the gaps between them, into docs. It must be given both in the order of the
 * text. A gap is a wish: the next token settles it, in the light of the comments that stand there
 * and of whether the two tokens may touch. So no construct needs to know about either.
 */
export class Writer {
  /** About how many columns all that has been written would take on one line. */
  size = 0;

  /** Without a limit on width, comments and blank lines are left out and nothing breaks. */
  readonly isOneLine: boolean;

  readonly #grammar: Grammar;
  readonly #mostUnbroken: number;
  #previous: Token | undefined;
  #wish: Gap = "none";
  #blankLine: "never" | "kept" | "always" = "never";
  /** The doc handed out for the open gap, which is empty until the gap is settled. */
  #slot: Doc[] | undefined;

  constructor(grammar: Grammar, width: number) {
    this.#grammar = grammar;
    this.isOneLine = width === Infinity;
    this.#mostUnbroken = width * UNBROKEN_SHARE;
  }

  gap(wish: Gap): Doc {
    this.#wish = wish;
    if (!isTight(wish)) this.size++;
    return (this.#slot = [""]);
  }

  /**
   * A gap between clauses, arms or the like, where a blank line of the author's stays.
   * The author may have put it before the separator.
   */
  paragraph(wish: Gap, separator?: Token): Doc {
    this.#blankLine = separator && followsBlankLine(separator) ? "always" : "kept";
    return this.gap(wish);
  }

  token(token: Token): Doc {
    const slot = this.#slot;
    const gap = this.#settle(token);
    this.size += columnsOf(token.text);
    this.#previous = token;
    this.#wish = "none";
    this.#blankLine = "never";
    this.#slot = undefined;
    if (slot === undefined) return gap === "" ? verbatim(token) : [gap, verbatim(token)];
    slot[0] = gap;
    return verbatim(token);
  }

  /**
   * The doc of a term that began when `size` was `start`. One that is too small to break becomes
   * plain text, which is far quicker to lay out.
   */
  whole(doc: Doc, start: number): Doc {
    if (this.size - start > this.#mostUnbroken) return doc;
    const text = onOneLine(doc, this.isOneLine);
    return text !== undefined && text.length <= this.#mostUnbroken ? text : doc;
  }

  /** The comments after the last token. */
  end(): Doc {
    return this.#previous && !this.isOneLine ? trailingComments(this.#previous) : "";
  }

  #settle(token: Token): Doc {
    const previous = this.#previous;
    if (this.isOneLine) return previous && !isTight(this.#safeGap(previous, token)) ? " " : "";
    const isBlank =
      this.#blankLine === "kept" ? followsBlankLine(token) : this.#blankLine === "always";
    if (previous?.after?.length || token.before?.length) {
      return this.#commentedGap(previous, token, isBlank);
    }
    if (previous === undefined) return "";
    return isBlank ? whiteSpace(2) : GAPS[this.#safeGap(previous, token)];
  }

  #safeGap(left: Token, right: Token): Gap {
    const wish = this.#wish;
    const isUncertain =
      !this.#grammar.isFullyKnown &&
      left.end >= 0 &&
      right.start >= 0 &&
      couldBeOneToken(left, right);
    if (isUncertain && left.end === right.start) return "none";
    if (!isTight(wish)) return wish;
    if (!isUncertain && !wouldFuse(left.text, right.text, this.#grammar)) return wish;
    return wish === "none" ? "space" : "line";
  }

  #commentedGap(previous: Token | undefined, token: Token, isBlank: boolean): Doc {
    const wish = this.#wish;
    const docs: Doc[] = [];
    if (previous !== undefined) {
      docs.push(trailingComments(previous));
      if (isBlank || mustStartLine(previous, token)) docs.push(whiteSpace(isBlank ? 2 : 1));
      else docs.push(isTight(wish) && !OPENS.test(previous.text) ? " " : GAPS[wish]);
    }
    if (token.before?.length) {
      const hugs = isTight(wish) && token.breaksBefore === 0 && CLOSES.test(token.text);
      docs.push(leadingComments(token.before), hugs ? "" : whiteSpace(token.breaksBefore));
    }
    return docs;
  }
}

/** A settled `line` as a plain space, unless it holds a comment. */
export function withoutBreak(gap: Doc): Doc {
  return Array.isArray(gap) && gap[0] === line ? " " : gap;
}

function isTight(gap: Gap): boolean {
  return gap === "none" || gap === "softline";
}

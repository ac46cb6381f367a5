import { SourceError } from "../../syntax/diagnostic.ts";
import type { Block, FileKind, SplitFile } from "../block.ts";
import { matchAt } from "../ml/lexer.ts";
import { endOfLayout } from "../ml/skip.ts";
import { endOfCode, endOfParagraph, OPENERS, stopOfBody } from "./extent.ts";
import { headerOf, theoryHeaderAt, type TheoryHeader } from "./header.ts";
import { keywordBlock } from "./keyword-block.ts";

const KEYWORD = new RegExp(`(?<=^\\ufeff?|\\n)(?:${OPENERS}|Theory(?=\\s))`, "y");

/** What stands between ML declarations without being one. */
const PUNCTUATION = /;|(?:local|in|end|struct)(?![\w'])/y;

/** In a term file `val`, `fun` and `open` may also start a term, so it takes more to be ML. */
const ML_AMONG_TERMS = new RegExp(
  "val\\s+_\\s*=|(?<=^\\ufeff?|\\n|;[ \\t]*|\\b(?:local|in)\\s+)" +
    "(?:val[\\s(]|fun\\s[^=\\n]*=|open\\s[\\w\\s]*?\\w(?:Theory|Lib|Syntax|Kernel)\\b)",
  "y",
);
const PUNCTUATION_AMONG_TERMS =
  /(?<=\S[ \t]*);|local(?=\s+(?:val|fun|open)\b)|in(?=\s+(?:val|fun|end|[A-Z]\w+)\b)|end(?=;|[ \t\r]*(?:\n|$))/y;

/** Cuts a file into its header and blocks. Nothing in it is parsed as a term, and it never fails. */
export function splitFile(text: string, kind: FileKind): SplitFile {
  const blocks: Block[] = [];
  let theory: TheoryHeader | undefined;
  let at = endOfLayout(text, 0);
  while (at < text.length) {
    const keyword = matchAt(KEYWORD, text, at)?.[0];
    const gap = matchAt(kind === "script" ? PUNCTUATION : PUNCTUATION_AMONG_TERMS, text, at);
    const isHeader = keyword === "Theory" && theory === undefined;
    const header = isHeader ? theoryHeaderAt(text, at + keyword.length, kind) : undefined;
    if (header !== undefined) {
      theory = header.header;
      at = header.end;
    } else if (gap !== undefined) {
      at += gap[0].length;
    } else {
      const block = blockAt(text, at, keyword === "Theory" ? undefined : keyword, kind);
      blocks.push(block);
      at = block.end;
    }
    at = endOfLayout(text, at);
  }
  return { header: headerOf(text, blocks, theory), blocks };
}

function blockAt(text: string, start: number, keyword: string | undefined, kind: FileKind): Block {
  try {
    if (keyword !== undefined) return keywordBlock(text, start, keyword, kind);
    if (kind === "terms" && !matchAt(ML_AMONG_TERMS, text, start)) {
      const body = { start, end: Math.max(start + 1, endOfParagraph(text, start)) };
      return { kind: "term", body, ...body };
    }
    const firstWord = matchAt(/(?!let\b)\w+/y, text, start)?.[0] ?? "";
    const end = endOfCode(text, start + firstWord.length, kind);
    return { kind: "ml", start, end: Math.max(start + 1, end) };
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const { diagnostic } = error;
    const end = endOfMalformed(text, diagnostic.start, keyword, kind);
    return { kind: "malformed", keyword, error: diagnostic, start, end: Math.max(start + 1, end) };
  }
}

/** Where to go on after a fault: past the block's closing keywords, or at the next block. */
function endOfMalformed(
  text: string,
  fault: number,
  keyword: string | undefined,
  kind: FileKind,
): number {
  // To ML, all that follows an unclosed comment is comment.
  if (kind === "script" && text.startsWith("(*", fault)) return text.length;
  let stop = stopOfBody(text, fault);
  while (stop.keyword === "Proof" || stop.keyword === "Termination") {
    stop = stopOfBody(text, stop.start);
  }
  const isClosed = stop.keyword === "End" || stop.keyword === "QED";
  if (isClosed && keyword !== undefined) return stop.start + stop.keyword.length;
  return kind === "terms" ? endOfParagraph(text, fault) : stop.start + (isClosed ? 3 : 0);
}

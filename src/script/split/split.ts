import { SourceError, type Span } from "../../syntax/diagnostic.ts";
import type { Block, FileKind, SplitFile } from "../block.ts";
import { matchAt } from "../ml/lexer.ts";
import { endOfLayout } from "../ml/skip.ts";
import { endOfCode, OPENERS, paragraphAt, stopOfBody } from "./extent.ts";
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

/** Looking for the end of what has none may take a pass over the rest of the file, each time. */
const MOST_FAULTS = 200;

/** Cuts a file into its header and blocks. Nothing in it is parsed as a term, and it never fails. */
export function splitFile(text: string, kind: FileKind): SplitFile {
  const blocks: Block[] = [];
  let theory: TheoryHeader | undefined;
  let faults = 0;
  for (let at = endOfLayout(text, 0); at < text.length; at = endOfLayout(text, at)) {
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
      const { block, isClosed } =
        faults < MOST_FAULTS
          ? pieceAt(text, at, keyword === "Theory" ? undefined : keyword, kind)
          : restOf(text, at);
      if (!isClosed) faults++;
      blocks.push(block);
      at = block.end;
    }
  }
  return { header: headerOf(text, blocks, theory), blocks };
}

interface Piece {
  readonly block: Block;
  /** Whether it has all its parts, and closes all that it opens. */
  readonly isClosed: boolean;
}

function pieceAt(text: string, start: number, keyword: string | undefined, kind: FileKind): Piece {
  const upTo = (end: number): Span => ({ start, end: Math.max(start + 1, end) });
  try {
    if (keyword !== undefined) {
      return { block: keywordBlock(text, start, keyword, kind), isClosed: true };
    }
    if (kind === "terms" && !matchAt(ML_AMONG_TERMS, text, start)) {
      const { end, isClosed } = paragraphAt(text, start);
      return { block: { kind: "term", body: upTo(end), ...upTo(end) }, isClosed };
    }
    const firstWord = matchAt(/(?!let\b)\w+/y, text, start)?.[0] ?? "";
    const end = endOfCode(text, start + firstWord.length, kind);
    return { block: { kind: "ml", ...upTo(end) }, isClosed: true };
  } catch (thrown) {
    if (!(thrown instanceof SourceError)) throw thrown;
    const error = thrown.diagnostic;
    const span = upTo(endOfMalformed(text, error.start, keyword, kind));
    return { block: { kind: "malformed", keyword, error, ...span }, isClosed: false };
  }
}

function restOf(text: string, start: number): Piece {
  const message = `after ${MOST_FAULTS} unfinished blocks, the rest of the file is not read`;
  const error = { severity: "error", message, start, end: start } as const;
  return { block: { kind: "malformed", error, start, end: text.length }, isClosed: false };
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
  return kind === "terms" ? paragraphAt(text, fault).end : stop.start + (isClosed ? 3 : 0);
}

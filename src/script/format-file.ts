import { formatQuotation, type QuotationOptions } from "../format/quotation.ts";
import type { Grammar } from "../grammar/grammar.ts";
import type { Diagnostic, Span } from "../syntax/diagnostic.ts";
import { endOfComment } from "../syntax/skip.ts";
import type { Block } from "./block.ts";
import { matchAt } from "./ml/lexer.ts";
import { readDeclarations } from "./ml/read.ts";
import { startOfSpace } from "./ml/skip.ts";
import { readWithGrammar } from "./notation/walk.ts";
import type { SourceFile } from "./source-file.ts";
import { splitFile } from "./split/split.ts";
import type { Workspace } from "./workspace.ts";

export type FormatOptions = Omit<QuotationOptions, "indent">;

export interface FormattedFile {
  readonly text: string;
  /** How many keyword blocks hold a term or a type. */
  readonly blocks: number;
  /** Those of them that were left as they were. */
  readonly skipped: readonly { readonly line: number; readonly message: string }[];
  /** Their offsets are into the text that was given. */
  readonly diagnostics: readonly Diagnostic[];
}

type BlockWithBody = Extract<Block, { body: Span }>;
type Edit = Span & { readonly text: string };
type Rewrite = Edit | { readonly errors: readonly Diagnostic[] };

/** What becomes of a block: an edit, or why there is none, or neither if it has no HOL text. */
interface Outcome {
  readonly edit?: Edit;
  readonly refusal?: string;
  readonly errors?: readonly Diagnostic[];
}

const QUOTATION_KINDS = {
  datatype: "datatype",
  definition: "definition",
  theorem: "theorem",
  inductive: "rules",
  coinductive: "rules",
  term: "term",
} as const;

const HOLDS_TERM = /^(?:Datatype|Definition|Theorem|Triviality|(?:Co)?Inductive)$/;
const IGNORE = /\(\*\s*holterm-ignore\s*\*\)$/;
const BODY_INDENT = 2;

/** Lays out the HOL text of a script or term file. All else stays as it was. */
export function formatFile(
  text: string,
  path: string,
  options: FormatOptions,
  workspace: Workspace,
): FormattedFile {
  const { file, blocks, diagnostics: found } = readWithGrammar(text, path, workspace);
  const outcomes = blocks.map(({ block, grammar }) => ({
    block,
    ...outcomeOf(file, block, grammar, options),
  }));
  // What is called `.hol` may be prose or a proof session, whose indented paragraphs are no terms.
  const isDoubtful = file.kind === "terms" && outcomes.some((each) => isForeign(each, text));
  const mayBePart = ({ kind, start }: Block): boolean =>
    isDoubtful && kind === "term" && /[ \t]/.test(text.charAt(start - 1));

  let formatted = "";
  let copied = 0;
  for (const { block, edit } of outcomes) {
    if (edit === undefined || mayBePart(block)) continue;
    formatted += text.slice(copied, edit.start) + withLineEnds(edit.text, text, block);
    copied = edit.end;
  }
  const counted = outcomes.filter(({ block }) => isCounted(block));
  const diagnostics = [...found, ...outcomes.flatMap(({ errors = [] }) => errors)];
  return {
    text: formatted + text.slice(copied),
    blocks: counted.length,
    skipped: counted.flatMap(({ block, refusal }) =>
      refusal === undefined ? [] : { line: file.lines.lineOf(block.start), message: refusal },
    ),
    diagnostics: diagnostics.sort((a, b) => a.start - b.start),
  };
}

function outcomeOf(
  { text, isHolLight }: SourceFile,
  block: Block,
  grammar: Grammar,
  options: FormatOptions,
): Outcome {
  if (block.kind === "malformed") return { refusal: block.error.message };
  if (!("body" in block)) return {};
  if (isIgnored(text, block)) return { refusal: "it is marked holterm-ignore" };
  const layOut = block.kind !== "term" ? blockBody : isHolLight ? backquoted : bareTerm;
  const rewrite = layOut(text, block, grammar, options);
  if (!("errors" in rewrite)) return { edit: rewrite };
  const errors = rewrite.errors.map((error) => withDoubts(error, grammar));
  return { refusal: errors[0].message, errors };
}

function isForeign({ block, errors }: Outcome & { block: Block }, text: string): boolean {
  if (block.kind === "ml") return readDeclarations(text, block).tree === undefined;
  return block.kind === "term" && errors !== undefined;
}

function isCounted(block: Block): boolean {
  if (block.kind === "malformed") return HOLDS_TERM.test(block.keyword ?? "");
  return "body" in block && block.kind !== "term";
}

function isIgnored(text: string, block: Block): boolean {
  const end = startOfSpace(text, block.start);
  return text[end - 1] === ")" && IGNORE.test(text.slice(Math.max(0, end - 40), end));
}

function blockBody(
  text: string,
  block: BlockWithBody,
  grammar: Grammar,
  options: FormatOptions,
): Rewrite {
  const span = { start: endOfKeywordLine(text, block.body), end: block.body.end };
  const kind = QUOTATION_KINDS[block.kind];
  const result = formatQuotation(text, span, kind, grammar, { ...options, indent: BODY_INDENT });
  return "errors" in result ? result : { ...span, text: `\n${result.text}\n` };
}

/** Comments that have the keyword's line to themselves speak of the block, so they stay there. */
function endOfKeywordLine(text: string, body: Span): number {
  for (let end = body.start; ;) {
    const next = endOfBlanks(text, end);
    if (text[next] === "\n" || text[next] === "\r") return end;
    end = text.startsWith("(*", next) ? endOfComment(text, next) : -1;
    if (end < 0 || end > body.end) return body.start;
  }
}

function bareTerm(
  text: string,
  { body }: BlockWithBody,
  grammar: Grammar,
  options: FormatOptions,
): Rewrite {
  const layOut = (indent: number): ReturnType<typeof formatQuotation> =>
    formatQuotation(text, body, "term", grammar, { ...options, indent });
  let result = layOut(0);
  // In column 0 a word such as `val` or `Type` would start a declaration.
  if ("text" in result && !isOneTerm(result.text)) result = layOut(BODY_INDENT);
  if ("errors" in result) return result;
  const margin = text.slice(startOfSpace(text, body.start), body.start);
  const lineStart = body.start - margin.length + margin.lastIndexOf("\n") + 1;
  const startsLine = lineStart === 0 || text[lineStart - 1] === "\n";
  return {
    start: startsLine ? lineStart : body.start,
    end: endOfBlanks(text, body.end),
    text: result.text,
  };
}

/** A term in the midst of OCaml stays where it starts, and its lines are indented to there. */
function backquoted(
  text: string,
  { body }: BlockWithBody,
  grammar: Grammar,
  options: FormatOptions,
): Rewrite {
  const column = body.start - text.lastIndexOf("\n", body.start - 1) - 1;
  const indent = Math.min(column, Math.floor(options.width / 2));
  const result = formatQuotation(text, body, "term", grammar, { ...options, indent });
  if ("errors" in result) return result;
  // A comment would take the closing backquote into its line.
  const ending = /\/\/[^\n]*$/.test(result.text) ? `\n${" ".repeat(indent)}` : "";
  return { ...body, text: result.text.trimStart() + ending };
}

function isOneTerm(text: string): boolean {
  const { blocks } = splitFile(text, "terms");
  return blocks.length === 1 && blocks[0].kind === "term" && blocks[0].start === 0;
}

function endOfBlanks(text: string, at: number): number {
  return at + (matchAt(/[ \t]*/y, text, at)?.[0].length ?? 0);
}

/** A block keeps the line end of its first line, so a file with mixed ones keeps those too. */
function withLineEnds(formatted: string, text: string, block: Block): string {
  const next = text.indexOf("\n", block.start);
  const lineEnd = next < 0 ? text.lastIndexOf("\n") : next;
  return text[lineEnd - 1] === "\r" ? formatted.replace(/\r?\n/g, "\r\n") : formatted;
}

/** Under a grammar that is not fully known, the text may be right after all. */
function withDoubts(error: Diagnostic, grammar: Grammar): Diagnostic {
  if (grammar.isFullyKnown) return error;
  const doubt = { message: `some notation may be missing: ${grammar.tables.unknowns[0]}` };
  return { ...error, notes: [...(error.notes ?? []), doubt] };
}

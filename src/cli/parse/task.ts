import { resolve } from "pathe";
import { parenthesize } from "../../format/parentheses.ts";
import { printTree } from "../../format/print.ts";
import { respell, type Symbols } from "../../format/symbols.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { sharedWorkspaces } from "../../host/workspace.ts";
import type { Block } from "../../script/block.ts";
import { readWithGrammar } from "../../script/notation/walk.ts";
import { describe } from "../../syntax/describe.ts";
import { SourceError, type Diagnostic, type Span } from "../../syntax/diagnostic.ts";
import { Lines } from "../../syntax/lines.ts";
import { parseTerm } from "../../syntax/parse.ts";
import { contentsOf, TERM_NAME } from "../inputs.ts";
import type { ConfiguredInput } from "../configure.ts";
import { combined, diagnosticsReport, remark, type Report } from "../report.ts";
import { jsonLine } from "../json.ts";
import { drawTree } from "./draw.ts";
import type { Typer, Typing } from "./typed.ts";

interface Setup {
  /** Texts to read in place of the file's own terms. */
  readonly terms?: readonly string[];
  readonly json: boolean;
  readonly typed: boolean;
}

/** A term's place in a text, and the grammar in force there. */
export interface Passage {
  readonly file: string;
  readonly lines: Lines;
  readonly span: Span;
  readonly grammar: Grammar;
  /** Missing for a text that is read at the end of the file. */
  readonly block?: Block;
}

export async function start(setup: Setup): Promise<(job: ConfiguredInput) => Report> {
  const { terms, json } = setup;
  const typed = setup.typed ? await import("./typed.ts") : undefined;
  const workspaceFor = sharedWorkspaces(typed?.cacheFor);
  return ({ input, layout, sources }) => {
    const { text } = contentsOf(input);
    const lines = new Lines(text);
    const workspace = workspaceFor(sources);
    const file = readWithGrammar(text, resolve(input.path), workspace);
    const typer = typed?.typerFor(file, workspace, layout.symbols);
    const passages: Passage[] =
      terms?.map((term) => ({
        file: TERM_NAME,
        lines: new Lines(term),
        span: { start: 0, end: term.length },
        grammar: file.grammar,
      })) ??
      file.blocks.flatMap(({ block, grammar }) =>
        block.kind === "term" ? { file: input.name, lines, span: block.body, grammar, block } : [],
      );
    return combined([
      diagnosticsReport(file.diagnostics, input.name, lines),
      ...(passages.length === 0 ? [remark(input.name, "note", "no bare terms")] : []),
      ...passages.map((passage) => reportOn(passage, layout.symbols, json, typer)),
    ]);
  };
}

function reportOn(passage: Passage, symbols: Symbols, json: boolean, typer?: Typer): Report {
  const { file, lines, span, grammar } = passage;
  const { tree: read, errors } = parseTerm(lines.source, grammar, span);
  if (read === undefined) return refusal(passage, errors, json);
  let typing: Typing | undefined;
  try {
    typing = typer?.(read, passage);
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    return refusal(passage, [error.diagnostic], json);
  }
  const minimal = parenthesize(respell(read, grammar, symbols), grammar, "minimal");
  const tree = describe(minimal, grammar);
  const printed = typing?.printed ?? printTree(minimal, grammar, { width: Infinity });
  const line = lines.lineOf(span.start);
  const output = json
    ? jsonLine({ file, line, ok: true, tree, printed, term: typing?.term, type: typing?.type })
    : drawTree(printed, tree, typing?.summary);
  return { ...diagnosticsReport(typing?.warnings ?? [], file, lines), output };
}

function refusal(
  { file, lines, span }: Passage,
  errors: readonly Diagnostic[],
  json: boolean,
): Report {
  const line = lines.lineOf(span.start);
  const error = { ...lines.positionOf(errors[0].start), message: errors[0].message };
  const output = json ? jsonLine({ file, line, ok: false, error }) : "";
  return { ...diagnosticsReport(errors, file, lines), output };
}

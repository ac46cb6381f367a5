import { resolve } from "pathe";
import { parenthesize } from "../../format/parentheses.ts";
import { printTree } from "../../format/print.ts";
import { respell, type Symbols } from "../../format/symbols.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { sharedWorkspaces } from "../../host/workspace.ts";
import { readWithGrammar } from "../../script/notation/walk.ts";
import { describe } from "../../syntax/describe.ts";
import type { Span } from "../../syntax/diagnostic.ts";
import { Lines } from "../../syntax/lines.ts";
import { parseTerm } from "../../syntax/parse.ts";
import { contentsOf } from "../inputs.ts";
import type { ConfiguredInput } from "../project.ts";
import { combined, diagnosticsReport, type Report } from "../report.ts";
import { Status } from "../status.ts";
import { jsonLine, message } from "../terminal.ts";
import { drawTree } from "./draw.ts";

interface Setup {
  /** Texts to read in place of the file's own terms. */
  readonly terms?: readonly string[];
  readonly json: boolean;
}

/** A term's place in a text, and the grammar in force there. */
interface Passage {
  readonly file: string;
  readonly lines: Lines;
  readonly span: Span;
  readonly grammar: Grammar;
}

export function start({ terms, json }: Setup): (job: ConfiguredInput) => Report {
  const workspaceFor = sharedWorkspaces();
  return ({ input, layout, sources }) => {
    const { text } = contentsOf(input);
    const lines = new Lines(text);
    const file = readWithGrammar(text, resolve(input.path), workspaceFor(sources));
    const passages: Passage[] =
      terms?.map((term) => ({
        file: "<term>",
        lines: new Lines(term),
        span: { start: 0, end: term.length },
        grammar: file.grammar,
      })) ??
      file.blocks.flatMap(({ block, grammar }) =>
        block.kind === "term" ? { file: input.name, lines, span: block.body, grammar } : [],
      );
    const none = { status: Status.fine, messages: message(input.name, "note", "no bare terms") };
    return combined([
      diagnosticsReport(file.diagnostics, input.name, lines),
      ...(passages.length === 0 ? [none] : []),
      ...passages.map((passage) => reportOn(passage, layout.symbols, json)),
    ]);
  };
}

function reportOn(passage: Passage, symbols: Symbols, json: boolean): Report {
  const { file, lines, span, grammar } = passage;
  const line = lines.lineOf(span.start);
  const { tree: read, errors } = parseTerm(lines.source, grammar, span);
  if (read === undefined) {
    const error = { ...lines.positionOf(errors[0].start), message: errors[0].message };
    const output = json ? jsonLine({ file, line, ok: false, error }) : "";
    return { ...diagnosticsReport(errors, file, lines), output };
  }
  const minimal = parenthesize(respell(read, grammar, symbols), grammar, "minimal");
  const tree = describe(minimal, grammar);
  const printed = printTree(minimal, grammar, { width: Infinity });
  const output = json ? jsonLine({ file, line, ok: true, tree, printed }) : drawTree(printed, tree);
  return { status: Status.fine, output };
}

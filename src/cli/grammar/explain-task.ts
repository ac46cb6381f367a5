import { meaningsTaken } from "../../elaborate/meanings-taken.ts";
import { explain } from "../../notation/explain.ts";
import { columns } from "../../notation/wording.ts";
import { scopesOf } from "../../script/check/scopes.ts";
import { SourceError } from "../../syntax/diagnostic.ts";
import { Lines } from "../../syntax/lines.ts";
import { parseTerm } from "../../syntax/parse.ts";
import type { Term as Tree } from "../../syntax/tree.ts";
import type { ConfiguredInput } from "../configure.ts";
import { TERM_NAME } from "../inputs.ts";
import { combined, diagnosticsReport, type Report } from "../report.ts";
import { outputLines } from "../terminal.ts";
import { readSubject, type Subject } from "./subject.ts";

export function start(terms: readonly string[]): (job: ConfiguredInput) => Report {
  return (job) => {
    const subject = readSubject(job);
    return combined([subject.remarks, ...terms.map((text) => reportOn(text, subject))]);
  };
}

function reportOn(text: string, subject: Subject): Report {
  const { grammar } = subject;
  const lines = new Lines(text);
  const { tree, errors } = parseTerm(text, grammar);
  if (tree === undefined) return diagnosticsReport(errors, TERM_NAME, lines);
  const { parenthesized, groupings } = explain(tree, grammar);
  // Names have meanings only in HOL4's own language.
  const isHol4 = grammar.tables.lexicon === "hol4" && grammar.tables.typeNames.has("bool");
  return combined([
    { output: outputLines([parenthesized]) },
    section(groupings.map(({ text, reason }) => [text, reason])),
    isHol4 ? meanings(tree, lines, subject) : {},
  ]);
}

function meanings(tree: Tree, lines: Lines, subject: Subject): Report {
  const environment = { grammar: subject.grammar, scope: scopesOf(subject, subject.workspace)() };
  try {
    return section(
      meaningsTaken(tree, environment).map(({ quoted, start, meaning, choices }) => [
        `${quoted} at ${placeOf(start, lines)}`,
        `means ${meaning}`,
        choices > 1 ? `(one of ${choices} meanings)` : "",
      ]),
    );
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const message = `no meanings to show: ${error.message}`;
    return diagnosticsReport(
      [{ ...error.diagnostic, severity: "warning", message }],
      TERM_NAME,
      lines,
    );
  }
}

function placeOf(offset: number, lines: Lines): string {
  const { line, column } = lines.positionOf(offset);
  return line === 1 ? `column ${column}` : `line ${line}, column ${column}`;
}

function section(rows: readonly (readonly string[])[]): Report {
  return { output: rows.length === 0 ? "" : outputLines(["", ...columns(rows)]) };
}

import { meaningsTaken } from "../../elaborate/meanings-taken.ts";
import type { Environment } from "../../elaborate/scope/scope.ts";
import { explain } from "../../notation/explain.ts";
import { columns } from "../../notation/wording.ts";
import { scopesOf } from "../../script/check/scopes.ts";
import { readWithGrammar } from "../../script/notation/walk.ts";
import { SourceError } from "../../syntax/diagnostic.ts";
import { Lines } from "../../syntax/lines.ts";
import { parseTerm } from "../../syntax/parse.ts";
import { printableLine } from "../../syntax/render-diagnostic.ts";
import type { Term as Tree } from "../../syntax/tree.ts";
import { diagnosticsReport, show, type Report } from "../report.ts";
import { Status } from "../status.ts";
import { message } from "../terminal.ts";
import type { ExplainArguments } from "./command.ts";
import { openSubject, type Subject } from "./subject.ts";

const PLACE = "<term>";

export async function run(given: ExplainArguments): Promise<void> {
  const subject = await openSubject(given.file, given);
  for (const text of given.term) show(reportOn(text, subject));
}

function reportOn(text: string, { grammar, file, workspace }: Subject): Report {
  const { tree, errors } = parseTerm(text, grammar);
  if (tree === undefined) return diagnosticsReport(errors, PLACE, new Lines(text));
  const explanation = explain(tree, grammar);
  if (explanation === undefined) {
    return {
      status: Status.fault,
      messages: message(PLACE, "error", "this is too long to explain: try a part of it"),
    };
  }
  const sections = [
    [explanation.parenthesized],
    columns(explanation.groupings.map(({ text, reason }) => [text, reason])),
  ];
  let messages = "";
  try {
    // Names have meanings only in HOL4's own language.
    const isHol4 = grammar.tables.lexicon === "hol4" && grammar.tables.typeNames.has("bool");
    if (isHol4) {
      const scope = scopesOf(readWithGrammar(file.text, file.path, workspace), workspace)();
      sections.push(meanings(tree, { grammar, scope }));
    }
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const warning = {
      ...error.diagnostic,
      severity: "warning",
      message: `no meanings to show: ${error.message}`,
    } as const;
    messages = diagnosticsReport([warning], PLACE, new Lines(text)).messages ?? "";
  }
  const output = sections
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.map(printableLine).join("\n")}\n`);
  return { status: Status.fine, output: output.join("\n"), messages };
}

function meanings(tree: Tree, environment: Environment): string[] {
  const rows = meaningsTaken(tree, environment).map(({ quoted, start, meaning, choices }) => [
    `${quoted} at column ${start + 1}`,
    `means ${meaning}`,
    choices > 1 ? `(one of ${choices} meanings)` : "",
  ]);
  return columns(rows);
}

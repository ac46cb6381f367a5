// The file or table whose grammar a command looks at.
import { resolve } from "pathe";
import { openWorkspace } from "../../host/workspace.ts";
import { readWithGrammar, type FileWithGrammar } from "../../script/notation/walk.ts";
import type { Workspace } from "../../script/workspace.ts";
import { configure, type ConfiguredInput } from "../configure.ts";
import { contentsOf, findInput, textInput } from "../inputs.ts";
import type { GrammarArguments } from "../options.ts";
import { diagnosticsReport, type Report, show } from "../report.ts";
import { tableAt } from "../tables.ts";

export interface Subject extends FileWithGrammar {
  readonly name: string;
  readonly workspace: Workspace;
  /** What there is to say about its ancestors and its declarations. */
  readonly remarks: Report;
}

/** A table is looked at through an empty term file that it applies to. */
export async function findSubject(
  path: string | undefined,
  given: GrammarArguments,
): Promise<ConfiguredInput> {
  const isTable = path !== undefined && path.endsWith(".json");
  const input = isTable ? textInput(path, "") : await findInput(path);
  const [{ layout, sources }] = await configure([input], given);
  const tables = [...(sources.tables ?? []), ...(isTable ? [tableAt(path)] : [])];
  return { input, layout, sources: { ...sources, tables } };
}

export function readSubject({ input, sources }: ConfiguredInput): Subject {
  const workspace = openWorkspace(sources);
  const read = readWithGrammar(contentsOf(input).text, resolve(input.path), workspace);
  const remarks = diagnosticsReport(read.diagnostics, input.name, read.file.lines);
  return { ...read, name: input.name, workspace, remarks };
}

/** Finds it, reads it and shows its remarks. */
export async function openSubject(
  path: string | undefined,
  given: GrammarArguments,
): Promise<Subject> {
  const subject = readSubject(await findSubject(path, given));
  show(subject.remarks);
  return subject;
}

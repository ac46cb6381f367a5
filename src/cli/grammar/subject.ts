import { resolve } from "pathe";
import { openWorkspace } from "../../host/workspace.ts";
import { readWithGrammar, type FileWithGrammar } from "../../script/notation/walk.ts";
import type { Workspace } from "../../script/workspace.ts";
import { contentsOf, findInputs, textInput } from "../inputs.ts";
import type { GrammarArguments } from "../options.ts";
import { configure } from "../project.ts";
import { diagnosticsReport, show } from "../report.ts";
import { UsageError } from "../status.ts";
import { tableAt } from "../tables.ts";

/** The file or table whose grammar a command looks at. */
export interface Subject extends FileWithGrammar {
  readonly name: string;
  readonly workspace: Workspace;
}

/** With no path it is an empty term file. Warnings about its ancestors are shown. */
export async function openSubject(
  path: string | undefined,
  given: GrammarArguments,
): Promise<Subject> {
  const isTable = path?.endsWith(".json") === true;
  const inputs =
    path === undefined || isTable
      ? [textInput(path ?? "a term file", "")]
      : await findInputs([path]);
  if (inputs.length !== 1) throw new UsageError(`${path} is not one readable file`);
  const [{ input, sources }] = await configure(inputs, { ...given, paths: [] });
  const tables = [...(sources.tables ?? []), ...(isTable ? [tableAt(input.name)] : [])];
  const workspace = openWorkspace({ ...sources, tables });
  const read = readWithGrammar(contentsOf(input).text, resolve(input.path), workspace);
  show(diagnosticsReport(read.diagnostics, input.name, read.file.lines));
  return { ...read, name: input.name, workspace };
}

// The part of `grammar diff` that looks at the terms of a file.
import { resolve } from "pathe";
import type { Change } from "../../grammar/change.ts";
import { sharedWorkspaces } from "../../host/workspace.ts";
import { migrateFile } from "../../script/migrate-file.ts";
import { readWithGrammar, type FileWithGrammar } from "../../script/notation/walk.ts";
import { contentsOf } from "../inputs.ts";
import type { ConfiguredInput } from "../configure.ts";
import { diagnosticsReport } from "../report.ts";
import type { RewriteReport } from "../rewrite.ts";
import { Status } from "../status.ts";
import { outputLines } from "../terminal.ts";

/** OLD or NEW. */
export interface Version {
  readonly path: string;
  readonly text: string;
  /** What gives another file this version's side of the difference. */
  readonly changes: readonly Change[];
}

interface Setup {
  readonly before: Version;
  readonly after: Version;
  readonly write: boolean;
}

export function start({ before, after, write }: Setup): (job: ConfiguredInput) => RewriteReport {
  const workspaceFor = sharedWorkspaces();
  return ({ input, sources }) => {
    const { text } = contentsOf(input);
    const path = resolve(input.path);
    // OLD and NEW hold their own declarations, which may stand anywhere in them. Any other file
    // starts from the one or the other, and then makes its own.
    const isVersion = text === before.text || text === after.text;
    const readAs = ({ changes, ...version }: Version): FileWithGrammar => {
      if (isVersion) return readWithGrammar(version.text, path, workspaceFor(sources));
      const tables = [...(sources.tables ?? []), { base: "standard", changes } as const];
      return readWithGrammar(text, path, workspaceFor({ ...sources, tables }));
    };
    const [old, fresh] = [before, after].map(readAs);
    const target = text === old.file.text ? old : fresh;
    const { text: migrated, diagnostics } = migrateFile(target, old, fresh);
    const stuck = diagnostics.filter(({ severity }) => severity === "error");
    const shown = write ? stuck : diagnostics;
    const repaired = diagnostics.length - stuck.length;
    const summary = `${input.name}: ${repaired} ${write ? "migrated" : "to migrate"}, ${stuck.length} to rewrite by hand`;
    return {
      status: shown.length > 0 ? Status.fault : Status.fine,
      messages: diagnosticsReport(shown, input.name, target.file.lines).messages,
      output: outputLines(diagnostics.length > 0 ? [summary] : []),
      rewrite: write && repaired > 0 ? { before: text, after: migrated } : undefined,
    };
  };
}

import { Configuration } from "../host/configuration.ts";
import { nodeFileSystem } from "../host/file-system.ts";
import type { Settings } from "../host/settings.ts";
import type { Sources } from "../host/workspace.ts";
import type { Input } from "./inputs.ts";
import type { GrammarArguments } from "./options.ts";
import { UsageError } from "./status.ts";

/** An input with all that its project and the command line say about it. */
export interface ConfiguredInput {
  readonly input: Input;
  readonly layout: Omit<Settings, "include">;
  readonly sources: Sources;
}

type Flags = GrammarArguments & Partial<Settings> & { readonly paths?: readonly string[] };

/** Flags win over configuration files, and `-I` folders come before those of a file. */
export async function configure(
  inputs: readonly Input[],
  flags: Flags,
): Promise<ConfiguredInput[]> {
  const { ancestors, include = [], paths = [] } = flags;
  const missing = include.find((folder) => !isFolder(folder));
  if (missing !== undefined) throw new UsageError(`-I ${missing}: no such folder`);
  const folders = paths.filter(isFolder);
  const { grammar, dialect = "hol4" } = flags;
  const hasTables = grammar !== undefined || dialect !== "hol4";
  const tables = hasTables ? (await import("./tables.ts")).tablesFor(dialect, grammar) : undefined;
  const configuration = new Configuration();
  return Promise.all(
    inputs.map(async (input) => {
      const settings = await configuration.settingsFor(input.path);
      const {
        width = settings.width,
        symbols = settings.symbols,
        parens = settings.parens,
      } = flags;
      const sources = { include: [...include, ...settings.include], folders, ancestors, tables };
      return { input, layout: { width, symbols, parens }, sources };
    }),
  );
}

function isFolder(path: string): boolean {
  return nodeFileSystem.kind(path) === "folder";
}

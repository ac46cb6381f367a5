import { dirname, join, resolve } from "node:path";
import { memoized } from "../script/memo.ts";
import { foldersAround } from "../script/project/paths.ts";
import { FileError } from "./file-error.ts";
import { nodeFileSystem } from "./file-system.ts";
import { DEFAULT_SETTINGS, PARENS, type Settings, SYMBOLS } from "./settings.ts";

const CONFIGURATION_FILE = /^(\.prettierrc|prettier\.config\.)/;

/** Files with other uses, and what they say when they hold settings for Prettier. */
const SHARED_FILES = new Map([
  ["package.json", /"prettier"\s*:\s*(\{|"(?![\d^~*<>=]))/],
  ["package.yaml", /^prettier\s*:/m],
  [".editorconfig", /max_line_length/i],
]);

/** A project's settings, from Prettier's own configuration files. */
export class Configuration {
  readonly #holdsSettings = memoized(holdsSettings);

  /** The settings for a file, or a `FileError` thrown that names the configuration at fault. */
  async settingsFor(file: string): Promise<Settings> {
    // Loading Prettier takes longer than formatting a file.
    if (!foldersAround(file).some(this.#holdsSettings)) return DEFAULT_SETTINGS;
    const { resolveConfig } = await import("prettier");
    const options = await resolveConfig(file, { editorconfig: true }).catch(async (error) => {
      const cause = String(error instanceof Error ? error.message : error).split("\n\n")[0];
      throw new FileError(await configurationFile(file), `cannot load: ${cause}`);
    });
    return settingsFrom(options ?? {}, file);
  }
}

function holdsSettings(folder: string): boolean {
  const textOf = (name: string): string => nodeFileSystem.readText(join(folder, name)) ?? "";
  return nodeFileSystem
    .list(folder)
    .some(
      ({ name }) => CONFIGURATION_FILE.test(name) || SHARED_FILES.get(name)?.test(textOf(name)),
    );
}

/** The settings that Prettier's options give to `file`. */
export async function settingsFrom(
  options: Readonly<Record<string, unknown>>,
  file: string,
): Promise<Settings> {
  const {
    printWidth: width = DEFAULT_SETTINGS.width,
    holSymbols = DEFAULT_SETTINGS.symbols,
    holParens = DEFAULT_SETTINGS.parens,
    holInclude = [],
  } = options;
  const refusal = async (message: string): Promise<FileError> =>
    new FileError(await configurationFile(file), message);

  const symbols = SYMBOLS.find((choice) => choice === holSymbols);
  const parens = PARENS.find((choice) => choice === holParens);
  if (typeof width !== "number" || width < 0) throw await refusal("printWidth must be a number");
  if (!symbols) throw await refusal(`holSymbols must be one of ${SYMBOLS.join(", ")}`);
  if (!parens) throw await refusal(`holParens must be one of ${PARENS.join(", ")}`);
  if (!Array.isArray(holInclude) || !holInclude.every((folder) => typeof folder === "string")) {
    throw await refusal("holInclude must be a list of folders");
  }
  const base = holInclude.length === 0 ? "." : dirname(await configurationFile(file));
  return { width, symbols, parens, include: holInclude.map((folder) => resolve(base, folder)) };
}

async function configurationFile(file: string): Promise<string> {
  const { resolveConfigFile } = await import("prettier");
  return (await resolveConfigFile(file)) ?? resolve(".editorconfig");
}

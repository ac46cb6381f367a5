import { parse, TomlError } from "smol-toml";
import type { FileSystem } from "../file-system.ts";
import { childOf } from "./paths.ts";

/** What the files at the top of a project say. Paths are as written there. */
export interface ProjectFile {
  /** The variables that stand for the project's folder. */
  readonly names: readonly string[];
  readonly excluded: readonly string[];
  /** Other projects and folders that it builds on. */
  readonly others: readonly string[];
}

/** The project whose top is `folder`, if there is one. */
export function projectAt(folder: string, files: FileSystem): ProjectFile | undefined {
  const toml = files.readText(childOf(folder, "holproject.toml"));
  const holpath = files.readText(childOf(folder, ".holpath"));
  if ((toml ?? holpath ?? files.kind(childOf(folder, ".git"))) === undefined) return undefined;
  const table = tableOf(toml ?? "");
  const projects = isTable(table.projects) ? Object.values(table.projects).filter(isTable) : [];
  return {
    names: stringsOf([table.holpath, table.name, holpath?.trim()]),
    excluded: stringsOf(table.exclude),
    others: [...stringsOf(projects.map(({ path }) => path)), ...stringsOf(table.external_includes)],
  };
}

/** A file that is not TOML still marks the top of a project. */
function tableOf(toml: string): Record<string, unknown> {
  try {
    return parse(toml);
  } catch (error) {
    if (error instanceof TomlError) return {};
    throw error;
  }
}

function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

function stringsOf(value: unknown): string[] {
  return Array.isArray(value) ? value.filter((item) => typeof item === "string") : [];
}

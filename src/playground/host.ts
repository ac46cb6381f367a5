import { resolve } from "pathe";
import { StandardSignatures } from "../elaborate/scope/standard.ts";
import { StandardTheories } from "../grammar/standard.ts";
import type { Host } from "../library/surroundings.ts";
import { memoryFileSystem } from "../script/file-system.ts";
import { Shelf } from "../theory/store/shelf.ts";

/** What the build packs into the worker. */
export interface PackedData {
  /** By their paths under `grammar`. */
  readonly tables: Readonly<Record<string, string>>;
  /** By name. */
  readonly theories: Readonly<Record<string, string>>;
}

/** A host with no files but the package's own. */
export function hostOf(data: PackedData): Host {
  const [tables, theories] = [data.tables, data.theories].map(
    (texts) => new Map(Object.entries(texts)),
  );
  const standard = new StandardTheories((path) => tables.get(path));
  const shelf = new Shelf(standard, new StandardSignatures(standard.read, standard), {
    stored: (name) => theories.get(name),
    source: () => undefined,
  });
  return { files: memoryFileSystem(), shelf, resolve: (...paths) => resolve("/", ...paths) };
}

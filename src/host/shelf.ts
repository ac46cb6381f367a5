import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { StandardSignatures } from "../elaborate/scope/standard.ts";
import { StandardTheories } from "../grammar/standard.ts";
import { SourceFile } from "../script/source-file.ts";
import { Shelf } from "../theory/store/shelf.ts";
import { THEORY_EXTENSION } from "../theory/store/theory-file.ts";
import { PACKAGE_ROOT, readData, readPackaged } from "./data.ts";

const SOURCES = join(PACKAGE_ROOT, "src", "theories");

/** Where the build puts a bundled theory. */
export function bundledPath(name: string): string {
  return join(PACKAGE_ROOT, "dist", "theories", name + THEORY_EXTENSION);
}

/** The package's own tables and theories. */
export function openShelf(standard = new StandardTheories(readData)): Shelf {
  return new Shelf(standard, new StandardSignatures(readData, standard), {
    stored: (name) => readPackaged(bundledPath(name)),
    source: (name) => readPackaged(join(SOURCES, `${name}.hol`)),
  });
}

export function bundledSources(): SourceFile[] {
  const paths = readdirSync(SOURCES)
    .filter((name) => name.endsWith(".hol"))
    .sort()
    .map((name) => join(SOURCES, name));
  return paths.map((path) => new SourceFile(path, readFileSync(path, "utf8")));
}

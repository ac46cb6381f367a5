import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import ignore, { type Ignore } from "ignore";
import { nodeFileSystem } from "./file-system.ts";
import { foldersAbove } from "./folders-above.ts";

/**
 * The files that a project keeps from its formatter. As for Prettier, `.prettierignore` and
 * `.gitignore` in the working folder count. So does the nearest `.prettierignore` above a file,
 * so that the answer is the same from any folder.
 */
export class IgnoredFiles {
  readonly #lists = new Map<string, Ignore | undefined>();

  /** The path of the list that names `file`, if one does. */
  listNaming(file: string): string | undefined {
    const nearest = [...foldersAbove(file)]
      .map((folder) => join(folder, ".prettierignore"))
      .find((list) => this.#patterns(list) !== undefined);
    return [nearest, resolve(".prettierignore"), resolve(".gitignore")].find(
      (list) => list !== undefined && this.#names(list, file),
    );
  }

  #names(list: string, file: string): boolean {
    const path = relative(dirname(list), file).replaceAll(sep, "/");
    if (isAbsolute(path) || !ignore.isPathValid(path)) return false;
    return this.#patterns(list)?.ignores(path) ?? false;
  }

  #patterns(list: string): Ignore | undefined {
    if (!this.#lists.has(list)) {
      const text = nodeFileSystem.readText(list);
      this.#lists.set(list, text === undefined ? undefined : ignore().add(text));
    }
    return this.#lists.get(list);
  }
}

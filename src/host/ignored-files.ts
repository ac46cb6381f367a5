import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import ignore, { type Ignore } from "ignore";
import { memoized } from "../script/memo.ts";
import { foldersAround } from "../script/project/paths.ts";
import { nodeFileSystem } from "./file-system.ts";

/**
 * The files that a project keeps from its formatter. As for Prettier, `.prettierignore` and
 * `.gitignore` in the working folder count. So does the nearest `.prettierignore` above a file,
 * so that the answer is the same from any folder.
 */
export class IgnoredFiles {
  readonly #patterns = memoized(patternsIn);

  /** The path of the list that names `file`, if one does. */
  listNaming(file: string): string | undefined {
    const nearest = foldersAround(file)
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
}

function patternsIn(list: string): Ignore | undefined {
  const text = nodeFileSystem.readText(list);
  return text === undefined ? undefined : ignore().add(text);
}

import { dirname, resolve } from "node:path";

/** The folder that holds `path`, then the one above, and so on up to the root. */
export function* foldersAbove(path: string): Generator<string> {
  for (let inner = resolve(path); dirname(inner) !== inner; inner = dirname(inner)) {
    yield dirname(inner);
  }
}

import { createHash, randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";
import { fileURLToPath } from "node:url";
import manifest from "../../package.json" with { type: "json" };
import type { Cache } from "../script/workspace.ts";
import { unlessRefused } from "./file-error.ts";
import type { Sources } from "./workspace.ts";

const FORMAT = 1;
const KEPT_FOR_MS = 30 * 24 * 60 * 60 * 1000;

/** The user's cache, as texts that are read with these sources see it. */
export function cacheFor({ tables }: Sources): Cache {
  return new FileCache(cacheFolder(), tables);
}

function cacheFolder(): string {
  const { XDG_CACHE_HOME = "", LOCALAPPDATA } = process.env;
  if (isAbsolute(XDG_CACHE_HOME)) return join(XDG_CACHE_HOME, "holterm");
  if (process.platform === "win32" && LOCALAPPDATA) return join(LOCALAPPDATA, "holterm", "Cache");
  return join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache", "holterm");
}

/**
 * A file for each value, which starts with a checksum of its key and its contents. A file that is
 * damaged or cannot be read is a miss, and one that cannot be written is not missed.
 */
class FileCache implements Cache {
  readonly #folder: string;
  readonly #salt: string;
  #isSwept = false;

  /** Caches with different `settings`, or of different builds of holterm, share no key. */
  constructor(folder: string, settings: unknown) {
    const { size, mtimeMs } = fs.statSync(fileURLToPath(import.meta.url));
    this.#folder = folder;
    this.#salt = JSON.stringify([FORMAT, manifest.version, size, mtimeMs, settings]);
  }

  keyOf(parts: readonly string[]): string {
    const hash = createHash("sha256").update(this.#salt);
    for (const part of parts) hash.update(`${part.length}:`).update(part, "utf16le");
    return hash.digest("hex");
  }

  get(key: string): unknown {
    const text = unlessRefused(() => fs.readFileSync(join(this.#folder, key), "utf8")) ?? "";
    const json = text.slice(text.indexOf("\n") + 1);
    return text.startsWith(`${this.keyOf([key, json])}\n`) ? JSON.parse(json) : undefined;
  }

  set(key: string, value: unknown): void {
    const json = JSON.stringify(value);
    const draft = join(this.#folder, `${key}.${randomUUID()}`);
    unlessRefused(() => {
      fs.mkdirSync(this.#folder, { recursive: true, mode: 0o700 });
      this.#sweep();
      fs.writeFileSync(draft, `${this.keyOf([key, json])}\n${json}`);
      fs.renameSync(draft, join(this.#folder, key));
    });
    unlessRefused(() => fs.rmSync(draft, { force: true }));
  }

  /** Every edit of a script leaves entries behind, so the old ones go once in a run that writes. */
  #sweep(): void {
    if (this.#isSwept) return;
    this.#isSwept = true;
    for (const name of fs.readdirSync(this.#folder)) {
      const path = join(this.#folder, name);
      if (!/^[\da-f]{64}\b/.test(name)) continue;
      unlessRefused(() => Date.now() - fs.statSync(path).mtimeMs > KEPT_FOR_MS && fs.rmSync(path));
    }
  }
}

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { accessing, FileError, orFileError } from "../../host/file-error.ts";

export const HISTORY_SIZE = 1000;

function historyPath(): string {
  return join(
    process.env.XDG_STATE_HOME || join(homedir(), ".local", "state"),
    "holterm",
    "history",
  );
}

/** Newest first. The REPL works without its history, so a file that is out of reach is no fault. */
export function readHistory(): string[] {
  const path = historyPath();
  const text = orFileError(() => accessing(path, "read", () => readFileSync(path, "utf8")));
  return text instanceof FileError ? [] : text.split("\n").filter(Boolean).reverse();
}

export function writeHistory(lines: readonly string[]): void {
  const path = historyPath();
  orFileError(() =>
    accessing(path, "write", () => {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, `${lines.toReversed().join("\n")}\n`, { mode: 0o600 });
    }),
  );
}

import { statSync } from "node:fs";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { FileError, accessing, orFileError } from "../../host/file-error.ts";
import { remark, show } from "../report.ts";
import { isInteractive } from "../terminal.ts";

const POLL_MS = 200;
const CLEAR_SCREEN = "\x1b[2J\x1b[H";

/**
 * Runs `check` now, and again after each change to `paths` or to the files that it has read. It
 * polls, which works on every file system and survives editors that save by renaming.
 */
export async function watch(
  paths: readonly string[],
  check: () => Promise<Set<string>>,
): Promise<never> {
  for (;;) {
    const started = Date.now();
    if (isInteractive("stderr")) process.stderr.write(CLEAR_SCREEN);
    process.exitCode = undefined;
    const read = await check();
    const watched = [...new Set([...paths, ...read, ...Array.from(read, (path) => dirname(path))])];
    const before = watched.map(changeTime);
    show(remark("holterm", "note", "waiting for changes; Ctrl-C stops"));
    // A file that was saved during the check may have been read before that.
    const now = Date.now();
    if (before.some((time) => time !== undefined && time > started && time <= now)) continue;
    while (watched.every((path, i) => changeTime(path) === before[i])) await sleep(POLL_MS);
  }
}

function changeTime(path: string): number | undefined {
  const stats = orFileError(() => accessing(path, "read", () => statSync(path)));
  return stats instanceof FileError ? undefined : stats.ctimeMs;
}

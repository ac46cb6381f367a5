import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { accessing, FileError } from "./file-error.ts";

const WRITE_BITS = 0o222;
const MODE_BITS = 0o7777;

/**
 * Gives an existing file new contents, or throws a `FileError` and leaves it as it was. The bytes
 * go to a file beside it, which takes its place once they are all on disk. The mode, the owner and
 * symbolic links to the file are kept.
 */
export function replaceFile(path: string, bytes: Buffer): void {
  accessing(path, "write", () => {
    const target = fs.realpathSync(path);
    const stats = fs.statSync(target);
    if (!stats.isFile()) throw new FileError(path, "cannot write: not a regular file");
    // A rename needs no permission on the file itself, so that is asked for here.
    if (!(stats.mode & WRITE_BITS)) throw new FileError(path, "cannot write: it is read-only");
    fs.accessSync(target, fs.constants.W_OK);

    writeBeside(target, bytes, stats);
  });
}

/** As `replaceFile`, for a file that need not exist yet, and nor need its folder. */
export function putFile(path: string, bytes: Buffer): void {
  if (fs.existsSync(path)) return replaceFile(path, bytes);
  accessing(path, "write", () => {
    fs.mkdirSync(dirname(path), { recursive: true });
    writeBeside(path, bytes);
  });
}

function writeBeside(target: string, bytes: Buffer, stats?: fs.Stats): void {
  const draft = join(dirname(target), `.holterm-${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = fs.openSync(draft, "wx", stats ? 0o600 : 0o666);
  try {
    try {
      fs.writeFileSync(descriptor, bytes);
      if (stats) copyOwnership(descriptor, stats);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(draft, target);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

function copyOwnership(descriptor: number, { mode, uid, gid }: fs.Stats): void {
  // Only root may give a file away. Others may choose among their own groups.
  if (process.getuid?.() === 0) fs.fchownSync(descriptor, uid, gid);
  else if (process.getgroups?.().includes(gid)) fs.fchownSync(descriptor, -1, gid);
  fs.fchmodSync(descriptor, mode & MODE_BITS);
}

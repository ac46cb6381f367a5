import { closeSync, openSync, readSync } from "node:fs";
import { decode, type DecodedText } from "./encoding.ts";
import { accessing, FileError } from "./file-error.ts";

const MAX_MEBIBYTES = 16;
const CHUNK_BYTES = 256 * 1024;

/** Reads and decodes a text file, or throws a `FileError`. */
export function readTextFile(path: string): DecodedText {
  const chunks: Buffer[] = [];
  accessing(path, "read", () => {
    const descriptor = openSync(path, "r");
    try {
      // A device or a pipe has no size to ask for, so the limit is enforced while reading.
      for (let size = 0; ;) {
        const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
        const count = readSync(descriptor, chunk);
        if (count === 0) return;
        checkSize(path, (size += count));
        chunks.push(chunk.subarray(0, count));
      }
    } finally {
      closeSync(descriptor);
    }
  });
  return decodeChunks(path, chunks);
}

/** Reads and decodes a stream to its end, or throws a `FileError` that calls it `name`. */
export async function readTextStream(
  name: string,
  stream: AsyncIterable<Buffer>,
): Promise<DecodedText> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    checkSize(name, (size += chunk.length));
    chunks.push(chunk);
  }
  return decodeChunks(name, chunks);
}

function checkSize(path: string, size: number): void {
  if (size > MAX_MEBIBYTES * 2 ** 20) {
    throw new FileError(path, `cannot read: larger than the limit of ${MAX_MEBIBYTES} MiB`);
  }
}

function decodeChunks(path: string, chunks: readonly Buffer[]): DecodedText {
  const decoded = decode(Buffer.concat(chunks));
  if (decoded === undefined) throw new FileError(path, "cannot read: not UTF-8 or UTF-16 text");
  return decoded;
}

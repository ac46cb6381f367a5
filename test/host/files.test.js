import * as fs from "node:fs";
import { join } from "node:path";
import test from "ava";
import fc from "fast-check";
import { decode, encode } from "../../src/host/encoding.ts";
import { nodeFileSystem } from "../../src/host/file-system.ts";
import { readTextFile } from "../../src/host/read-file.ts";
import { replaceFile } from "../../src/host/write-file.ts";
import { memoryFileSystem } from "../../src/script/file-system.ts";
import { scratchFolder } from "../support/cli.js";

const TEXT = "(* é *) ∀x. x ∈ 𝕌(:α)\r\n";
const utf16le = (text) => Buffer.from(text, "utf16le");

for (const [name, bytes] of Object.entries({
  "UTF-8": Buffer.from(TEXT),
  "UTF-8 with a mark": Buffer.from(`\ufeff${TEXT}`),
  "UTF-16LE": utf16le(TEXT),
  "UTF-16LE with a mark": utf16le(`\ufeff${TEXT}`),
  "UTF-16BE": utf16le(TEXT).swap16(),
  "UTF-16BE with a mark": utf16le(`\ufeff${TEXT}`).swap16(),
})) {
  test(`${name} gives the text, and is written back as it came`, (t) => {
    t.is(decode(bytes).text, TEXT);
    t.deepEqual(encode(decode(bytes)), bytes);
  });
}

test("Latin-1 in a comment does not spoil the UTF-8 around it", (t) => {
  const bytes = Buffer.concat([Buffer.from("(* G\xf6del *)", "latin1"), Buffer.from(" ∀x. x")]);
  t.regex(decode(bytes).text, /^\(\* G.del \*\) ∀x\. x$/);
});

test("whatever is taken for text is written back byte for byte", (t) => {
  const piece = fc.oneof(fc.uint8Array({ min: 1, maxLength: 4 }), fc.string({ unit: "grapheme" }));
  const file = fc.array(piece).map((pieces) => Buffer.concat(pieces.map((p) => Buffer.from(p))));
  const property = fc.property(file, (bytes) => {
    const decoded = decode(bytes);
    fc.pre(decoded !== undefined);
    return encode(decoded).equals(bytes);
  });
  t.notThrows(() => fc.assert(property, { seed: 1, numRuns: 500 }));
});

test("a binary, huge or missing file is refused with the cause", (t) => {
  const folder = scratchFolder(t, { binary: "\x7fELF\0\0", huge: "" });
  fs.truncateSync(join(folder, "huge"), 17 * 2 ** 20);
  const refuses = (name, message) => t.throws(() => readTextFile(join(folder, name)), { message });
  refuses("binary", "cannot read: not UTF-8 or UTF-16 text");
  refuses("huge", "cannot read: larger than the limit of 16 MiB");
  refuses("missing", "cannot read: no such file or directory");
});

test("replacing a file keeps its mode and the link to it, and leaves nothing else", (t) => {
  const folder = scratchFolder(t, { file: "old" });
  fs.chmodSync(join(folder, "file"), 0o751);
  fs.symlinkSync("file", join(folder, "link"));
  replaceFile(join(folder, "link"), Buffer.from("new"));
  t.is(fs.readFileSync(join(folder, "file"), "utf8"), "new");
  t.is(fs.statSync(join(folder, "file")).mode & 0o777, 0o751);
  t.is(fs.readlinkSync(join(folder, "link")), "file");
  t.deepEqual(fs.readdirSync(folder), ["file", "link"]);
});

test("a read-only file is not replaced", (t) => {
  const path = join(scratchFolder(t, { file: "old" }), "file");
  fs.chmodSync(path, 0o444);
  t.throws(() => replaceFile(path, Buffer.from("new")), { message: /read-only/ });
  t.is(fs.readFileSync(path, "utf8"), "old");
});

test("the real file system and the one in memory answer alike", (t) => {
  const files = { "b.hol": "b", "a/c.hol": "c" };
  const folder = scratchFolder(t, files);
  fs.symlinkSync("loop", join(folder, "loop"));
  for (const [system, root] of [
    [nodeFileSystem, folder],
    [memoryFileSystem(files), ""],
  ]) {
    t.deepEqual(system.list(`${root}/`), [
      { name: "a", kind: "folder" },
      { name: "b.hol", kind: "file" },
    ]);
    t.is(system.readText(`${root}/a/c.hol`), "c");
    t.is(system.realPath(`${root}/a/../b.hol`), `${root}/b.hol`);
    t.is(system.kind(`${root}/a`), "folder");
    t.is(system.kind(`${root}/loop`), undefined);
    t.is(system.readText(`${root}/a`), undefined);
    t.deepEqual(system.list(`${root}/b.hol`), []);
  }
});

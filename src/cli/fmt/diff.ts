import { createPatch, FILE_HEADERS_ONLY } from "diff";
import { painter, type Style } from "../terminal.ts";

const LINE_STYLES: Readonly<Record<string, Style>> = { "-": "red", "+": "green", "@": "cyan" };

export function unifiedDiff(file: string, before: string, after: string): string {
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  return createPatch(file, before, after, undefined, undefined, options);
}

export function coloured(diff: string): string {
  const paint = painter("stdout");
  return diff
    .split("\n")
    .map((line, index) => paint(line, index < 2 ? "bold" : (LINE_STYLES[line[0]] ?? "text")))
    .join("\n");
}

import type { Doc } from "./writer.ts";

/**
 * The doc with no group broken, which needs no measuring. A forced break is shown as a space if
 * `isForced`, and otherwise means that there is no such text.
 */
export function onOneLine(doc: Doc, isForced: boolean): string | undefined {
  if (typeof doc === "string") return doc;
  if (Array.isArray(doc)) {
    let text = "";
    for (const part of doc) {
      const more = typeof part === "string" ? part : onOneLine(part, isForced);
      if (more === undefined) return undefined;
      text += more;
    }
    return text;
  }
  switch (doc.type) {
    case "group":
      return doc.break && !isForced ? undefined : onOneLine(doc.contents, isForced);
    case "indent":
    case "align":
      return onOneLine(doc.contents, isForced);
    case "if-break":
      return onOneLine(doc.flatContents, isForced);
    case "line":
      if (doc.hard && !isForced) return undefined;
      if (doc.literal) return "\n";
      return doc.soft ? "" : " ";
    default:
      return isForced ? "" : undefined;
  }
}

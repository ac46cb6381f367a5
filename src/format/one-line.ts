import type { Doc } from "./writer.ts";

/** The doc with no group broken, and a space for each forced break. Nothing needs measuring. */
export function onOneLine(root: Doc): string {
  let text = "";
  const pending = [root];
  for (let doc = pending.pop(); doc !== undefined; doc = pending.pop()) {
    if (typeof doc === "string") text += doc;
    else if (Array.isArray(doc)) for (let i = doc.length - 1; i >= 0; i--) pending.push(doc[i]);
    else if (doc.type === "if-break") pending.push(doc.flatContents);
    else if ("contents" in doc) pending.push(doc.contents);
    else if (doc.type !== "line" || doc.soft) continue;
    else if (doc.literal) text += "\n";
    else if (!doc.hard || !text.endsWith(" ")) text += " ";
  }
  return text;
}

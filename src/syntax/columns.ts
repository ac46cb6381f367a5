import { eastAsianWidth } from "get-east-asian-width";

const INVISIBLE = /[\p{Mn}\p{Me}\p{Cf}]/gu;

/** The columns that a text takes on screen. */
export function columnsOf(text: string): number {
  if (isRegular(text)) return text.length;
  let columns = 0;
  for (const character of text.replace(INVISIBLE, "")) {
    columns += eastAsianWidth(character.codePointAt(0) ?? 0);
  }
  return columns;
}

/** Whether the text is all Latin, Greek, indices and usual logical symbols: one column each. */
function isRegular(text: string): boolean {
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < 0x300 || (code >= 0x2190 && code < 0x2300)) continue;
    if (!((code >= 0x370 && code < 0x400) || (code >= 0x2070 && code < 0x20a0))) return false;
  }
  return true;
}

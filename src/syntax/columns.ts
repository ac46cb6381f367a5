import { eastAsianWidth } from "get-east-asian-width";

/** Where combining marks and wide characters lie, and no Greek letter or usual logical symbol. */
const IRREGULAR = /[^\0-\u02ff\u0370-\u03ff\u2070-\u209f\u2190-\u22ff]/;
const INVISIBLE = /[\p{Mn}\p{Me}\p{Cf}]/gu;

/** The columns that a text takes on screen. */
export function columnsOf(text: string): number {
  if (!IRREGULAR.test(text)) return text.length;
  let columns = 0;
  for (const character of text.replace(INVISIBLE, "")) {
    columns += eastAsianWidth(character.codePointAt(0) ?? 0);
  }
  return columns;
}

import { foldTree } from "../terms/fold.ts";
import { LimitError } from "./status.ts";

/** A term is written with the type of each of its names, so a long tuple takes gigabytes. */
const MOST_MEBIBYTES = 256;

/** What JSON itself lets through, but a terminal would obey. */
const CONTROL = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** One line of `--json`. */
export function jsonLine(record: object): string {
  const fields = Object.entries(record).filter(([, value]) => value !== undefined);
  return `{${listOf(fields.map(([key, value]) => `${plainText(key)}:${nestedText(value)}`))}}\n`;
}

/** The arrays of a long term nest too deeply for `JSON.stringify`. Those it shares are done once. */
function nestedText(root: unknown): string {
  return foldTree<unknown, string>(
    root,
    (value) => (Array.isArray(value) ? value : []),
    (value, items) => (Array.isArray(value) ? `[${listOf(items)}]` : plainText(value)),
  );
}

function plainText(value: unknown): string {
  const escape = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value ?? null).replace(CONTROL, escape);
}

/** Unlike `join`, adding strings copies none of them. */
function listOf([first = "", ...others]: readonly string[]): string {
  return others.reduce((text, item) => {
    if (text.length + item.length <= MOST_MEBIBYTES * 2 ** 20) return `${text},${item}`;
    throw new LimitError(`a line of JSON would be longer than the limit of ${MOST_MEBIBYTES} MiB`);
  }, first);
}

// Finding the end of a comment, a string or a piece of ML. Each gives -1 if it never closes.

export const CLOSING_QUOTES: Readonly<Record<string, string>> = { '"': '"', "«": "»", "‹": "›" };

/** Just past the comment that opens at `at`. Comments nest. */
export function endOfComment(source: string, at: number): number {
  let depth = 1;
  for (let star = source.indexOf("*", at + 2); star >= 0; star = source.indexOf("*", at)) {
    const opens = source[star - 1] === "(";
    const closes = !opens && source[star + 1] === ")";
    if (opens) depth++;
    at = star + (closes ? 2 : 1);
    if (closes && --depth === 0) return at;
  }
  return -1;
}

/** Just past the string whose opening delimiter is at `at`. */
export function endOfString(source: string, at: number): number {
  const closing = CLOSING_QUOTES[source[at]];
  for (let i = at + 1; i < source.length; i++) {
    if (source[i] === closing) return i + 1;
    if (source[i] !== "\\") continue;
    // A gap runs from a backslash, over white space, to the next backslash.
    const isGap = /\s/.test(source[++i] ?? "");
    if (isGap) while (/\s/.test(source[i] ?? "")) i++;
    if (isGap && source[i] !== "\\") i--;
  }
  return -1;
}

/** Just past the ML in the parentheses that open at `at`. */
export function endOfParenthesizedMl(source: string, at: number): number {
  let depth = 0;
  while (at >= 0 && at < source.length) {
    if (source.startsWith("(*", at)) at = endOfComment(source, at);
    else if (source[at] === '"') at = endOfString(source, at);
    else {
      if (source[at] === "(") depth++;
      if (source[at++] === ")" && --depth === 0) return at;
    }
  }
  return -1;
}

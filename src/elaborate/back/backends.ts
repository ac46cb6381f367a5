// How the tokens of a printed term are marked up. None of it changes where lines break.
import { escapeHtml } from "../../syntax/html.ts";
import type { Token } from "../../syntax/tree.ts";

export interface Backend {
  readonly name: string;
  /** What to show for `text`, which is one token. Without this the text is shown as it is. */
  readonly markup?: (text: string, role: Token["role"]) => string;
}

export const rawBackend: Backend = { name: "raw" };

const COLOURS: Partial<Record<NonNullable<Token["role"]>, string>> = {
  free: "0;1;34",
  bound: "0;32",
};

/** Free variables in blue and bound ones in green. */
export const vt100Backend: Backend = {
  name: "vt100",
  markup(text, role) {
    const colour = role && COLOURS[role];
    return colour ? `\x1b[${colour}m${text}\x1b[0m` : text;
  },
};

/** Each token in a `span` of the class `hol-` and its role, or else `hol-keyword` or `hol-symbol`. */
export const htmlBackend: Backend = {
  name: "html",
  markup(text, role) {
    const kind = role ?? (/^[A-Za-z]/.test(text) ? "keyword" : "symbol");
    return `<span class="hol-${kind}">${escapeHtml(text)}</span>`;
  },
};

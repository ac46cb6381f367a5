import type { Attribute, Label } from "../block.ts";
import { matchAt, unescape } from "../ml/lexer.ts";
import { endOfLayout } from "../ml/skip.ts";

const NAME = /[A-Za-z][\w']*|"((?:[^"\\\n]|\\.)*)"|[!%&$#+\-/<>?@\\~^|*][!%&$#+\-/:<=>?@\\~^|*]*/y;
const ATTRIBUTES = /\[([^[\]]*)\]/y;

/** The name at or after `from`, with any attributes, and the offset just past them. */
export function labelAt(text: string, from: number): { label: Label; end: number } | undefined {
  const start = endOfLayout(text, from);
  const match = matchAt(NAME, text, start);
  if (match === undefined) return undefined;
  const name = match[0][0] === '"' ? unescape(match[1]) : match[0];
  const nameSpan = { start, end: start + match[0].length };
  const { attributes, end } = attributesAt(text, nameSpan.end);
  return { label: { name, nameSpan, attributes }, end };
}

/** The bracketed attributes at or after `from`, and the offset just past them. */
export function attributesAt(text: string, from: number): { attributes: Attribute[]; end: number } {
  const start = endOfLayout(text, from);
  const match = text[start] === "[" ? matchAt(ATTRIBUTES, text, start) : undefined;
  if (match === undefined) return { attributes: [], end: from };
  const attributes = match[1]
    .replace(/\(\*.*?\*\)/gs, " ")
    .split(",")
    .flatMap((item) => {
      const [key, ...values] = item.match(/[^\s=]+/g) ?? [];
      return key === undefined ? [] : [{ key, values }];
    });
  return { attributes, end: start + match[0].length };
}

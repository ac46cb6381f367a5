// Text with values in it. Each value becomes an ML variable, so none is ever pasted in as text.
import { HolError, isTerm, isTheorem, isType } from "../kernel/index.ts";
import type { Block } from "../script/block.ts";
import { quotedSpans } from "../script/quotations.ts";
import { tactic } from "../script/interpreter/kinds.ts";
import { Foreign, type Value } from "../script/interpreter/value.ts";
import { splitFile } from "../script/split/split.ts";
import type { Span } from "../syntax/diagnostic.ts";
import { Tactic } from "./tactic.ts";
import type { Text } from "./text.ts";

export interface Filled {
  readonly text: string;
  /** By the name that stands for each in `text`. */
  readonly values: ReadonlyMap<string, Value>;
}

/** Where a text of each language holds HOL, in which a variable needs a caret. */
const QUOTED = {
  hol: (text: string): Span[] => [{ start: 0, end: text.length }],
  ml: (text: string) => spansOf(text, [{ kind: "ml", start: 0, end: text.length }]),
  blocks: (text: string) => spansOf(text, splitFile(text, "terms").blocks),
};

function spansOf(text: string, blocks: readonly Block[]): Span[] {
  return blocks.flatMap((block) => quotedSpans(text, block).map(([span]) => span));
}

export function fill(
  origin: string,
  language: keyof typeof QUOTED,
  source: Text,
  holes: readonly unknown[] = [],
): Filled {
  if (typeof source === "string") return { text: source, values: new Map() };
  if (!Array.isArray(source?.raw)) throw new HolError(origin, "it takes a string or a template");
  const [first, ...rest] = dedented(source.raw);
  const names = rest.map((_, i) => `arg${i + 1}`);
  const quoted = QUOTED[language](first + rest.map((part, i) => `(${names[i]})${part}`).join(""));
  let offset = first.length;
  const pieces = rest.map((part, i) => {
    const caret = quoted.some(({ start, end }) => start <= offset && offset < end) ? " ^" : "";
    const piece = `(${names[i]})${part}`;
    offset += piece.length;
    return caret + piece;
  });
  const values = new Map(names.map((name, i) => [name, valueOf(origin, holes[i])]));
  return { text: first + pieces.join(""), values };
}

/** A block starts in column 0, so a template may be indented as far as its first line is. */
function dedented(parts: readonly string[]): readonly string[] {
  const margin = /^\n[ \t]*/.exec(parts[0])?.[0];
  return margin === undefined ? parts : parts.map((part) => part.replaceAll(margin, "\n"));
}

function valueOf(origin: string, hole: unknown): Value {
  if (isTerm(hole) || isType(hole) || isTheorem(hole)) return hole;
  if (Array.isArray(hole)) return hole.map((item) => valueOf(origin, item));
  if (hole instanceof Tactic) return new Foreign(tactic.species, Tactic.open(origin, hole).inner);
  const what = hole === undefined || hole === null ? hole : `a value of type ${typeof hole}`;
  throw new HolError(origin, `a template takes terms, types, theorems and tactics, not ${what}`);
}

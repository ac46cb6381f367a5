import type { Span } from "../../syntax/diagnostic.ts";
import type { Infix, Node, Token } from "../../syntax/tree.ts";
import { spanOf, tokensIn } from "../../syntax/walk.ts";

/** A piece of the user's text. Its span and spelling are worked out only for a message. */
export type Place = Node | Token | Stretch;

/** Some neighbouring operands of a chain, `first` and `last` included. */
interface Stretch {
  readonly kind: "stretch";
  readonly chain: Infix;
  readonly first: number;
  readonly last: number;
}

export function stretch(chain: Infix, first: number, last: number): Place {
  return { kind: "stretch", chain, first, last };
}

function syntaxAt(place: Place): Node | Token {
  if (place.kind !== "stretch") return place;
  const { chain, first, last } = place;
  const operators = chain.operators.slice(first, last);
  return { kind: "infix", operands: chain.operands.slice(first, last + 1), operators };
}

export function spanAt(place: Place): Span {
  return spanOf(syntaxAt(place));
}

const QUOTED_LENGTH = 40;

/** The place as the user spelt it, on one line, cut short if it is long, and in backticks. */
export function quote(place: Place): string {
  const syntax = syntaxAt(place);
  let text = "";
  let end: number | undefined;
  for (const token of syntax.kind === "token" ? [syntax] : tokensIn(syntax)) {
    if (text.length > QUOTED_LENGTH) return `\`${text} …\``;
    text += (end === undefined || end === token.start ? "" : " ") + token.text;
    end = token.end;
  }
  return `\`${text}\``;
}

export function needsTheory(place: Place, theory: string): string {
  return `${quote(place)} needs the theory ${theory}: add it to the ancestors`;
}

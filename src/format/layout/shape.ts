// What a rule's own elements say about its layout.
import { continuesName, isWord } from "../../grammar/characters.ts";
import type { Element, Rule } from "../../grammar/rule.ts";
import type { Operator } from "../../syntax/tree.ts";
import type { Gap } from "../writer.ts";
import { isComma } from "./roles.ts";

/** A gap before each part of the rule, and one after the last. */
export function gapsOf(rule: Rule): Gap[] {
  const gaps: Gap[] = ["none"];
  for (const element of rule.elements) {
    const at = gaps.length - 1;
    if (element.kind === "space") gaps[at] = widened(gaps[at]);
    else if (element.kind === "break") gaps[at] = breakable(gaps[at], element.width);
    else if (!standsApart(element, rule)) gaps.push("none");
    else gaps.splice(at, 1, widened(gaps[at]), "space");
  }
  if (isComma(rule)) gaps[1] = "line";
  return gaps;
}

/** A word has spaces around it, and so do the bars of `{a | b | c}`, whose rule gives none. */
function standsApart(element: Element, { elements }: Rule): boolean {
  if (element.kind !== "token") return false;
  if (isWord(element.text)) return true;
  const isInner = element !== elements[0] && element !== elements[elements.length - 1];
  return isInner && elements.every(({ kind }) => kind !== "space" && kind !== "break");
}

function widened(gap: Gap): Gap {
  return isBreak(gap) ? "line" : "space";
}

function breakable(gap: Gap, width: number): Gap {
  return width > 0 || isSpaced(gap) ? "line" : "softline";
}

export function isBreak(gap: Gap): boolean {
  return gap === "line" || gap === "softline";
}

export function isSpaced(gap: Gap): boolean {
  return gap === "line" || gap === "space";
}

/** The gap before a token. An operator ends its line, so there is no break here. */
export function unbroken(gap: Gap): Gap {
  return isSpaced(gap) ? "space" : "none";
}

/** The gap after a token, where any space may become a break. */
export function mayBreak(gap: Gap): Gap {
  return isSpaced(gap) ? "line" : gap;
}

/** Whether words enclose each slot, as in `if … then … else`, `let … in` and `do … od`. */
export function isKeywordForm({ parts }: Operator): boolean {
  return (
    parts.length >= 3 &&
    parts.length % 2 === 1 &&
    parts.every((part, i) =>
      part.kind === "token" ? i % 2 === 0 && continuesName(part.text.charCodeAt(0)) : i % 2 === 1,
    )
  );
}

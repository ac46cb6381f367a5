// Prefixes, suffixes and brackets, laid out from the elements of their rules.
import { builders } from "prettier/doc";
import { APPLICATION_LEVEL } from "../../grammar/rule.ts";
import { columnsOf } from "../../syntax/columns.ts";
import type { Closefix, Items, Operator, Prefix, Suffix, Term, Token } from "../../syntax/tree.ts";
import type { Doc, Gap, Writer } from "../writer.ts";
import { printItems, printStatements } from "./items.ts";
import { pack, type Piece } from "./pack.ts";
import { isRecord } from "./roles.ts";
import { gapsOf, isKeywordForm, isSpaced, mayBreak, unbroken } from "./shape.ts";
import { printTerm } from "./term.ts";

const { align, group, indent } = builders;

export function printPrefix(w: Writer, { operator, operand }: Prefix): Doc {
  const { rule, parts } = operator;
  const gaps = gapsOf(rule);
  const after = gaps[gaps.length - 1];
  const [token] = parts;
  if (parts.length > 1 || token.kind !== "token") {
    const head = printParts(w, operator);
    return group([head, indent([w.gap(mayBreak(after)), printTerm(w, operand)])]);
  }
  // What binds tighter than a function is not written like one: `𝕌(:α)`.
  const hugs = rule.level > APPLICATION_LEVEL && operand.kind === "parenthesized";
  const gap = hugs ? "none" : unbroken(after);
  return [w.token(token), align(columnAfter(token, gap), [w.gap(gap), printTerm(w, operand)])];
}

export function printSuffix(w: Writer, { operand, operator }: Suffix): Doc {
  const before = unbroken(gapsOf(operator.rule)[0]);
  if (operator.parts.length === 1) {
    return [printTerm(w, operand), w.gap(before), printParts(w, operator)];
  }
  // The brackets of `f⦇a ↦ b⦈` open in mid-line, so nothing can be lined up with them.
  const [open] = operator.parts;
  const head = [printTerm(w, operand), w.gap(before), printPart(w, open)];
  return [head, group(indent(pack(piecesAfterFirst(w, operator, true))))];
}

export function printClosefix(w: Writer, { operator }: Closefix): Doc {
  return isKeywordForm(operator) ? printBlock(w, operator) : printParts(w, operator);
}

/** `do … od`: the words stand at the margin, with what they hold indented between them. */
function printBlock(w: Writer, { parts }: Operator): Doc {
  const docs = [printPart(w, parts[0])];
  for (let i = 1; i < parts.length; i += 2) {
    const slot = parts[i];
    if (!isEmpty(slot)) {
      const gap = w.gap("line");
      docs.push(
        indent([gap, slot.kind === "items" ? printStatements(w, slot) : printPart(w, slot)]),
      );
    }
    docs.push(w.gap("line"), printPart(w, parts[i + 1]));
  }
  return group(docs);
}

/** An operator's tokens and what they hold, lined up after its first token. */
export function printParts(w: Writer, operator: Operator): Doc {
  const [first] = operator.parts;
  const firstDoc = printPart(w, first);
  if (operator.parts.length === 1) return firstDoc;
  const column = first.kind === "token" ? columnAfter(first, innerGaps(operator)[1]) : 0;
  return [firstDoc, group(align(column, pack(piecesAfterFirst(w, operator, false))))];
}

/** A piece for each slot, with the tokens that follow it. */
function piecesAfterFirst(w: Writer, operator: Operator, breaksAtOnce: boolean): Piece[] {
  const gaps = innerGaps(operator);
  const pieces: { gap: Doc; doc: Doc[] }[] = [];
  for (let i = 1; i < operator.parts.length; i++) {
    const part = operator.parts[i];
    const last = pieces.at(-1);
    if (last !== undefined && part.kind === "token") {
      last.doc.push(w.gap(unbroken(gaps[i])), w.token(part));
    } else if (!isEmpty(part)) {
      const opening = breaksAtOnce ? (isSpaced(gaps[i]) ? "line" : "softline") : unbroken(gaps[i]);
      pieces.push({ gap: w.gap(last ? mayBreak(gaps[i]) : opening), doc: [printPart(w, part)] });
    }
  }
  return pieces;
}

/** A record's fields stand clear of its brackets, though its rule does not say so. */
function innerGaps({ rule, parts }: Operator): Gap[] {
  const gaps = gapsOf(rule);
  parts.forEach((part, i) => {
    if (part.kind === "items" && isRecord(part)) gaps.fill("space", i, i + 2);
  });
  return gaps;
}

export function printPart(w: Writer, part: Token | Term | Items): Doc {
  if (part.kind === "token") return w.token(part);
  return part.kind === "items" ? printItems(w, part) : printTerm(w, part);
}

function isEmpty(part: Token | Term | Items): boolean {
  return part.kind === "items" && part.items.length === 0;
}

function columnAfter(token: Token, gap: Gap): number {
  return columnsOf(token.text) + (isSpaced(gap) ? 1 : 0);
}

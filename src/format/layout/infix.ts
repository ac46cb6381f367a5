import { builders } from "prettier/doc";
import { withoutParentheses, type Infix, type Term, type Token } from "../../syntax/tree.ts";
import type { Doc, Gap, Writer } from "../writer.ts";
import { printParts } from "./mixfix.ts";
import { pack, type Piece } from "./pack.ts";
import { hangs, isConnective } from "./roles.ts";
import { authorsRows, piecesOf, stack } from "./sequence.ts";
import { gapsOf, isBreak, isKeywordForm, isSpaced, mayBreak, unbroken } from "./shape.ts";
import { printTerm } from "./term.ts";

const { group, indent } = builders;

export function printInfix(w: Writer, chain: Infix): Doc {
  const { rule } = chain.operators[0];
  const tokens = loneTokensOf(chain);
  if (tokens === undefined) return printHanging(mixfixPieces(w, chain));
  const pieces = piecesOf(w, {
    items: chain.operands,
    separators: tokens,
    print: printTerm,
    gaps: (i) => gapsAround(chain, i),
    hasParagraphs: isConnective(rule),
  });
  if (hangs(rule)) return printHanging(pieces);
  if (!isConnective(rule) || pieces.length === 2) return group(pack(withRows(pieces, chain)));
  return group(pack(withRows(pieces, chain, authorsRows(chain.operands, tokens))));
}

/** The operands a line each: always if `gap` is a hard line, and otherwise unless they all fit. */
export function printStacked(w: Writer, chain: Infix, gap: Gap, print = printTerm): Doc {
  const separators = loneTokensOf(chain);
  if (separators === undefined) return printInfix(w, chain);
  const gaps = (): [Gap, Gap] => ["space", gap];
  return group(
    stack(piecesOf(w, { items: chain.operands, separators, print, gaps, hasParagraphs: true })),
  );
}

/** The token of each operator, unless one of them has several parts. */
export function loneTokensOf({ operators }: Infix): Token[] | undefined {
  const tokens: Token[] = [];
  for (const { parts } of operators) {
    if (parts.length > 1 || parts[0].kind !== "token") return undefined;
    tokens.push(parts[0]);
  }
  return tokens;
}

/** An operator ends its line, so a break that its rule puts before it comes after it. */
function gapsAround({ operators }: Infix, i: number): [Gap, Gap] {
  const [before, after] = gapsOf(operators[i].rule);
  return [unbroken(before), isBreak(before) && !isSpaced(after) ? "softline" : mayBreak(after)];
}

function printHanging(pieces: readonly Piece[]): Doc {
  const [first, ...rest] = pieces;
  if (rest.length === 1) return group([first.doc, indent(stack(rest))]);
  return group([first.doc, indent(pack(rest))]);
}

/** In a broken chain, an operand with a structure of its own shares no line. */
function withRows(pieces: readonly Piece[], { operands }: Infix, rows: boolean[] = []): Piece[] {
  return pieces.map(({ gap, doc }, i) => ({
    gap,
    doc,
    startsRow: i > 0 && (rows[i] || isCompound(operands[i - 1]) || isCompound(operands[i])),
  }));
}

export function isCompound(operand: Term): boolean {
  const term = withoutParentheses(operand);
  if (term.kind === "infix") return isConnective(term.operators[0].rule);
  if (term.kind === "prefix") return isKeywordForm(term.operator);
  return term.kind === "binder" || term.kind === "case";
}

/** For operators such as `a =|= b # c`, which hold terms. */
function mixfixPieces(w: Writer, { operands, operators }: Infix): Piece[] {
  let after: Gap = "none";
  return operands.map((operand, i) => {
    const gap = i === 0 ? "" : w.gap(mayBreak(after));
    const doc = [printTerm(w, operand)];
    if (i < operators.length) {
      const gaps = gapsOf(operators[i].rule);
      doc.push(w.gap(unbroken(gaps[0])), printParts(w, operators[i]));
      after = gaps[gaps.length - 1];
    }
    return { gap, doc };
  });
}

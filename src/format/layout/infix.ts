import { builders } from "prettier/doc";
import { withoutParentheses, type Infix, type Term, type Token } from "../../syntax/tree.ts";
import type { Doc, Gap, Writer } from "../writer.ts";
import { arrangeHanging, printFilled, sidePrinter } from "./hanging.ts";
import { isStep } from "./ladder.ts";
import { printParts } from "./mixfix.ts";
import { pack, type Piece } from "./pack.ts";
import { hangs, isConnective } from "./roles.ts";
import { authorsRows, piecesOf, stack, type GapsAround } from "./sequence.ts";
import { gapsOf, isBreak, isSpaced, mayBreak, unbroken } from "./shape.ts";
import { printTerm } from "./term.ts";

const { group } = builders;

export function printInfix(w: Writer, chain: Infix): Doc {
  const { operands } = chain;
  const { rule } = chain.operators[0];
  const separators = loneTokensOf(chain);
  if (separators === undefined) return printFilled(mixfixPieces(w, chain));
  // Two long propositions are easier to compare when they start in one column.
  const isHanging = hangs(rule) && !(rule.assoc === "none" && isProposition(operands[0]));
  const pieces = piecesOf(w, {
    items: operands,
    separators,
    print: isHanging ? sidePrinter(chain) : printTerm,
    gaps: (i) => gapsAround(chain, i),
    hasParagraphs: isConnective(rule),
  });
  if (isHanging) return arrangeHanging(chain, pieces);
  if (pieces.length === 2) return group(stack(pieces));
  return group(pack(pieces, rowsOf(operands, separators)));
}

/** The operands a line each: always if `gap` is a hard line, and otherwise unless they all fit. */
export function printStacked(w: Writer, chain: Infix, gap: Gap, print = printTerm): Doc {
  const separators = loneTokensOf(chain);
  if (separators === undefined) return printInfix(w, chain);
  const gaps = (): GapsAround => ({ before: "space", after: gap });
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
function gapsAround({ operators }: Infix, i: number): GapsAround {
  const [before, after] = gapsOf(operators[i].rule);
  return {
    before: unbroken(before),
    after: isBreak(before) && !isSpaced(after) ? "softline" : mayBreak(after),
  };
}

/** In a broken chain the author's rows stay, and an operand with a structure shares no line. */
function rowsOf(operands: readonly Term[], separators: readonly Token[]): boolean[] {
  const rows = authorsRows(operands, separators);
  return operands.map(
    (it, i) => i > 0 && (rows[i] || isCompound(operands[i - 1]) || isCompound(it)),
  );
}

function isProposition(operand: Term): boolean {
  const term = withoutParentheses(operand);
  return term.kind === "binder" || (term.kind === "infix" && isConnective(term.operators[0].rule));
}

function isCompound(operand: Term): boolean {
  return isProposition(operand) || isStep(withoutParentheses(operand));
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

// Chains whose later operands are indented under the first: `a = b`, `f $ x` and `r with f := v`.
import { builders } from "prettier/doc";
import type { Infix } from "../../syntax/tree.ts";
import type { Doc } from "../writer.ts";
import { printApplication } from "./application.ts";
import { printBinder } from "./binder.ts";
import { pack, type Piece } from "./pack.ts";
import { isApplicationChain } from "./roles.ts";
import { stack } from "./sequence.ts";
import { printTerm } from "./term.ts";

const { group, ifBreak, indent } = builders;

/** A chain of different operators is indented step by step, up to this many operands. */
const MOST_NESTED = 5;

/** How to print the chain's operands. One at either end may need to know where it stands. */
export function sidePrinter(chain: Infix): typeof printTerm {
  const isTail = hasTail(chain);
  const end = chain.operands.at(isTail ? -1 : 0);
  if (end?.kind !== "application" && end?.kind !== "binder") return printTerm;
  const place = isTail ? "mid-line" : "left-side";
  return (w, side) => {
    if (side !== end) return printTerm(w, side);
    const start = w.size;
    const doc =
      end.kind === "binder" ? printBinder(w, end, place) : printApplication(w, end, place);
    return w.whole(doc, start);
  };
}

export function arrangeHanging(chain: Infix, pieces: readonly Piece[]): Doc {
  if (hasTail(chain)) return printWithTail(pieces);
  const isMixed = chain.operators.some(({ rule }) => rule !== chain.operators[0].rule);
  return isMixed && pieces.length <= MOST_NESTED ? printNested(pieces) : printFilled(pieces);
}

export function printFilled([first, ...rest]: readonly Piece[]): Doc {
  return group([first.doc, indent(rest.length === 1 ? stack(rest) : pack(rest))]);
}

/** `r with f := v` breaks after `with` before it breaks after `:=`. */
function printNested(pieces: readonly Piece[]): Doc {
  if (pieces.length === 2) return printFilled(pieces);
  return printFilled([pieces[0], { gap: pieces[1].gap, doc: printNested(pieces.slice(1)) }]);
}

/** `f $ g $ h x`, with nothing but names before the call, or `f a $ λx. b`. */
function hasTail(chain: Infix): boolean {
  if (!isApplicationChain(chain)) return false;
  const [last, ...others] = chain.operands.toReversed();
  if (last.kind === "binder") return true;
  return last.kind === "application" && others.every(({ kind }) => kind === "name");
}

/** The head of the last operand stays on the line before it, if it fits there. */
function printWithTail(pieces: readonly Piece[]): Doc {
  const { gap, doc } = pieces[pieces.length - 1];
  const id = Symbol();
  return [
    printFilled(pieces.slice(0, -1)),
    group(indent(gap), { id }),
    ifBreak(indent(doc), doc, { groupId: id }),
  ];
}

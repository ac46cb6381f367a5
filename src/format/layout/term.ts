import { builders } from "prettier/doc";
import { columnsOf } from "../../syntax/columns.ts";
import type { Annotated, Name, Term, Token } from "../../syntax/tree.ts";
import type { Doc, Writer } from "../writer.ts";
import { printBinder } from "./binder.ts";
import { printInfix } from "./infix.ts";
import { printLadder } from "./ladder.ts";
import { printClosefix, printPrefix, printSuffix } from "./mixfix.ts";
import { isKeywordForm } from "./shape.ts";
import { printCalls } from "./spine.ts";
import { printType, printTyping } from "./type.ts";

const { align } = builders;

/**
 * A term that takes several lines expects to start at the current indentation, since its later
 * lines are placed from there. Whoever puts text before it moves the indentation past that text.
 */
export function printTerm(w: Writer, term: Term): Doc {
  if (term.kind === "name") return printName(w, term);
  const start = w.size;
  return w.whole(printByKind(w, term), start);
}

function printByKind(w: Writer, term: Exclude<Term, Name>): Doc {
  switch (term.kind) {
    case "numeral":
    case "decimal":
    case "string":
    case "character":
    case "antiquotation":
      return w.token(term.token);
    case "application":
      return printCalls(w, term);
    case "infix":
      return printInfix(w, term);
    case "prefix":
      return isKeywordForm(term.operator) ? printLadder(w, term) : printPrefix(w, term);
    case "case":
      return printLadder(w, term);
    case "suffix":
      return printSuffix(w, term);
    case "closefix":
      return printClosefix(w, term);
    case "binder":
      return printBinder(w, term);
    case "annotated":
      return printAnnotated(w, term);
    case "itself":
      return [w.token(term.colon), printType(w, term.type)];
    case "parenthesized":
      return enclose(w, term, printTerm, term.term);
  }
}

export function printName(w: Writer, { token, escape }: Name): Doc {
  if (escape === undefined) return w.token(token);
  return [w.token(escape[0]), w.token(token), w.token(escape[1])];
}

function printAnnotated(w: Writer, { term, colon, type }: Annotated): Doc {
  const isShort = "token" in term && term.kind !== "binder";
  return printTyping(w, printTerm(w, term), colon, type, isShort ? "none" : "space");
}

/** Brackets that touch what they hold, whose lines are lined up inside the opening one. */
export function enclose<T>(
  w: Writer,
  { open, close }: { readonly open: Token; readonly close: Token },
  print: (w: Writer, inside: T) => Doc,
  inside: T,
): Doc {
  return [
    w.token(open),
    align(columnsOf(open.text), [w.gap("none"), print(w, inside)]),
    w.token(close),
  ];
}

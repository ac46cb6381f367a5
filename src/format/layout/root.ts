// The top of a quotation, where a conjunction is a list of clauses.
import { builders } from "prettier/doc";
import type { InductiveRules, Root, Term } from "../../syntax/tree.ts";
import type { Doc, Writer } from "../writer.ts";
import { printDatatypes } from "./datatype.ts";
import { loneTokensOf, printStacked } from "./infix.ts";
import { isConjunction } from "./roles.ts";
import { authorsRows } from "./sequence.ts";
import { enclose, printTerm } from "./term.ts";
import { printType } from "./type.ts";

const { trim } = builders;

export type QuotationKind = "term" | "theorem" | "definition" | "datatype" | "rules";

export function printRoot(w: Writer, root: Root, kind: QuotationKind): Doc {
  return [w.gap("none"), printBody(w, root, kind), w.end()];
}

function printBody(w: Writer, root: Root, kind: QuotationKind): Doc {
  switch (root.kind) {
    case "datatypes":
      return printDatatypes(w, root);
    case "rules":
      return printRules(w, root);
    case "type-variable":
    case "type-numeral":
    case "type-application":
    case "type-chain":
    case "array-type":
    case "type-group":
      return printType(w, root);
    default:
      if (kind === "definition") return printClauses(w, root);
      return kind === "theorem" ? printStatement(w, root) : printTerm(w, root);
  }
}

function printClauses(w: Writer, term: Term): Doc {
  if (term.kind === "parenthesized") return enclose(w, term, printClauses, term.term);
  if (term.kind !== "infix" || !isConjunction(term)) return printTerm(w, term);
  return printStacked(w, term, "hardline", printClauses);
}

/** The conjuncts of a theorem are clauses too, if the author spread them. */
function printStatement(w: Writer, term: Term): Doc {
  if (term.kind !== "infix" || !isConjunction(term)) return printTerm(w, term);
  const isSpread = authorsRows(term.operands, loneTokensOf(term) ?? []).length > 0;
  return printStacked(w, term, isSpread ? "hardline" : "line");
}

function printRules(w: Writer, { rules }: InductiveRules): Doc {
  return rules.map(({ label, term, conjunction }, i) => [
    i === 0 ? "" : w.paragraph("hardline"),
    label ? [trim, w.token(label), w.gap("hardline")] : "",
    printClauses(w, term),
    conjunction ? [w.gap("space"), w.token(conjunction)] : "",
  ]);
}

// The list slot of a rule.
import { builders } from "prettier/doc";
import { isWord } from "../../grammar/characters.ts";
import type { Items, Term } from "../../syntax/tree.ts";
import type { Doc, Gap, Writer } from "../writer.ts";
import { printStacked } from "./infix.ts";
import { pack } from "./pack.ts";
import { isParallelBinding, isRecord } from "./roles.ts";
import { authorsRows, piecesOf, stack, type GapsAround } from "./sequence.ts";
import { printTerm } from "./term.ts";

const { align, dedent, group } = builders;

/** Items up to this size are data, of which several go on a line. */
const SMALL_ITEM = 20;

export function printItems(w: Writer, list: Items): Doc {
  const { items, separators } = list;
  const pieces = piecesOf(w, {
    items,
    separators,
    print: printTerm,
    gaps: gapsIn(list, "line"),
    hasParagraphs: true,
    outdent: isRecord(list) ? underRecordBracket : undefined,
  });
  const isData = items.every((item, i) => "token" in item || pieces[i].size <= SMALL_ITEM);
  const rows = authorsRows(items, separators);
  const isPacked = !isRecord(list) && (isData || rows.length > 0);
  return group(isPacked ? pack(pieces, rows) : stack(pieces));
}

/** The second column of `<| `. */
function underRecordBracket(gap: Doc): Doc {
  return dedent(align(1, gap));
}

/** The statements of a `do` or the bindings of a `let`, a line each. */
export function printStatements(w: Writer, list: Items): Doc {
  const { items, separators } = list;
  const gaps = gapsIn(list, "hardline");
  return stack(
    piecesOf(w, { items, separators, print: printStatement, gaps, hasParagraphs: true }),
  );
}

function printStatement(w: Writer, term: Term): Doc {
  const isSeveral = term.kind === "infix" && isParallelBinding(term);
  return isSeveral ? printStacked(w, term, "hardline") : printTerm(w, term);
}

function gapsIn({ element }: Items, after: Gap): () => GapsAround {
  const gaps: GapsAround = { before: isWord(element.separator) ? "space" : "none", after };
  return () => gaps;
}

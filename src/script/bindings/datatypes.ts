// Declaring datatypes.
import { defineDatatypes } from "../../define/datatype/define.ts";
import { parseDatatypes, parseOldDatatypes } from "../../syntax/parse.ts";
import { treeOf, type Context } from "../../theory/context.ts";
import { withContext, type Table } from "../session/binding.ts";
import { quoted, unit } from "../session/kinds.ts";
import type { Quoted } from "../session/quoted.ts";

export function declareDatatypes(
  context: Context,
  { code, span, options }: Quoted,
  parse = parseDatatypes,
): void {
  code.reading(() =>
    defineDatatypes(context, treeOf(parse(code.text, context.environment.grammar, span)), options),
  );
}

export const DATATYPES: Table = {
  Datatype: withContext(
    "Defines datatypes, and proves and stores their theorems.",
    [quoted],
    unit,
    declareDatatypes,
  ),
  Hol_datatype: withContext(
    "As Datatype, in the older syntax: C of num => bool.",
    [quoted],
    unit,
    (context, text) => declareDatatypes(context, text, parseOldDatatypes),
  ),
};

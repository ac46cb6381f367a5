// Declaring datatypes.
import { defineDatatypes } from "../../define/datatype/define.ts";
import { readDatatypes, type DatatypeSpecification } from "../../define/datatype/specification.ts";
import { parseDatatypes, parseOldDatatypes } from "../../syntax/parse.ts";
import type { Context } from "../../theory/context.ts";
import { withContext, type Binding, type Table } from "../interpreter/binding.ts";
import { quoted, unit } from "../interpreter/kinds.ts";
import type { Quoted } from "../interpreter/quoted.ts";

export function readQuotedDatatypes(
  context: Context,
  text: Quoted,
  parse = parseDatatypes,
): DatatypeSpecification[][] {
  return text.read(context, parse, (tree) =>
    readDatatypes(tree, context.environment, context.theory, text.options),
  );
}

function definer(help: string, parse: typeof parseDatatypes): Binding {
  return withContext(help, [quoted], unit, (context, text) =>
    defineDatatypes(context, readQuotedDatatypes(context, text, parse), text.options.warn),
  );
}

export const DATATYPES: Table = {
  Datatype: definer("Defines datatypes, and proves and stores their theorems.", parseDatatypes),
  Hol_datatype: definer("As Datatype, in the older syntax: C of num => bool.", parseOldDatatypes),
};

// HOL4 turns each block that declares something into a call of an ML function, and so does this.
import type { Span } from "../../syntax/diagnostic.ts";
import { hasAttribute, type Block, type CodeBlock } from "../block.ts";
import { quotationAt, type Call, type TopLevel } from "./value.ts";

const FUNCTION_OF_KEYWORD = new Map<string | undefined, string>([
  ["Datatype", "Datatype"],
  ["Definition", "Define"],
  ["Inductive", "Hol_reln"],
  ["CoInductive", "Hol_coreln"],
]);

export function callBehind(block: Block, top: TopLevel): Call | undefined {
  switch (block.kind) {
    case "datatype":
      return onText("Datatype", block.body, top);
    case "definition":
      return onText(hasAttribute(block, "schematic") ? "DefineSchema" : "Define", block.body, top);
    case "inductive":
      return onText("Hol_reln", block.body, top);
    case "coinductive":
      return onText("Hol_coreln", block.body, top);
    case "overload":
      return naming(
        hasAttribute(block, "inferior") ? "inferior_overload_on" : "overload_on",
        block,
        top,
      );
    case "type":
      return naming(hasAttribute(block, "pp") ? "type_abbrev_pp" : "type_abbrev", block, top);
    case "malformed": {
      // A block that lacks its `End` still tells which names later blocks will count on.
      const name = FUNCTION_OF_KEYWORD.get(block.keyword);
      const start = block.start + top.file.slice(block).indexOf(":") + 1;
      return name === undefined ? undefined : onText(name, { start, end: block.end }, top);
    }
    default:
      return undefined;
  }
}

function onText(name: string, body: Span, top: TopLevel): Call {
  return { name, temporary: false, args: [quotationAt(body, top)] };
}

function naming(name: string, block: CodeBlock, top: TopLevel): Call {
  const items = [{ kind: "string", value: block.name } as const, top.valueAt(block.code)];
  return { name, temporary: hasAttribute(block, "local"), args: [{ kind: "tuple", items }] };
}

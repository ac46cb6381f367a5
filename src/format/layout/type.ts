import { builders } from "prettier/doc";
import type { Token, TypeTree } from "../../syntax/tree.ts";
import type { Doc, Writer } from "../writer.ts";
import { pack } from "./pack.ts";
import { piecesOf } from "./sequence.ts";
import { enclose } from "./term.ts";

const { group, indent } = builders;

export function printType(w: Writer, type: TypeTree): Doc {
  switch (type.kind) {
    case "type-variable":
    case "type-numeral":
    case "antiquotation":
      return w.token(type.token);
    case "type-application":
      if (type.argument === undefined) return w.token(type.token);
      return [printType(w, type.argument), group(indent([w.gap("line"), w.token(type.token)]))];
    case "type-chain": {
      const tokens = type.operators.map(({ token }) => token);
      return printTypes(w, type.operands, tokens, "space");
    }
    case "array-type":
      return [
        printType(w, type.element),
        enclose(w, type.open, () => printType(w, type.index), type.close),
      ];
    case "type-group":
      return enclose(
        w,
        type.open,
        () => printTypes(w, type.types, type.commas, "none"),
        type.close,
      );
  }
}

function printTypes(
  w: Writer,
  items: readonly TypeTree[],
  separators: readonly Token[],
  before: "none" | "space",
): Doc {
  const pieces = piecesOf(w, {
    items,
    separators,
    print: printType,
    gaps: () => ({ before, after: "line" }),
  });
  return group(pack(pieces));
}

/** `subject:type` or `subject : type`. */
export function printTyping(
  w: Writer,
  subject: Doc,
  colon: Token,
  type: TypeTree,
  gap: "none" | "space",
): Doc {
  return [
    subject,
    w.gap(gap),
    w.token(colon),
    group(indent([w.gap(gap === "none" ? "softline" : "line"), printType(w, type)])),
  ];
}

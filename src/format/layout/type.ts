import { builders } from "prettier/doc";
import type { Token, TypeChain, TypeGroup, TypeTree } from "../../syntax/tree.ts";
import type { Doc, Writer } from "../writer.ts";
import { pack } from "./pack.ts";
import { piecesOf, printCommaSeparated, type GapsAround } from "./sequence.ts";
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
    case "type-chain":
      return printChain(w, type);
    case "array-type":
      return [printType(w, type.element), enclose(w, type, printType, type.index)];
    case "type-group":
      return enclose(w, type, printGrouped, type);
  }
}

/** A type infix from this level up is written without spaces, as in HOL Light's `real^N`. */
const TIGHT_LEVEL = 1000;

function printChain(w: Writer, { operands, operators }: TypeChain): Doc {
  const separators = operators.map(({ token }) => token);
  const isTight = operators[0].infix.level >= TIGHT_LEVEL;
  const gaps = (): GapsAround =>
    isTight ? { before: "none", after: "none" } : { before: "space", after: "line" };
  return group(pack(piecesOf(w, { items: operands, separators, print: printType, gaps })));
}

function printGrouped(w: Writer, { types, commas }: TypeGroup): Doc {
  return printCommaSeparated(w, types, commas, printType);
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

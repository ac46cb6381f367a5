import { builders } from "prettier/doc";
import type { Application } from "../../syntax/tree.ts";
import { widthOf, type Doc, type Writer } from "../writer.ts";
import { pack } from "./pack.ts";
import { printTerm } from "./term.ts";

const { align, group, indent } = builders;

/** A function's name up to this width is never left alone on its line. */
const SHORT_NAME = 4;

export function printApplication(w: Writer, { head, args }: Application): Doc {
  const headDoc = printTerm(w, head);
  const width = head.kind === "name" && !head.escape ? widthOf(head.token) : Infinity;
  const isShort = width <= SHORT_NAME;
  const pieces = args.map((arg, i) => ({
    gap: w.gap(isShort && i === 0 ? "space" : "line"),
    doc: printTerm(w, arg),
  }));
  return group([headDoc, isShort ? align(width + 1, pack(pieces)) : indent(pack(pieces))]);
}

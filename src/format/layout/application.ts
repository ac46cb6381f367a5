import { builders } from "prettier/doc";
import type { Application } from "../../syntax/tree.ts";
import { widthOf, type Doc, type Gap, type Writer } from "../writer.ts";
import { pack } from "./pack.ts";
import { printTerm } from "./term.ts";

const { align, group } = builders;

/** A function's name up to this width is never left alone on its line. */
const SHORT_NAME = 4;

export function printApplication(w: Writer, application: Application): Doc {
  const { head } = application;
  const width = head.kind === "name" && !head.escape ? widthOf(head.token) : Infinity;
  if (width > SHORT_NAME) return printCall(w, application, "line", 2);
  return printCall(w, application, "space", width + 1);
}

/** Arguments on the left of an equation stand further in than its right side does. */
export function printLeftSide(w: Writer, application: Application): Doc {
  return printCall(w, application, "line", 4);
}

function printCall(w: Writer, { head, args }: Application, firstGap: Gap, column: number): Doc {
  const headDoc = printTerm(w, head);
  const pieces = args.map((arg, i) => ({
    gap: w.gap(i === 0 ? firstGap : "line"),
    doc: printTerm(w, arg),
  }));
  return group([headDoc, align(column, pack(pieces))]);
}

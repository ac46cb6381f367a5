import { builders } from "prettier/doc";
import { isWord } from "../../grammar/characters.ts";
import { columnsOf } from "../../syntax/columns.ts";
import type { Binder, Binding, Term } from "../../syntax/tree.ts";
import { withoutBreak, type Doc, type Writer } from "../writer.ts";
import { pack, type Piece } from "./pack.ts";
import { linesUp, type Place } from "./place.ts";
import { printCommaSeparated } from "./sequence.ts";
import { enclose, printName, printTerm } from "./term.ts";
import { printTyping } from "./type.ts";

const { align, group, indent } = builders;

/** A head such as `∀x y.` is too short to deserve a line of its own. */
const SHORT_HEAD = 5;

/** Binders in a row, `∀x. ∃y. body`, share a line and indent the body once. */
export function printBinder(w: Writer, binder: Binder, place: Place = "alone"): Doc {
  const start = w.size;
  const heads: Piece[] = [];
  let body: Term = binder;
  for (; body.kind === "binder"; body = body.body) {
    heads.push({ gap: heads.length === 0 ? "" : w.gap("line"), doc: printBinderHead(w, body) });
  }
  const head = heads.length === 1 ? heads[0].doc : group(pack(heads));
  const width = w.size - start;
  const gap = w.gap("line");
  const bodyDoc = printTerm(w, body);
  if (width <= SHORT_HEAD && linesUp(place, width, w.size - start)) {
    return [head, align(width + 1, [withoutBreak(gap), bodyDoc])];
  }
  return group([head, indent([gap, bodyDoc])]);
}

export function printBinderHead(w: Writer, { token, bindings, dot }: Binder): Doc {
  const isSpaced = isWord(token.text);
  return [
    w.token(token),
    align(columnsOf(token.text) + (isSpaced ? 1 : 0), [
      w.gap(isSpaced ? "space" : "none"),
      printBindings(w, bindings),
      w.token(dot),
    ]),
  ];
}

function printBindings(w: Writer, bindings: readonly Binding[]): Doc {
  if (bindings.length === 1) return printBinding(w, bindings[0]);
  const pieces = bindings.map((binding, i) => ({
    gap: i === 0 ? "" : w.gap("line"),
    doc: printBinding(w, binding),
  }));
  return group(pack(pieces));
}

function printBinding(w: Writer, binding: Binding): Doc {
  switch (binding.kind) {
    case "name":
      return printName(w, binding);
    case "antiquotation":
      return w.token(binding.token);
    case "binding-group":
      return enclose(w, binding, printBindings, binding.bindings);
    case "binding-tuple":
      return printCommaSeparated(w, binding.bindings, binding.commas, printBinding);
    case "typed-binding":
      return printTyping(w, printBinding(w, binding.binding), binding.colon, binding.type, "none");
    case "restricted-bindings":
      return [
        printBindings(w, binding.bindings),
        w.token(binding.token),
        indent(printTerm(w, binding.set)),
      ];
  }
}

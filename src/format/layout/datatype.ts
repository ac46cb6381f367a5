import { builders } from "prettier/doc";
import { columnsOf } from "../../syntax/columns.ts";
import type {
  Constructor,
  DatatypeDeclaration,
  Datatypes,
  Field,
  RecordType,
  Token,
} from "../../syntax/tree.ts";
import { firstToken } from "../../syntax/walk.ts";
import { mustStartLine, startsLine } from "../comments.ts";
import type { Doc, Writer } from "../writer.ts";
import { pack } from "./pack.ts";
import { piecesOf, stack, startsOwnLine } from "./sequence.ts";
import { printName } from "./term.ts";
import { printType, printTyping } from "./type.ts";

const { align, dedent, group, indent } = builders;

/** Bars are lined up under the `=` after a name of up to this width. */
const SHORT_NAME = 16;

export function printDatatypes(w: Writer, { declarations, semicolons }: Datatypes): Doc {
  return declarations.map((declaration, i) => [
    i === 0 ? "" : w.paragraph("hardline", semicolons[i - 1]),
    printDeclaration(w, declaration),
    i < semicolons.length ? [w.gap("space"), w.token(semicolons[i])] : "",
  ]);
}

function printDeclaration(w: Writer, { name, equals, form }: DatatypeDeclaration): Doc {
  const head = [printName(w, name), w.gap("space"), w.token(equals)];
  if (form.kind === "record-type") return [head, w.gap("space"), printRecordType(w, form)];
  const width = columnsOf(name.token.text);
  const startsBelow = width > SHORT_NAME || belongBelow(equals, form.constructors);
  const constructors = printConstructors(w, form.constructors, startsBelow);
  return group([head, align(startsBelow ? 2 : width + 1, constructors)]);
}

/** Comments between constructors may have inner lines, which must not be left far behind. */
function belongBelow(equals: Token, constructors: readonly Constructor[]): boolean {
  const first = firstToken(constructors[0]);
  if (constructors[0].bar !== undefined || mustStartLine(equals, first)) return true;
  return startsLine(first) && constructors.some(({ bar }) => bar && mustStartLine(undefined, bar));
}

/** Constructors get a line each, except in an enumeration, which keeps the author's rows. */
function printConstructors(
  w: Writer,
  constructors: readonly Constructor[],
  startsBelow: boolean,
): Doc {
  const isEnumeration = constructors.every(({ args }) => args.length === 0);
  const between = isEnumeration || constructors.length === 1 ? "line" : "hardline";
  const pieces = constructors.map((constructor, i) => {
    const gap = i > 0 ? w.paragraph(between) : w.gap(startsBelow ? between : "space");
    const { bar } = constructor;
    if (bar === undefined) {
      return { gap: indent(gap), doc: indent(printConstructor(w, constructor)) };
    }
    return { gap, doc: [w.token(bar), indent([w.gap("space"), printConstructor(w, constructor)])] };
  });
  const rows = constructors.map(
    ({ bar, name }, i) => i === 0 || !isEnumeration || startsOwnLine(bar, name),
  );
  return pack(pieces, rows);
}

function printConstructor(w: Writer, { name, args, links }: Constructor): Doc {
  const head = printName(w, name);
  const pieces = args.map((arg, i) => ({
    gap: w.gap("line"),
    doc: [i < links.length ? [w.token(links[i]), w.gap("space")] : "", printType(w, arg)],
  }));
  return group([head, indent(pack(pieces))]);
}

function printRecordType(w: Writer, { open, fields, semicolons, close }: RecordType): Doc {
  const head = [w.token(open), indent(w.gap("hardline"))];
  const pieces = piecesOf(w, {
    items: fields,
    separators: semicolons,
    print: printField,
    gaps: () => ({ before: "space", after: "hardline" }),
    hasParagraphs: true,
    outdent: dedent,
  });
  return [head, indent(stack(pieces)), w.gap("hardline"), w.token(close)];
}

function printField(w: Writer, { name, colon, type }: Field): Doc {
  return printTyping(w, printName(w, name), colon, type, "space");
}

import type { Span } from "../../syntax/diagnostic.ts";
import { hasAttribute, type Block, type FileKind, type Header, type Import } from "../block.ts";
import { matchAt } from "../ml/lexer.ts";
import { readDeclarations } from "../ml/read.ts";
import { endOfLayout } from "../ml/skip.ts";
import { OPENERS } from "./extent.ts";
import { attributesAt, labelAt } from "./label.ts";

export type TheoryHeader = Pick<Header, "name" | "bare" | "listed">;

const SECTION = /(?<=\n)(?:Ancestors|Libs)\b/y;
const NOT_LISTED = new RegExp(
  `[^A-Za-z]|(?<=\\n)(?:${OPENERS})|(?:val|fun|open|local|structure|signature|functor|datatype|` +
    `type|exception|infixr?|nonfix|let|if)(?![\\w'])`,
  "y",
);

/** The header whose `Theory` keyword ends at `from`, and the offset just past it. */
export function theoryHeaderAt(
  text: string,
  from: number,
  kind: FileKind,
): { header: TheoryHeader; end: number } | undefined {
  const theory = labelAt(text, from);
  if (theory === undefined) return undefined;
  const listed: Import[] = [];
  let section: { kind: Import["kind"]; ignoreGrammar: boolean } | undefined;
  let { end } = theory;
  for (;;) {
    const start = endOfLayout(text, end);
    const keyword = matchAt(SECTION, text, start)?.[0];
    if (keyword !== undefined) {
      const marked = attributesAt(text, start + keyword.length);
      const ignoreGrammar = hasAttribute(marked, "ignore_grammar");
      section = { kind: keyword === "Libs" ? "library" : "theory", ignoreGrammar };
      end = marked.end;
      continue;
    }
    const paragraphEnds = kind === "terms" && /\n\s*\n/.test(text.slice(end, start));
    if (section === undefined || paragraphEnds || matchAt(NOT_LISTED, text, start)) break;
    const item = labelAt(text, start);
    if (item === undefined) break;
    const { name, nameSpan } = item.label;
    const ignoreGrammar = section.ignoreGrammar || hasAttribute(item.label, "ignore_grammar");
    listed.push({ kind: section.kind, name, ignoreGrammar, ...nameSpan });
    end = item.end;
  }
  const { name } = theory.label;
  return { header: { name, bare: hasAttribute(theory.label, "bare"), listed }, end };
}

/** Joins a `Theory` header, if there is one, to what the file's ML declarations say. */
export function headerOf(text: string, blocks: readonly Block[], theory?: TheoryHeader): Header {
  const code = blocks.filter((block) => block.kind === "ml");
  const opened = code.flatMap((block) => openedBy(text, block));
  if (theory !== undefined) return { style: "theory", ...theory, opened };
  let name: string | undefined;
  for (const { start, end } of code) {
    name ??= /\bnew_theory[\s(]*"([^"]+)"/.exec(text.slice(start, end))?.[1];
  }
  const style = name === undefined && opened.length === 0 ? "none" : "open";
  return { style, name, bare: false, listed: [], opened };
}

function openedBy(text: string, block: Span): Import[] {
  const isOpen = text.startsWith("open", block.start);
  const declaration = isOpen ? readDeclarations(text, block).tree?.at(0) : undefined;
  if (declaration?.kind !== "open") return [];
  return declaration.structures.map((opened) =>
    importOf(opened.structure?.split(".")[0] ?? opened.name, opened),
  );
}

/** What the name of an ML structure stands for. */
export function importOf(structure: string, { start, end }: Span): Import {
  const name = structure.replace(/(?<=.)Theory$/, "");
  return {
    kind: name === structure ? "library" : "theory",
    name,
    ignoreGrammar: false,
    start,
    end,
  };
}

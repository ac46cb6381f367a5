// The types and theorems: a card for each block.
import type { CheckedBlock, CheckResult, Remark } from "../../library/files.ts";
import type { Reading } from "../jobs.ts";
import type { TypedBlock } from "../typings.ts";
import { element, formula, prose } from "./dom.ts";

type Theorems = CheckedBlock["theorems"];
type GoTo = (line: number) => void;

interface Card extends TypedBlock {
  readonly theorems: Theorems;
}

/** A datatype's many theorems are folded away. */
const MOST_UNFOLDED = 3;

/** Until the proofs are in, those of the `earlier` text hold their places. */
export function typedView(
  { blocks, remarks }: Reading,
  earlier: CheckResult | undefined,
  goTo: GoTo,
): Node[] {
  const theorems = new Map(earlier?.blocks.map((block) => [block.name, block.theorems]));
  const cards = blocks.map((block) => ({ ...block, theorems: theorems.get(block.name) ?? [] }));
  return cardsView(cards, remarks, goTo);
}

export function provedView(reading: Reading, { blocks, remarks }: CheckResult, goTo: GoTo): Node[] {
  const typings = new Map(reading.blocks.map((block) => [block.line, block.typings]));
  const cards = blocks.map((block) => ({ ...block, typings: typings.get(block.line) ?? [] }));
  return cardsView(cards, remarks, goTo);
}

function cardsView(cards: readonly Card[], remarks: readonly Remark[], goTo: GoTo): Node[] {
  const between = (first: number, past = Infinity): Remark[] =>
    remarks.filter(({ line }) => first <= line && line < past);
  const loose = between(1, cards.at(0)?.line).map((remark) =>
    element(
      "article",
      "card",
      element("header", "", lineButton(remark.line, goTo)),
      remarkView(remark),
    ),
  );
  return [
    ...loose,
    ...cards.map((card, i) => cardView(card, between(card.line, cards.at(i + 1)?.line), goTo)),
  ];
}

function cardView(card: Card, remarks: readonly Remark[], goTo: GoTo): Node {
  const { line, kind, name, status, message, typings, theorems } = card;
  const title = [element("span", "kind", kind), element("strong", "", name)];
  return element(
    "article",
    "card",
    element(
      "header",
      "",
      lineButton(line, goTo),
      ...title,
      element("span", `status ${status}`, status),
    ),
    ...typings.map(([subject, type]) =>
      element("p", "typing", formula(subject), element("span", "type", formula(` : ${type}`))),
    ),
    theoremsView(theorems, name),
    ...remarks.map(remarkView),
    remarks.length === 0 && message !== undefined && element("p", "remark warning", prose(message)),
  );
}

function theoremsView(theorems: Theorems, blockName: string | undefined): Node {
  const lines = theorems.map(([name, statement]) =>
    element(
      "p",
      "theorem",
      name !== blockName && element("span", "label", `${name} `),
      formula(`⊢ ${statement}`),
    ),
  );
  return lines.length > MOST_UNFOLDED
    ? element("details", "theorems", element("summary", "", `${lines.length} theorems`), ...lines)
    : element("div", "theorems", ...lines);
}

/** A note of several lines shows goals, whose layout matters. */
function remarkView({ severity, message, notes }: Remark): Node {
  const below = notes.map((note) =>
    note.includes("\n") ? element("pre", "", note) : element("p", "note", prose(note)),
  );
  return element("div", `remark ${severity}`, prose(message), ...below);
}

function lineButton(line: number, goTo: GoTo): Node {
  const button = element("button", "line", String(line));
  button.ariaLabel = `Go to line ${line}`;
  button.addEventListener("click", () => goTo(line));
  return button;
}

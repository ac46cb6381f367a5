// The types and theorems: a card for each block.
import type { CheckedBlock, CheckResult, Remark } from "../../library/files.ts";
import type { Reading } from "../jobs.ts";
import type { TypedBlock } from "../typings.ts";
import { arrange, aside, element, formula, prose } from "./dom.ts";

type Theorems = CheckedBlock["theorems"];
type GoTo = (line: number) => void;

interface Card extends TypedBlock {
  readonly theorems: Theorems;
}

/** What a card shows of a remark. Its offsets would change with every edit above it. */
type ShownRemark = Pick<Remark, "line" | "severity" | "message" | "notes">;

/** A datatype's many theorems are folded away. */
const MOST_UNFOLDED = 3;

/** An edit changes few cards. The others stay in the page, which saves laying them out again. */
export class BlocksView {
  readonly #pane: HTMLElement;
  readonly #goTo: GoTo;
  /** By what they show. */
  #articles = new Map<string, Element>();

  constructor(pane: HTMLElement, goTo: GoTo) {
    this.#pane = pane;
    this.#goTo = goTo;
  }

  /** Until the proofs are in, those of the `earlier` text hold their places. */
  showTypes({ blocks, remarks }: Reading, earlier: CheckResult | undefined): void {
    const theorems = new Map(earlier?.blocks.map((block) => [block.name, block.theorems]));
    this.#show(
      blocks.map((block) => ({ ...block, theorems: theorems.get(block.name) ?? [] })),
      remarks,
    );
  }

  showProofs(reading: Reading, { blocks, remarks }: CheckResult): void {
    const typings = new Map(reading.blocks.map((block) => [block.line, block.typings]));
    this.#show(
      blocks.map((block) => ({ ...block, typings: typings.get(block.line) ?? [] })),
      remarks,
    );
  }

  #show(cards: readonly Card[], remarks: readonly Remark[]): void {
    const between = (first: number, past = Infinity): ShownRemark[] =>
      remarks
        .filter(({ line }) => first <= line && line < past)
        .map(({ line, severity, message, notes }) => ({ line, severity, message, notes }));
    const earlier = this.#articles;
    this.#articles = new Map();
    const add = (contents: unknown, make: () => Element): Element => {
      const key = JSON.stringify(contents);
      const article = earlier.get(key) ?? make();
      this.#articles.set(key, article);
      return article;
    };
    for (const remark of between(1, cards.at(0)?.line)) {
      add(remark, () => looseRemarkView(remark, this.#goTo));
    }
    for (const [i, card] of cards.entries()) {
      const own = between(card.line, cards.at(i + 1)?.line);
      const { line, kind, name, status, message, typings, theorems } = card;
      // Each edit takes a block from `proved` to `typed` and back, so the status is set apart.
      const contents = [line, kind, name, message, typings, theorems, own];
      showStatus(
        add(contents, () => cardView(card, own, this.#goTo)),
        status,
      );
    }
    const articles = [...this.#articles.values()];
    arrange(this.#pane, articles.length > 0 ? articles : [aside("Nothing to report.")]);
  }
}

function showStatus(article: Element, status: Card["status"]): void {
  const badge = article.querySelector(".status");
  if (badge?.textContent !== status)
    badge?.replaceWith(element("span", `status ${status}`, status));
}

function looseRemarkView(remark: ShownRemark, goTo: GoTo): Element {
  const header = element("header", "", lineButton(remark.line, goTo));
  return element("article", "card", header, remarkView(remark));
}

function cardView(card: Card, remarks: readonly ShownRemark[], goTo: GoTo): Element {
  const { line, kind, name, message, typings, theorems } = card;
  const title = [element("span", "kind", kind), element("strong", "", name)];
  return element(
    "article",
    "card",
    element("header", "", lineButton(line, goTo), ...title, element("span", "status")),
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
function remarkView({ severity, message, notes }: ShownRemark): Node {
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

// Railroad diagrams as SVG: of the running Chevrotain grammar, and of the table's longer rules.
import {
  Choice,
  Diagram,
  NonTerminal,
  OneOrMore,
  Optional,
  Sequence,
  Terminal,
  ZeroOrMore,
  type Item,
} from "@prantlf/railroad-diagrams";
import type { ISerializedGast } from "chevrotain";
import type { Grammar } from "../grammar/grammar.ts";
import { followsOperand } from "../grammar/keywords.ts";
import type { Rule } from "../grammar/rule.ts";
import { piecesOf } from "../grammar/stage.ts";
import { DatatypeParser } from "../syntax/datatype-parser.ts";
import { TermParser } from "../syntax/term-parser.ts";
import { declarationOf } from "./wording.ts";

export interface Railroad {
  readonly title: string;
  readonly svg: string;
}

/** Chevrotain's own type leaves out the names. */
type Production = ISerializedGast & { name?: string; label?: string; definition?: Production[] };

export function parserRailroads(): Railroad[] {
  const rules = [new TermParser(), new DatatypeParser()].flatMap((parser): Production[] =>
    parser.getSerializedGastProductions(),
  );
  // Both parsers have the rules for types.
  const byName = new Map(rules.map((rule) => [rule.name ?? "", rule]));
  return Array.from(byName, ([title, rule]) => ({
    title,
    svg: new Diagram(itemOf(rule)).toString(),
  }));
}

function itemOf({ type, name = "", label = name, definition = [] }: Production): Item {
  if (type === "Terminal") return new Terminal(label.replaceAll("`", ""));
  if (type === "NonTerminal") return new NonTerminal(name);
  const items = definition.map(itemOf);
  if (type === "Alternation") return new Choice(0, ...items);
  const sequence = new Sequence(...items);
  if (type === "Option") return new Optional(sequence);
  if (type === "Repetition") return new ZeroOrMore(sequence);
  return type === "RepetitionMandatory" ? new OneOrMore(sequence) : sequence;
}

export function tableRailroads(grammar: Grammar): Railroad[] {
  return grammar.rules
    .filter((rule) => piecesOf(rule).length > 1 || rule.alternatives !== undefined)
    .map((rule) => ({
      title: declarationOf(rule).replaceAll("`", ""),
      svg: new Diagram(...itemsOfRule(rule)).toString(),
    }));
}

function itemsOfRule(rule: Rule): Item[] {
  const term = (): Item => new NonTerminal("term");
  const items = piecesOf(rule).map((piece) => {
    if (piece.kind === "token") return new Terminal(piece.text);
    return piece.kind === "term" ? term() : new ZeroOrMore(term(), new Terminal(piece.separator));
  });
  if (followsOperand(rule)) items.unshift(term());
  const { alternatives: bar } = rule;
  if (bar !== undefined) {
    items.push(new Optional(new Terminal(bar)), new OneOrMore(term(), new Terminal(bar)));
  } else if (rule.fixity === "infix" || rule.fixity === "prefix") items.push(term());
  return items;
}

// HOL4's ML descriptions of notation, read as rules. Each gives `undefined` for any other value.

import type { Placing } from "../../../grammar/fixity.ts";
import type { Associativity, Element, ParenStyle, Rule } from "../../../grammar/rule.ts";
import { listFormName } from "../../../grammar/sugar.ts";
import {
  constructorOf,
  everyItem,
  fieldOf,
  itemsOf,
  numberOf,
  stringOf,
  type Maybe,
  type Value,
} from "../../calls/value.ts";

const ASSOCIATIVITIES = new Map<string | undefined, Associativity>([
  ["LEFT", "left"],
  ["RIGHT", "right"],
  ["NONASSOC", "none"],
]);

const PAREN_STYLES = new Map<string | undefined, ParenStyle>([
  ["Always", "always"],
  ["NotEvenIfRand", "not-even-as-argument"],
  ["ParoundName", "around-other-name"],
  ["ParoundPrec", "around-other-level"],
]);

export const BINDER: Placing = { fixity: "binder", level: 0, assoc: "none" };
const CLOSEFIX: Placing = { fixity: "closefix", level: 0, assoc: "none" };
const SPACE: Element = { kind: "space" };

export function associativityOf(value: Maybe): Associativity | undefined {
  return ASSOCIATIVITIES.get(constructorOf(value)[0]);
}

export function infixAt(level: Maybe, assoc: Associativity | undefined): Placing | undefined {
  return level?.kind === "number" && assoc
    ? { fixity: "infix", level: level.value, assoc }
    : undefined;
}

/** `Infixl 500`, `Infix (NONASSOC, 450)`, `Prefix 900`, `Binder`… */
export function placingOf(value: Maybe): Placing | undefined {
  const [name, argument] = constructorOf(value);
  const level = numberOf(argument);
  switch (name) {
    case "Infixl":
      return infixAt(argument, "left");
    case "Infixr":
      return infixAt(argument, "right");
    case "Infix":
      return infixAt(itemsOf(argument)?.[1], associativityOf(itemsOf(argument)?.[0]));
    case "Prefix":
    case "TruePrefix":
      return level === undefined ? undefined : { fixity: "prefix", level, assoc: "none" };
    case "Suffix":
      return level === undefined ? undefined : { fixity: "suffix", level, assoc: "none" };
    case "Closefix":
      return CLOSEFIX;
    case "Binder":
      return BINDER;
    default:
      return undefined;
  }
}

/** The record that `add_rule` takes. */
export function ruleOf(record: Value): Rule | undefined {
  const name = stringOf(fieldOf(record, "term_name"));
  const placing = placingOf(fieldOf(record, "fixity"));
  const elements = elementsOf(fieldOf(record, "pp_elements"));
  if (name === undefined || !placing || !elements || !isWellFormed(elements)) return undefined;
  return { name, ...placing, elements, parens: parenStyleOf(fieldOf(record, "paren_style")) };
}

/** The record that `add_listform` takes. */
export function listRuleOf(record: Value): Rule | undefined {
  const left = elementsOf(fieldOf(record, "leftdelim"));
  const right = elementsOf(fieldOf(record, "rightdelim"));
  const list = listOf(record);
  if (!left || !right || list?.kind !== "list") return undefined;
  const elements = [...left, list, ...right];
  const name = listFormName(list.nil, list.cons);
  return isWellFormed(elements) ? { name, ...CLOSEFIX, elements, parens: "if-needed" } : undefined;
}

/** A rule starts and ends with a token, and has one between any two terms. */
function isWellFormed(elements: readonly Element[]): boolean {
  const shape = elements.map(
    ({ kind }) => ({ token: "t", term: "_", list: "_", space: "", break: "" })[kind],
  );
  return /^t(?:_?t)*$/.test(shape.join(""));
}

function parenStyleOf(value: Maybe): ParenStyle {
  const [name, argument] = constructorOf(value);
  if (name !== "IfNotTop") return PAREN_STYLES.get(name) ?? "if-needed";
  const [realOnly] = constructorOf(fieldOf(argument, "realonly"));
  return realOnly === "true" ? "unless-top" : "unless-top-or-bracketed";
}

function elementsOf(list: Maybe): Element[] | undefined {
  return everyItem(list, piecesOf)?.flat();
}

function piecesOf(value: Value): Element[] | undefined {
  const [name, argument] = constructorOf(value);
  switch (name) {
    case "TOK": {
      const text = stringOf(argument);
      return text ? [{ kind: "token", text }] : undefined;
    }
    case "TM":
      return [{ kind: "term" }];
    case "RE":
      return argument && piecesOf(argument);
    case "HardSpace":
      return numberOf(argument) === 0 ? [] : [SPACE];
    case "BreakSpace":
      return [{ kind: "break", width: numberOf(itemsOf(argument)?.[0]) ?? 1 }];
    case "PPBlock":
      return elementsOf(itemsOf(argument)?.[0]);
    case "ListForm": {
      const list = listOf(argument);
      return list && [list];
    }
    case "BeginFinalBlock":
    case "EndInitialBlock":
      return [];
    default:
      return undefined;
  }
}

function listOf(record: Maybe): Element | undefined {
  const token = elementsOf(fieldOf(record, "separator"))?.find((piece) => piece.kind === "token");
  const cons = stringOf(fieldOf(record, "cons"));
  const nil = stringOf(fieldOf(record, "nilstr"));
  if (token === undefined || cons === undefined || nil === undefined) return undefined;
  return { kind: "list", separator: token.text, cons, nil };
}

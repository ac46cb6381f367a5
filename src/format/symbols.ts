import { isAscii } from "../grammar/characters.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { Keywords } from "../grammar/keywords.ts";
import { tokensOf, type Rule } from "../grammar/rule.ts";
import { piecesOf } from "../grammar/stage.ts";
import { rewrite, tokenWith, type Piece } from "../syntax/rewrite.ts";
import type { Operator, Root } from "../syntax/tree.ts";

export type Symbols = "keep" | "ascii" | "unicode";

/** HOL4 prints these for `-`, `++` and `^*`. Nobody types them, and few could tell them apart. */
const LOOK_ALIKES = ["−", "⧺", "꙳"];

function suits(rule: Rule, symbols: Symbols): boolean {
  const tokens = tokensOf(rule);
  if (symbols === "ascii") return tokens.every(isAscii);
  return !tokens.every(isAscii) && !tokens.some((token) => LOOK_ALIKES.includes(token));
}

/** Of the rules for one name, newest first, the one to write it with. */
export function spelling(rules: readonly Rule[], symbols: Symbols): Rule | undefined {
  const wanted = rules.find((rule) => suits(rule, symbols));
  return wanted ?? rules.find((rule) => suits(rule, "ascii"));
}

/** The same tree in the other alphabet, wherever a rule has an exact counterpart there. */
export function respell<T extends Root>(root: T, grammar: Grammar, symbols: Symbols): T {
  if (symbols === "keep") return root;
  const chosen = new Map<Rule, Rule>();
  const counterpartOf = (rule: Rule): Rule => {
    if (!chosen.has(rule)) chosen.set(rule, counterpart(rule, grammar, symbols) ?? rule);
    return chosen.get(rule) ?? rule;
  };
  return rewrite(root, (piece): Piece => {
    if (!("kind" in piece)) return respelled(piece, counterpartOf(piece.rule));
    if (piece.kind === "binder") {
      const rule = counterpartOf(piece.rule);
      return { ...piece, rule, token: tokenWith(piece.token, { text: tokensOf(rule)[0] }) };
    }
    if (piece.kind === "type-variable" && symbols === "ascii") {
      return { ...piece, token: tokenWith(piece.token, { text: piece.name }) };
    }
    return piece;
  });
}

function counterpart(rule: Rule, grammar: Grammar, symbols: Symbols): Rule | undefined {
  if (symbols === "ascii" ? suits(rule, symbols) : !suits(rule, "ascii")) return undefined;
  const keywords = Keywords.of(grammar);
  const shape = shapeOf(rule, keywords);
  return (grammar.twinsOf(rule.name) ?? [rule.name])
    .flatMap((name) => grammar.rulesFor(name))
    .find(
      (other) =>
        suits(other, symbols) && keywords.isRead(other) && shapeOf(other, keywords) === shape,
    );
}

/** All that decides how a rule groups and what it holds, apart from the text of its tokens. */
function shapeOf(rule: Rule, keywords: Keywords): string {
  const pieces = piecesOf(rule).map((piece) => (piece.kind === "token" ? "token" : piece));
  return JSON.stringify([rule.fixity, keywords.habitsOf(rule).grip, rule.alternatives, pieces]);
}

function respelled(operator: Operator, rule: Rule): Operator {
  if (rule === operator.rule) return operator;
  const pieces = piecesOf(rule);
  const parts = operator.parts.map((part, i) => {
    const piece = pieces[i];
    if (part.kind !== "token" || piece.kind !== "token") return part;
    return tokenWith(part, { text: piece.text });
  });
  return { rule, parts };
}

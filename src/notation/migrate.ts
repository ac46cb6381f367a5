// What a change of grammar does to a text, and the parentheses that undo it.
import { parenthesize } from "../format/parentheses.ts";
import { printTree } from "../format/print.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { Keywords } from "../grammar/keywords.ts";
import { areOneRun, type Grip } from "../grammar/precedence.ts";
import type { Rule, TypeInfix } from "../grammar/rule.ts";
import { token } from "../syntax/build.ts";
import { sameReading } from "../syntax/compare.ts";
import type { Span } from "../syntax/diagnostic.ts";
import type { Parsed } from "../syntax/parse.ts";
import { rewrite, type Piece } from "../syntax/rewrite.ts";
import type { Infix, Root, TypeChain } from "../syntax/tree.ts";
import { tokensIn } from "../syntax/walk.ts";
import { formOf } from "./difference.ts";
import { paired, pairedTypes } from "./pairing.ts";
import { useOf } from "./wording.ts";

export type Parser = (source: string, grammar: Grammar, span?: Span) => Parsed<Root>;

export interface Effect {
  /** Why the text no longer parses. If it still does, it reads differently. */
  readonly refusal?: string;
  /** The text with the parentheses that keep its meaning, or why none can. */
  readonly repair: { readonly text: string } | { readonly obstacle: string };
}

/** Nothing, if the text reads the same under both grammars or never parsed. */
export function effectOfChange(
  text: string,
  parse: Parser,
  before: Grammar,
  after: Grammar,
): Effect | undefined {
  const old = parse(text, before).tree;
  if (old === undefined) return undefined;
  const fresh = parse(text, after);
  const refusal = fresh.errors.at(0)?.message;
  const { tree: meant, lost } = transplanted(old, after);
  if (lost !== undefined)
    return { refusal, repair: { obstacle: `nothing writes \`${lost}\` any more` } };
  const keepsMeaning = (tree?: Root): boolean =>
    tree !== undefined && sameReading(meant, tree, after);
  if (keepsMeaning(fresh.tree)) return undefined;
  const repaired = withBuiltTokens(text, parenthesize(meant, after, "keep"));
  if (keepsMeaning(parse(repaired, after).tree)) return { refusal, repair: { text: repaired } };
  const hint = printTree(meant, after, { width: Infinity });
  return {
    refusal,
    repair: { obstacle: `parentheses alone cannot keep its meaning, which is \`${hint}\`` },
  };
}

/** The same tree on the rules of another grammar, or the first notation that it lacks. */
function transplanted(root: Root, grammar: Grammar): { tree: Root; lost?: string } {
  const keywords = Keywords.of(grammar);
  let lost: string | undefined;
  const heirOf = (rule: Rule): Rule => {
    const rules = grammar.rulesFor(rule.name);
    const heir = rules.includes(rule)
      ? rule
      : rules.find((other) => formOf(other) === formOf(rule));
    if (heir === undefined) lost ??= useOf(rule);
    return heir ?? rule;
  };
  const staysOneRun = ({ operators }: Infix): boolean => {
    const gripOf = (rule: Rule): Grip => keywords.habitsOf(heirOf(rule)).grip;
    const first = gripOf(operators[0].rule);
    return (
      first.assoc === operators[0].rule.assoc &&
      operators.every(({ rule }) => areOneRun(first, gripOf(rule)))
    );
  };
  const typeHeirOf = (infix: TypeInfix): TypeInfix => {
    const heir = grammar.tables.typeInfixes.find(({ token }) => token === infix.token);
    if (heir?.name !== infix.name) lost ??= infix.token;
    return heir ?? infix;
  };
  const staysOneChain = ({ operators }: TypeChain): boolean =>
    operators.every(({ infix }) => {
      const { level, assoc } = typeHeirOf(infix);
      return level === infix.level && assoc === infix.assoc;
    });
  const regrouped = rewrite(root, (piece): Piece => {
    if (!("kind" in piece)) return piece;
    if (piece.kind === "type-chain" && !staysOneChain(piece)) return pairedTypes(piece);
    return piece.kind === "infix" && !staysOneRun(piece) ? paired(piece) : piece;
  });
  const tree = rewrite(regrouped, (piece): Piece => {
    if ("rule" in piece) return { ...piece, rule: heirOf(piece.rule) };
    if (piece.kind === "name" && !piece.escape && keywords.get(piece.token.text)) {
      return { ...piece, escape: [token("("), token(")")] };
    }
    if (piece.kind !== "type-chain") return piece;
    const operators = piece.operators.map((one) => ({ ...one, infix: typeHeirOf(one.infix) }));
    return { ...piece, operators };
  });
  return { tree, lost };
}

/** Writes the tree's new parentheses into the text that its other tokens came from. */
function withBuiltTokens(text: string, tree: Root): string {
  let written = "";
  let copied = 0;
  let opening = "";
  for (const { start, end, text: spelling } of tokensIn(tree)) {
    if (start < 0 && spelling === "(") opening += spelling;
    else if (start < 0) written += written.endsWith("*") ? " )" : ")";
    else {
      const gap = opening !== "" && spelling.startsWith("*") ? " " : "";
      written += text.slice(copied, start) + opening + gap + text.slice(start, end);
      [copied, opening] = [end, ""];
    }
  }
  return written + text.slice(copied);
}

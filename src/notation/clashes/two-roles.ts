// The ways in which two rules can ask different things of one token.
import { followsOperand, PARENTHESES } from "../../grammar/keywords.ts";
import { tokensOf, type Rule } from "../../grammar/rule.ts";
import { piecesOf } from "../../grammar/stage.ts";
import type { Finding } from "./clash.ts";
import { exampleOf, placeOf, useOf } from "../wording.ts";

const AMONG_BOUND_VARIABLES = [",", ".", "::"];

/** `other` is an older rule, one of the parser's own, or `rule` itself. */
export function twoRoles(rule: Rule, other: Rule): Finding | undefined {
  return (
    (other.name === PARENTHESES.name ? bindsAndPunctuates(rule) : undefined) ??
    (other === rule ? separatesAndCloses(rule) : undefined) ??
    beginsBoth(rule, other) ??
    beginsAndCloses(rule, other) ??
    beginsAndCloses(other, rule) ??
    endsBoth(rule, other)
  );
}

function finding(token: string, roles: string, example: string): Finding {
  return { kind: "two roles", message: `\`${token}\` has two roles: ${roles}`, example };
}

function bindsAndPunctuates(rule: Rule): Finding | undefined {
  const [token] = tokensOf(rule);
  if (rule.fixity !== "binder" || !AMONG_BOUND_VARIABLES.includes(token)) return undefined;
  return finding(token, "it is a binder, and it stands among bound variables", exampleOf(rule));
}

function separatesAndCloses(rule: Rule): Finding | undefined {
  const token = rule.elements.find((element) => element.kind === "list")?.separator;
  if (token === undefined || !tokensOf(rule).slice(1).includes(token)) return undefined;
  return finding(token, "it separates the items of a list, and it ends a term", exampleOf(rule));
}

function beginsBoth(rule: Rule, other: Rule): Finding | undefined {
  const [token] = tokensOf(rule);
  if (token !== tokensOf(other)[0] || !areRivals(rule, other)) return undefined;
  // An older prefix loses its use after a function. Two that follow an operand fight over it.
  const example = followsOperand(other)
    ? exampleOf(rule, exampleOf(other))
    : `f ${exampleOf(other)}`;
  return finding(token, `${placeOf(other)}, and ${placeOf(rule)}`, example);
}

/** For two rules with one first token. A prefix may join an older infix, as `-` does. */
function areRivals(rule: Rule, other: Rule): boolean {
  if (other.name === "annotation") return true;
  if (followsOperand(other) && !followsOperand(rule)) return rule.fixity === "binder";
  return placeOf(rule) !== placeOf(other);
}

function beginsAndCloses(inner: Rule, outer: Rule): Finding | undefined {
  const [token] = tokensOf(inner);
  if (!closingTokens(outer).includes(token)) return undefined;
  const roles = `it begins \`${useOf(inner)}\`, and it ends a term inside \`${useOf(outer)}\``;
  const use = (followsOperand(inner) ? "" : "f ") + exampleOf(inner, "x");
  const operands = followsOperand(outer) ? ["p", use, ..."qrst"] : [use, ..."pqrst"];
  return finding(token, roles, useOf(outer, operands));
}

/** The tokens that end one of the rule's terms. */
function closingTokens(rule: Rule): string[] {
  const pieces = piecesOf(rule);
  const closing = pieces.flatMap((piece, i) => {
    if (piece.kind === "list") return [piece.separator];
    return piece.kind === "token" && i > 0 && pieces[i - 1].kind !== "token" ? [piece.text] : [];
  });
  return rule.alternatives === undefined ? closing : [...closing, rule.alternatives];
}

function endsBoth(rule: Rule, other: Rule): Finding | undefined {
  const token = tokensOf(rule).at(-1);
  if (token === undefined || token !== tokensOf(other).at(-1)) return undefined;
  const takeOperand = rule.fixity === other.fixity && ["infix", "prefix"].includes(rule.fixity);
  if (!takeOperand || placeOf(rule) === placeOf(other)) return undefined;
  return finding(
    token,
    `it ends ${placeOf(other)}, and ${placeOf(rule)}`,
    `${exampleOf(rule)} = z`,
  );
}

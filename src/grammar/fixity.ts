// The notation of a name that is written as one token.
import type { Change } from "./change.ts";
import type { Element, Fixity, Rule } from "./rule.ts";

export type Placing = Pick<Rule, "fixity" | "level" | "assoc">;

const SPACE: Element = { kind: "space" };

/** An infix stands apart from its operands, and any other token touches its own. */
export function usualElements(token: string, fixity: Fixity): Element[] {
  const word: Element = { kind: "token", text: token };
  return fixity === "infix" ? [SPACE, word, { kind: "break", width: 1 }] : [word];
}

/** The rule for a lone token with the usual spacing. */
export function usualRule(name: string, token: string, placing: Placing): Rule {
  return { name, ...placing, elements: usualElements(token, placing.fixity), parens: "if-needed" };
}

/** The same as `set_fixity` spaces it, which sets a prefix or suffix apart too. */
export function tokenRule(name: string, token: string, placing: Placing): Rule {
  const rule = usualRule(name, token, placing);
  if (rule.fixity === "prefix") return { ...rule, elements: [...rule.elements, SPACE] };
  return rule.fixity === "suffix" ? { ...rule, elements: [SPACE, ...rule.elements] } : rule;
}

/** What `set_fixity` does: the token loses the rules that it had, and gains this one. */
export function fixityChanges(name: string, placing: Placing, token = name): Change[] {
  return [
    { kind: "remove-rule", token },
    { kind: "rule", rule: tokenRule(name, token, placing) },
  ];
}

/** The notation of a name that is written as one token. */
import type { Change } from "./change.ts";
import type { Element, Rule } from "./rule.ts";

export type Placing = Pick<Rule, "fixity" | "level" | "assoc">;

const SPACE: Element = { kind: "space" };

/** The rule for a lone token, spaced as `set_fixity` spaces it. */
export function tokenRule(name: string, token: string, placing: Placing): Rule {
  const word: Element = { kind: "token", text: token };
  const layouts: Record<Rule["fixity"], Element[]> = {
    infix: [SPACE, word, { kind: "break", width: 1 }],
    prefix: [word, SPACE],
    suffix: [SPACE, word],
    closefix: [word],
    binder: [word],
  };
  return { name, ...placing, elements: layouts[placing.fixity], parens: "if-needed" };
}

/** What `set_fixity` does: the token loses the rules that it had, and gains this one. */
export function fixityChanges(name: string, placing: Placing, token = name): Change[] {
  return [
    { kind: "remove-rule", token },
    { kind: "rule", rule: tokenRule(name, token, placing) },
  ];
}

// Parentheses that a term does not need, but is shown with by custom.
import { APPLICATION_LEVEL, type Rule } from "../../grammar/rule.ts";
import { parenthesized } from "../../syntax/build.ts";
import type { Place, Tree } from "./form.ts";

/** `tree`, which is a use of `rule`, in parentheses if the style of the rule asks for them. */
export function styled(tree: Tree, rule: Rule, place: Place): Tree {
  return wantsParentheses(rule, place) ? parenthesized(tree) : tree;
}

/** An abstraction or a `let` goes bare only when it is the whole term. */
export function bareAtTop(tree: Tree, place: Place): Tree {
  return place === "top" ? tree : parenthesized(tree);
}

export function wantsParentheses({ name, fixity, level, parens }: Rule, place: Place): boolean {
  if (fixity === "closefix") return false;
  const isOpenOnRight = fixity === "prefix" || fixity === "binder";
  if (isOpenOnRight && place === "argument") return parens !== "not-even-as-argument";
  switch (parens) {
    case "if-needed":
    case "not-even-as-argument":
      return false;
    case "always":
      return true;
    case "around-other-name":
      return typeof place === "string" || place.name !== name;
    case "around-other-level":
      return levelOf(place) === level;
    case "unless-top":
      return place !== "top";
    case "unless-top-or-bracketed":
      return place !== "top" && place !== "enclosed";
  }
}

function levelOf(place: Place): number | undefined {
  if (typeof place !== "string") return place.level;
  return place === "function" || place === "argument" ? APPLICATION_LEVEL : undefined;
}

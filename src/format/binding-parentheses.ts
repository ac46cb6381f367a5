import type { Grammar } from "../grammar/grammar.ts";
import { token } from "../syntax/build.ts";
import type { Binding, Term, Token } from "../syntax/tree.ts";
import { swallows } from "./surroundings.ts";
import { isDroppable, TypeParentheses, type Parens } from "./type-parentheses.ts";

/** `beside` others or last in a tuple; `tight` before a comma or a colon. */
type Place = "alone" | "beside" | "tight";

type Next = Binding | Token | undefined;

/** Parentheses between a binder and its dot. */
export class BindingParentheses {
  readonly #grammar: Grammar;
  readonly #parens: Parens;
  readonly #restriction: (set: Term, atDot: boolean) => Term;

  constructor(grammar: Grammar, parens: Parens, restriction: (set: Term, atDot: boolean) => Term) {
    this.#grammar = grammar;
    this.#parens = parens;
    this.#restriction = restriction;
  }

  ofBinder(bindings: readonly Binding[]): Binding[] {
    return this.#row(bindings, bindings.length === 1 ? "alone" : "beside", true);
  }

  /** From right to left, since a type must know the token after it. */
  #row(bindings: readonly Binding[], place: Place, atDot: boolean): Binding[] {
    const placed = bindings.slice();
    for (let i = placed.length - 1; i >= 0; i--) {
      placed[i] = this.#binding(placed[i], place, placed.at(i + 1), atDot);
    }
    return placed;
  }

  #binding(binding: Binding, place: Place, next: Next, atDot: boolean): Binding {
    while (
      binding.kind === "binding-group" &&
      binding.bindings.length === 1 &&
      isDroppable(binding, this.#parens)
    ) {
      binding = binding.bindings[0];
    }
    if (!this.#needsPair(binding, place, next)) return this.#inside(binding, next, atDot);
    const bindings = [this.#inside(binding, undefined, false)];
    return { kind: "binding-group", open: token("("), bindings, close: token(")") };
  }

  #needsPair(binding: Binding, place: Place, next: Next): boolean {
    if (binding.kind === "restricted-bindings") return place !== "alone";
    if (binding.kind === "binding-tuple") return place === "tight";
    return binding.kind === "typed-binding" && swallows(next, this.#grammar);
  }

  #inside(binding: Binding, next: Next, atDot: boolean): Binding {
    switch (binding.kind) {
      case "binding-group": {
        const place = binding.bindings.length === 1 ? "alone" : "beside";
        return { ...binding, bindings: this.#row(binding.bindings, place, false) };
      }
      case "binding-tuple": {
        const bindings = binding.bindings.map((inner, i) => {
          const comma = binding.commas.at(i);
          return this.#binding(inner, comma ? "tight" : "beside", comma ?? next, atDot);
        });
        return { ...binding, bindings };
      }
      case "typed-binding": {
        const inner = this.#binding(binding.binding, "tight", binding.colon, atDot);
        return {
          ...binding,
          binding: inner,
          type: new TypeParentheses(this.#parens).whole(binding.type),
        };
      }
      case "restricted-bindings": {
        const bindings = this.#row(binding.bindings, "beside", atDot);
        return { ...binding, bindings, set: this.#restriction(binding.set, atDot) };
      }
      default:
        return binding;
    }
  }
}

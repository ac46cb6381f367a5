// The rules of a grammar as the way back needs them: by name, in one choice of symbols.
import { spelling } from "../../format/symbols.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { Keywords } from "../../grammar/keywords.ts";
import type { ListElement, Rule } from "../../grammar/rule.ts";
import { piecesOf } from "../../grammar/stage.ts";
import { isListForm } from "../../grammar/sugar.ts";
import { intern } from "../../kernel/index.ts";
import type { Symbols } from "./types.ts";

/** A rule with what it takes: for each argument in turn, a term or the list it must be. */
export interface Signed {
  readonly rule: Rule;
  readonly takes: readonly (ListElement | undefined)[];
}

export interface ListForm {
  readonly rule: Rule;
  readonly element: ListElement;
}

export class Notation {
  readonly #grammar: Grammar;
  readonly #symbols: Symbols;
  readonly #rules = new Map<string, readonly Signed[]>();
  readonly #listForms = new Map<string, ListForm[]>();

  private constructor(grammar: Grammar, symbols: Symbols) {
    this.#grammar = grammar;
    this.#symbols = symbols;
    const names = new Set(grammar.rules.map(({ name }) => name).filter(isListForm));
    for (const { rule, takes } of [...names].reverse().flatMap((name) => this.rulesFor(name))) {
      const [element] = takes;
      if (!element) continue;
      for (const name of [element.cons, element.nil]) {
        intern(this.#listForms, name, () => []).push({ rule, element });
      }
    }
  }

  static of(grammar: Grammar, symbols: Symbols): Notation {
    const made = grammar.index(noNotations);
    return (made[symbols] ??= new Notation(grammar, symbols));
  }

  /** One rule for each number of arguments that `name` has rules for, the greatest first. */
  rulesFor(name: string): readonly Signed[] {
    let signed = this.#rules.get(name);
    if (!signed) this.#rules.set(name, (signed = this.#choose(this.#grammar.rulesFor(name))));
    return signed;
  }

  rule(name: string): Rule | undefined {
    return this.rulesFor(name).at(0)?.rule;
  }

  /** The list forms that have `name` as their `cons` or their `nil`. */
  listForms(name: string): readonly ListForm[] {
    return this.#listForms.get(name) ?? NONE;
  }

  #choose(rules: readonly Rule[]): readonly Signed[] {
    if (rules.length === 0) return NONE;
    const keywords = Keywords.of(this.#grammar);
    const byArity = new Map<number, Rule[]>();
    for (const rule of rules) {
      if (keywords.isRead(rule)) intern(byArity, argumentsOf(rule).length, () => []).push(rule);
    }
    return [...byArity.values()]
      .flatMap((alike) => spelling(alike, this.#symbols) ?? [])
      .map((rule) => ({ rule, takes: argumentsOf(rule) }))
      .sort((a, b) => b.takes.length - a.takes.length);
  }
}

const NONE: readonly never[] = [];

function noNotations(): Partial<Record<Symbols, Notation>> {
  return {};
}

function argumentsOf(rule: Rule): Signed["takes"] {
  const inner = piecesOf(rule).flatMap((piece) =>
    piece.kind === "token" ? [] : [piece.kind === "list" ? piece : undefined],
  );
  switch (rule.fixity) {
    case "infix":
      return [undefined, ...inner, undefined];
    case "suffix":
      return [undefined, ...inner];
    case "closefix":
      return inner;
    case "prefix":
    case "binder":
      return [...inner, undefined];
  }
}

// Walks a tree, tells each term what surrounds it, and gives a pair to those that need one.
import type { Grammar } from "../grammar/grammar.ts";
import { Keywords } from "../grammar/keywords.ts";
import { ANNOTATION, APPLICATION, areOneRun, BINDER } from "../grammar/precedence.ts";
import { token } from "../syntax/build.ts";
import { rewrite, tokenWith } from "../syntax/rewrite.ts";
import type {
  Application,
  Case,
  Infix,
  Operator,
  Parenthesized,
  Root,
  Term,
  Token,
} from "../syntax/tree.ts";
import { firstToken } from "../syntax/walk.ts";
import { BindingParentheses } from "./binding-parentheses.ts";
import { gripOf, needsPair, type After, type Before, type Enclosure } from "./surroundings.ts";
import { isDroppable, TypeParentheses, type Parens } from "./type-parentheses.ts";

export type { Parens };

/** Adds the pairs that the tree needs. With `minimal` it has no others, except around comments. */
export function parenthesize<T extends Root>(root: T, grammar: Grammar, parens: Parens): T {
  return new Parentheses(grammar, parens).root(root) as T;
}

const NOTHING = {};
const OPEN: Enclosure = { awaited: new Set(), atDot: false };
const AS_ARGUMENT: Before = { grip: APPLICATION };
const AS_BODY: Before = { grip: BINDER };

class Parentheses {
  readonly #grammar: Grammar;
  readonly #keywords: Keywords;
  readonly #parens: Parens;
  readonly #types: TypeParentheses;
  readonly #bindings: BindingParentheses;

  constructor(grammar: Grammar, parens: Parens) {
    this.#grammar = grammar;
    this.#keywords = Keywords.of(grammar);
    this.#parens = parens;
    const inTypesAndBindings = this.#keywords.lexicon === "hol4" ? parens : "keep";
    this.#types = new TypeParentheses(inTypesAndBindings);
    this.#bindings = new BindingParentheses(grammar, inTypesAndBindings, (set, atDot) =>
      this.#term(set, NOTHING, NOTHING, { ...OPEN, atDot }),
    );
  }

  root(root: Root): Root {
    switch (root.kind) {
      case "rules":
        // Rules that `∧` joins were read as one term, in which each needs its parentheses.
        if (root.rules.some(({ conjunction }) => conjunction !== undefined)) return root;
        return {
          ...root,
          rules: root.rules.map((rule) => ({ ...rule, term: this.#whole(rule.term) })),
        };
      case "datatypes":
        return this.#types.datatypes(root);
      case "type-variable":
      case "type-numeral":
      case "type-application":
      case "type-chain":
      case "array-type":
      case "type-group":
        return this.#types.whole(root);
      default:
        return this.#whole(root);
    }
  }

  #whole(term: Term): Term {
    return this.#term(term, NOTHING, NOTHING, OPEN);
  }

  #term(term: Term, before: Before, after: After, within: Enclosure): Term {
    if (term.kind === "name") return term;
    let pair: Parenthesized | undefined;
    while (term.kind === "parenthesized" && this.#mayDrop(term)) {
      pair ??= term;
      term = term.term;
    }
    // `:ty` follows a `(`. One that was read and has lost no pair is there already.
    const isLoose = term.kind === "itself" && (this.#parens === "minimal" || term.colon.start < 0);
    if (!isLoose && !needsPair(term, before, after, within, this.#grammar)) {
      const bare = this.#inside(term, before, after, within);
      return pair === undefined ? bare : inPlaceOf(pair.open, bare);
    }
    const { open, close } = pair ?? { open: token("("), close: token(")") };
    return { kind: "parenthesized", open, term: this.#inside(term, NOTHING, NOTHING, OPEN), close };
  }

  #mayDrop(pair: Parenthesized): boolean {
    if (!isDroppable(pair, this.#parens)) return false;
    // HOL Light's parser is stricter than its table about where these may stand.
    return this.#keywords.lexicon === "hol4" || !["annotated", "prefix"].includes(pair.term.kind);
  }

  /** The term with parentheses placed among its children. */
  #inside(term: Term, before: Before, after: After, within: Enclosure): Term {
    switch (term.kind) {
      case "application":
        return this.#application(term, before, after, within);
      case "infix":
        return this.#infix(term, before, after, within);
      case "prefix": {
        const operand = this.#lastOperand(term.operator, term.operand, after, within);
        return { kind: "prefix", operator: this.#operator(term.operator, within), operand };
      }
      case "suffix": {
        const operand = this.#term(term.operand, before, this.#facing(term.operator), within);
        return { kind: "suffix", operand, operator: this.#operator(term.operator, within) };
      }
      case "closefix":
        return { kind: "closefix", operator: this.#operator(term.operator, within) };
      case "case":
        return this.#case(term, after, within);
      case "binder": {
        const bindings = this.#bindings.ofBinder(term.bindings);
        const body = this.#term(term.body, AS_BODY, after, within);
        return {
          kind: "binder",
          rule: term.rule,
          token: term.token,
          bindings,
          dot: term.dot,
          body,
        };
      }
      case "annotated": {
        const inner = this.#term(term.term, before, { grip: ANNOTATION, next: term.colon }, within);
        return { ...term, term: inner, type: this.#types.whole(term.type) };
      }
      case "itself":
        return { ...term, type: this.#types.whole(term.type) };
      case "parenthesized": {
        const inner = term.term;
        const placed =
          inner.kind === "itself"
            ? this.#inside(inner, NOTHING, NOTHING, OPEN)
            : this.#whole(inner);
        return { kind: "parenthesized", open: term.open, term: placed, close: term.close };
      }
      default:
        return term;
    }
  }

  /** From right to left, since an annotation must know the token after it. */
  #application(term: Application, before: Before, after: After, within: Enclosure): Term {
    const args = term.args.slice();
    for (let i = args.length - 1; i >= 0; i--) {
      args[i] = this.#term(args[i], AS_ARGUMENT, after, within);
      after = { grip: APPLICATION, next: args[i] };
    }
    const head = this.#term(term.head, before, after, within);
    return head.kind === "application"
      ? { kind: "application", head: head.head, args: head.args.concat(args) }
      : { kind: "application", head, args };
  }

  #infix(term: Infix, before: Before, after: After, within: Enclosure): Term {
    const operands: Term[] = [];
    const operators: Operator[] = [];
    const grip = gripOf(term.operators[0], this.#grammar);
    term.operands.forEach((operand, i) => {
      const next = term.operators.at(i);
      const following = next === undefined ? after : this.#facing(next);
      const placed =
        i === 0
          ? this.#term(operand, before, following, within)
          : this.#lastOperand(term.operators[i - 1], operand, following, within);
      // A run that needed no parentheses inside a run of its level is part of that run.
      if (placed.kind === "infix" && areOneRun(grip, gripOf(placed.operators[0], this.#grammar))) {
        for (const inner of placed.operands) operands.push(inner);
        for (const inner of placed.operators) operators.push(inner);
      } else operands.push(placed);
      if (next !== undefined) operators.push(this.#operator(next, within));
    });
    return { kind: "infix", operands, operators };
  }

  #case({ operator, arms }: Case, after: After, within: Enclosure): Term {
    const placed = arms.map(({ bar, term }, i) => {
      const next = arms.at(i + 1)?.bar;
      return { bar, term: this.#lastOperand(operator, term, next ? { next } : after, within) };
    });
    return { kind: "case", operator: this.#operator(operator, within), arms: placed };
  }

  /** An infix or suffix, as the operand on its left sees it. */
  #facing(operator: Operator): After {
    return { grip: gripOf(operator, this.#grammar), next: firstToken(operator.parts[0]) };
  }

  #lastOperand({ rule }: Operator, operand: Term, after: After, within: Enclosure): Term {
    const { grip, stages, captures } = this.#keywords.habitsOf(rule);
    if (captures.size > 0)
      within = { ...within, awaited: new Set([...within.awaited, ...captures]) };
    return this.#term(
      operand,
      { grip, adjacent: stages[stages.length - 1].adjacent },
      after,
      within,
    );
  }

  #operator(operator: Operator, { atDot }: Enclosure): Operator {
    if (operator.parts.length === 1) return operator;
    const { stages } = this.#keywords.habitsOf(operator.rule);
    let stage = -1;
    const parts = operator.parts.map((part, i) => {
      if (part.kind === "token") {
        stage++;
        return part;
      }
      const closing = firstToken(operator.parts[i + 1]);
      const { adjacent, afterTerm: awaited } = stages[stage];
      const slot = (term: Term, next: Token): Term =>
        this.#term(term, { adjacent }, { next }, { awaited, atDot });
      if (part.kind !== "items") return slot(part, closing);
      return {
        ...part,
        items: part.items.map((item, j) => slot(item, part.separators[j] ?? closing)),
      };
    });
    return { rule: operator.rule, parts };
  }
}

/** A term that loses its parentheses still starts its line, and keeps a blank line before it. */
function inPlaceOf({ breaksBefore }: Token, term: Term): Term {
  if (breaksBefore === 0) return term;
  const first = firstToken(term);
  return rewrite(term, (piece) => (piece === first ? tokenWith(first, { breaksBefore }) : piece));
}

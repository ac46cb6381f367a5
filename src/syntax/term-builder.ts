import { EOF } from "chevrotain";
import { PARENTHESES, type Keywords } from "../grammar/keywords.ts";
import type { Rule } from "../grammar/rule.ts";
import type { Stage } from "../grammar/stage.ts";
import { appended } from "./appended.ts";
import { operatorOf, sequenceOf } from "./assemble.ts";
import { SourceError } from "./diagnostic.ts";
import { oneOf, quoted, unexpected } from "./messages.ts";
import { OperatorStack } from "./operator-stack.ts";
import type { Term, Token } from "./tree.ts";
import { Role, type Lexeme } from "./vocabulary.ts";

/** A use of a rule of several tokens, of which only some have been read. */
interface OpenUse {
  readonly stage: Stage;
  readonly sequence: (Token | Term)[];
  /** The term that the use is a part of. */
  readonly outer: OperatorStack;
  readonly enclosing: OpenUse | undefined;
  readonly endsAtDot: boolean;
}

/** Follows the table's rules from token to token, and gives each finished use to a stack. */
export class TermBuilder {
  /** Groups the innermost unfinished term. */
  stack = new OperatorStack();
  readonly #keywords: Keywords;
  readonly #endsAtDot: boolean;
  #innermost: OpenUse | undefined;

  constructor(keywords: Keywords, endsAtDot: boolean) {
    this.#keywords = keywords;
    this.#endsAtDot = endsAtDot;
  }

  /** Whether the term has a use for the token. */
  takes(token: Lexeme, previous: Lexeme): boolean {
    const { keyword, tokenType } = token;
    if (keyword === undefined || tokenType === Role.EscapeOpen) return true;
    if (tokenType === Role.Colon) return this.stack.hasOperand || previous.tokenType === Role.Open;
    return keyword.opens.length > 0 || keyword.binder !== undefined || this.goesOnWith(token);
  }

  /** Whether the token goes on from what is before it. That role comes first: `a -b` subtracts. */
  goesOnWith({ text, keyword, tokenType }: Lexeme): boolean {
    const { stack } = this;
    const stage = this.#innermost?.stage;
    if (!stack.hasOperand) {
      return stack.isEmpty ? stage?.adjacent.has(text) === true : stack.awaitsFirstBar(text);
    }
    if (stack.captures(text) || stage?.afterTerm.has(text)) return true;
    if (tokenType === Role.Dot && (this.#innermost?.endsAtDot ?? this.#endsAtDot)) return false;
    return keyword !== undefined && keyword.follows.length > 0;
  }

  keyword(token: Lexeme, next: Lexeme): void {
    const { stack } = this;
    const use = this.#innermost;
    if (!this.goesOnWith(token)) this.#reach(token.keyword?.opening, [token], next);
    else if (use !== undefined && stack.isEmpty) this.#advance(use, undefined, token, next);
    else if (!stack.hasOperand) stack.firstBar(token);
    else if (stack.captures(token.text)) this.#resume(token, next);
    else if (use?.stage.afterTerm.has(token.text))
      this.#advance(use, this.#closeAt(token), token, next);
    else this.#reach(token.keyword?.following, [token], next);
  }

  finish(last: Lexeme, next: Lexeme): Term {
    const takesNoTerm = this.#innermost?.stage.afterTerm.size === 0;
    if (!this.stack.hasOperand && !takesNoTerm) {
      throw unexpected(`a term after ${quoted(last.text)}`, next, last);
    }
    if (this.#innermost !== undefined) throw incomplete(this.#innermost, next);
    return this.stack.finish();
  }

  #advance(use: OpenUse, term: Term | undefined, token: Lexeme, next: Lexeme): void {
    this.#innermost = use.enclosing;
    this.stack = use.outer;
    const sequence = term === undefined ? use.sequence : appended(use.sequence, term);
    this.#reach(use.stage.next(token.text, term !== undefined), appended(sequence, token), next);
  }

  #resume(token: Lexeme, next: Lexeme): void {
    const resumed = this.stack.resume(token);
    if (resumed === undefined) return;
    const { operator, term } = resumed;
    const stage = this.#keywords.habitsOf(operator.rule).stages.at(-1)?.next(token.text, true);
    this.#reach(stage, [...sequenceOf(operator), term, token], next);
  }

  /** After a token, a use of a rule is either whole or waits for more. */
  #reach(stage: Stage | undefined, sequence: (Token | Term)[], next: Lexeme): void {
    if (stage === undefined) throw new Error("a token was taken that no rule has here");
    const goesOn = next.keyword !== undefined && stage.adjacent.has(next.text);
    if (stage.complete !== undefined && !goesOn) {
      this.#complete(stage.complete, sequence);
      return;
    }
    const isParenthesis = (sequence[0] as Lexeme).tokenType === Role.Open;
    const endsAtDot = !isParenthesis && (this.#innermost?.endsAtDot ?? this.#endsAtDot);
    this.#innermost = { stage, sequence, outer: this.stack, enclosing: this.#innermost, endsAtDot };
    this.stack = new OperatorStack();
  }

  #complete(rule: Rule, sequence: (Token | Term)[]): void {
    const { stack } = this;
    if (rule === PARENTHESES) {
      const { 0: open, 1: term, 2: close } = sequence as [Token, Term, Token];
      stack.operand({ kind: "parenthesized", open, term, close });
      return;
    }
    const operator = operatorOf(rule, sequence);
    if (rule.fixity === "closefix") stack.operand({ kind: "closefix", operator });
    else if (rule.fixity === "infix") stack.infix(operator, this.#keywords.habitsOf(rule));
    else if (rule.fixity === "suffix") stack.suffix(operator, this.#keywords.habitsOf(rule));
    else stack.prefix(operator, this.#keywords.habitsOf(rule));
  }

  /** HOL4 pairs tokens without asking whose they are: the `|` of a `case` takes a set's `}`. */
  #closeAt(token: Lexeme): Term {
    const rival = this.stack.findLastToken(
      (last) => (last as Lexeme).keyword?.leadsTo.has(token.text) === true,
    );
    if (rival === undefined) return this.stack.finish();
    throw new SourceError(
      `HOL4 reads this ${quoted(token.text)} as going on from the ${quoted(rival.text)} before it`,
      token,
      [{ message: `put the term that has this ${quoted(rival.text)} in parentheses`, span: rival }],
    );
  }
}

function incomplete({ stage, sequence }: OpenUse, next: Lexeme): SourceError {
  const expected = oneOf(stage.afterTerm.size > 0 ? stage.afterTerm : stage.adjacent);
  const opener = sequence[0] as Token;
  if (next.tokenType !== EOF) return unexpected(expected, next, opener, opener);
  return new SourceError(`expected ${expected} to go with this ${quoted(opener.text)}`, opener);
}

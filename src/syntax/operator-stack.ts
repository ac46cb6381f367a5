// Precedence is settled here, outside the Chevrotain rules, so that they hold no operator.
import type { Habits } from "../grammar/keywords.ts";
import {
  ANNOTATION,
  APPLICATION,
  areOneRun,
  BINDER,
  winner,
  type Grip,
} from "../grammar/precedence.ts";
import { Sugar } from "../grammar/sugar.ts";
import { appended } from "./appended.ts";
import { SourceError } from "./diagnostic.ts";
import { checkFieldName } from "./records.ts";
import type { Arm, Binder, Operator, Term, Token, TypeTree } from "./tree.ts";
import { firstToken } from "./walk.ts";

/** An operator, or a run of them, that waits for its last operand. */
type Pending = { readonly grip: Grip; readonly below: Pending | undefined } & (
  | { readonly kind: "application"; readonly head: Term; args: Term[] }
  | { readonly kind: "binder"; readonly head: Omit<Binder, "body"> }
  | { readonly kind: "infix"; operands: Term[]; operators: Operator[] }
  | { readonly kind: "prefix"; readonly operator: Operator }
  | { readonly kind: "case"; readonly operator: Operator; arms: Arm[]; bar: Token | undefined }
);

/** A pending operator that a later token may go on with, and the tokens that would. */
interface Captor {
  readonly pending: Extract<Pending, { kind: "infix" | "prefix" | "case" }>;
  readonly captures: ReadonlySet<string>;
  readonly below: Captor | undefined;
}

/** Takes the operands and operators of one term from left to right, and builds its tree. */
export class OperatorStack {
  #top: Pending | undefined;
  #captor: Captor | undefined;
  #operand: Term | undefined;

  get hasOperand(): boolean {
    return this.#operand !== undefined;
  }

  get isEmpty(): boolean {
    return this.#operand === undefined && this.#top === undefined;
  }

  operand(term: Term): void {
    this.#applyIfAdjacent();
    this.#operand = term;
  }

  binder(head: Omit<Binder, "body">): void {
    this.#applyIfAdjacent();
    this.#top = { kind: "binder", grip: BINDER, below: this.#top, head };
  }

  prefix(operator: Operator, { grip, captures }: Habits): void {
    this.#applyIfAdjacent();
    const below = this.#top;
    this.#wait(
      operator.rule.alternatives === undefined
        ? { kind: "prefix", grip, below, operator }
        : { kind: "case", grip, below, operator, arms: [], bar: undefined },
      captures,
    );
  }

  infix(operator: Operator, { grip, captures }: Habits): void {
    const left = this.#takeOperand(grip, operator.parts[0]);
    const top = this.#top;
    if (top?.kind === "infix" && areOneRun(top.grip, grip)) {
      top.operands = appended(top.operands, left);
      top.operators = appended(top.operators, operator);
      return;
    }
    const operands = [left];
    this.#wait({ kind: "infix", grip, below: top, operands, operators: [operator] }, captures);
  }

  suffix(operator: Operator, { grip }: Habits): void {
    this.#operand = { kind: "suffix", operand: this.#takeOperand(grip), operator };
  }

  annotation(colon: Token, type: TypeTree): void {
    this.#operand = { kind: "annotated", term: this.#takeOperand(ANNOTATION), colon, type };
  }

  /** Whether the token is a bar that may stand before the first alternative of a `case`. */
  awaitsFirstBar(token: string): boolean {
    return this.#top?.kind === "case" && this.#top.bar === undefined && this.captures(token);
  }

  firstBar(token: Token): void {
    if (this.#top?.kind === "case") this.#top.bar = token;
  }

  /** The last token of the outermost waiting operator whose last token `matches`. */
  findLastToken(matches: (token: Token) => boolean): Token | undefined {
    let found: Token | undefined;
    for (let pending = this.#top; pending !== undefined; pending = pending.below) {
      const token = lastTokenOf(pending);
      if (token !== undefined && matches(token)) found = token;
    }
    return found;
  }

  /** Whether a pending operator goes on with this token, as `case` does with `|`. */
  captures(token: string): boolean {
    return this.#captor?.captures.has(token) ?? false;
  }

  /**
   * Hands `token` to the operator that captures it. A `case` starts its next arm. Any other
   * operator turns out to be the start of a longer rule, and is taken back off the stack.
   */
  resume(token: Token): { operator: Operator; term: Term } | undefined {
    const target = this.#captor?.pending;
    if (target === undefined) throw new Error("no operator captures the token");
    const term = this.#reduceTo(target);
    if (target.kind === "case") {
      target.arms = appended(target.arms, { bar: target.bar, term });
      target.bar = token;
      return undefined;
    }
    this.#pop(target);
    if (target.kind === "prefix") return { operator: target.operator, term };
    this.#operand = target.operands[0];
    return { operator: target.operators[0], term };
  }

  finish(): Term {
    return this.#reduceTo(undefined);
  }

  #wait(pending: Captor["pending"], captures: ReadonlySet<string>): void {
    this.#top = pending;
    if (captures.size > 0) this.#captor = { pending, captures, below: this.#captor };
  }

  #pop(top: Pending): void {
    this.#top = top.below;
    if (this.#captor?.pending === top) this.#captor = this.#captor.below;
  }

  #applyIfAdjacent(): void {
    if (this.#operand === undefined) return;
    const term = this.#takeOperand(APPLICATION);
    const top = this.#top;
    if (top?.kind === "application") top.args = appended(top.args, term);
    else this.#top = { kind: "application", grip: APPLICATION, below: top, head: term, args: [] };
  }

  #removeOperand(): Term {
    const term = this.#operand;
    if (term === undefined) throw new Error("the parser left an operator without an operand");
    this.#operand = undefined;
    return term;
  }

  /** The left operand of an operator with this grip, once those that hold tighter have theirs. */
  #takeOperand(grip: Grip, place?: Operator["parts"][number]): Term {
    let term = this.#removeOperand();
    for (let top = this.#top; top !== undefined; top = this.#top) {
      const outcome = areOneRun(top.grip, grip) ? "second" : winner(top.grip, grip);
      if (outcome === "second") break;
      if (outcome === "neither") throw clash(top, firstToken(place ?? term));
      term = this.#reduce(top, term);
    }
    return term;
  }

  #reduceTo(floor: Pending | undefined): Term {
    let term = this.#removeOperand();
    for (let top = this.#top; top !== undefined && top !== floor; top = this.#top) {
      term = this.#reduce(top, term);
    }
    return term;
  }

  #reduce(top: Pending, last: Term): Term {
    this.#pop(top);
    switch (top.kind) {
      case "application":
        return { kind: "application", head: top.head, args: appended(top.args, last) };
      case "binder": {
        const { rule, token, bindings, dot } = top.head;
        return { kind: "binder", rule, token, bindings, dot, body: last };
      }
      case "infix": {
        const operands = appended(top.operands, last);
        if (top.operators[0].rule.name === Sugar.select) operands.slice(1).forEach(checkFieldName);
        return { kind: "infix", operands, operators: top.operators };
      }
      case "prefix":
        return { kind: "prefix", operator: top.operator, operand: last };
      case "case": {
        const arms = appended(top.arms, { bar: top.bar, term: last });
        return { kind: "case", operator: top.operator, arms };
      }
    }
  }
}

function lastTokenOf(pending: Pending): Token | undefined {
  if (pending.kind === "application" || pending.kind === "binder") return undefined;
  if (pending.kind === "case" && pending.bar !== undefined) return pending.bar;
  const { parts } =
    pending.kind === "infix" ? pending.operators[pending.operators.length - 1] : pending.operator;
  return firstToken(parts[parts.length - 1]);
}

function clash(first: Pending, second: Token): SourceError {
  const earlier = lastTokenOf(first);
  const name = earlier === undefined ? "an application" : `\`${earlier.text}\``;
  return new SourceError(
    `\`${second.text}\` cannot follow ${name} without parentheses: ` +
      `both are at level ${first.grip.level}, and they do not associate`,
    second,
    earlier && [{ message: `${name} is here`, span: earlier }],
  );
}

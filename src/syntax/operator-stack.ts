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
import { SourceError } from "./diagnostic.ts";
import { checkFieldName } from "./records.ts";
import type { Arm, Binder, Operator, Term, Token, TypeTree } from "./tree.ts";
import { firstToken } from "./walk.ts";

/** An operator, or a run of them, that waits for its last operand. */
type Pending =
  | { kind: "application"; grip: Grip; terms: Term[] }
  | { kind: "binder"; grip: Grip; head: Omit<Binder, "body"> }
  | Waiting;

type Waiting = { grip: Grip; captures: ReadonlySet<string> } & (
  | { kind: "infix"; operands: Term[]; operators: Operator[] }
  | { kind: "prefix"; operator: Operator }
  | { kind: "case"; operator: Operator; arms: Arm[]; bar: Token | undefined }
);

/** Takes the operands and operators of one term from left to right, and builds its tree. */
export class OperatorStack {
  readonly #pending: Pending[] = [];
  /** The pending operators that a later token may go on with, innermost last. */
  readonly #capturing: Waiting[] = [];
  #operand: Term | undefined;

  get hasOperand(): boolean {
    return this.#operand !== undefined;
  }

  get isEmpty(): boolean {
    return this.#operand === undefined && this.#pending.length === 0;
  }

  operand(term: Term): void {
    this.#applyIfAdjacent();
    this.#operand = term;
  }

  binder(head: Omit<Binder, "body">): void {
    this.#applyIfAdjacent();
    this.#pending.push({ kind: "binder", grip: BINDER, head });
  }

  prefix(operator: Operator, { grip, captures }: Habits): void {
    this.#applyIfAdjacent();
    this.#wait(
      operator.rule.alternatives === undefined
        ? { kind: "prefix", grip, captures, operator }
        : { kind: "case", grip, captures, operator, arms: [], bar: undefined },
    );
  }

  /** Whether the token is a bar that may stand before the first alternative of a `case`. */
  awaitsFirstBar(token: string): boolean {
    const top = this.#pending.at(-1);
    return top?.kind === "case" && top.bar === undefined && top.captures.has(token);
  }

  firstBar(token: Token): void {
    const top = this.#pending.at(-1);
    if (top?.kind === "case") top.bar = token;
  }

  /** The last token of a waiting operator, if there is one that `matches`. */
  findLastToken(matches: (token: Token) => boolean): Token | undefined {
    for (const pending of this.#pending) {
      const token = lastTokenOf(pending);
      if (token !== undefined && matches(token)) return token;
    }
    return undefined;
  }

  infix(operator: Operator, { grip, captures }: Habits): void {
    const left = this.#takeOperand(grip, operator.parts[0]);
    const top = this.#pending.at(-1);
    if (top?.kind === "infix" && areOneRun(top.grip, grip)) {
      top.operands.push(left);
      top.operators.push(operator);
    } else this.#wait({ kind: "infix", grip, captures, operands: [left], operators: [operator] });
  }

  suffix(operator: Operator, { grip }: Habits): void {
    this.#operand = { kind: "suffix", operand: this.#takeOperand(grip), operator };
  }

  annotation(colon: Token, type: TypeTree): void {
    this.#operand = { kind: "annotated", term: this.#takeOperand(ANNOTATION), colon, type };
  }

  /** Whether a pending operator goes on with this token, as `case` does with `|`. */
  captures(token: string): boolean {
    return this.#capturing.at(-1)?.captures.has(token) ?? false;
  }

  /**
   * Hands `token` to the operator that captures it. A `case` starts its next arm. Any other
   * operator turns out to be the start of a longer rule, and is taken back off the stack.
   */
  resume(token: Token): { operator: Operator; term: Term } | undefined {
    const target = this.#capturing[this.#capturing.length - 1];
    let term = this.#removeOperand();
    while (this.#pending.at(-1) !== target) term = this.#reduce(term);
    if (target.kind === "case") {
      target.arms.push({ bar: target.bar, term });
      target.bar = token;
      return undefined;
    }
    this.#pending.pop();
    this.#capturing.pop();
    if (target.kind === "prefix") return { operator: target.operator, term };
    this.#operand = target.operands[0];
    return { operator: target.operators[0], term };
  }

  finish(): Term {
    let term = this.#removeOperand();
    while (this.#pending.length > 0) term = this.#reduce(term);
    return term;
  }

  #wait(waiting: Waiting): void {
    this.#pending.push(waiting);
    if (waiting.captures.size > 0) this.#capturing.push(waiting);
  }

  #applyIfAdjacent(): void {
    if (this.#operand === undefined) return;
    const term = this.#takeOperand(APPLICATION);
    const top = this.#pending.at(-1);
    if (top?.kind === "application") top.terms.push(term);
    else this.#pending.push({ kind: "application", grip: APPLICATION, terms: [term] });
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
    for (let top = this.#pending.at(-1); top !== undefined; top = this.#pending.at(-1)) {
      const outcome = areOneRun(top.grip, grip) ? "second" : winner(top.grip, grip);
      if (outcome === "second") break;
      if (outcome === "neither") throw clash(top, firstToken(place ?? term));
      term = this.#reduce(term);
    }
    return term;
  }

  #reduce(last: Term): Term {
    const top = this.#pending[this.#pending.length - 1];
    this.#pending.pop();
    if (this.#capturing.at(-1) === top) this.#capturing.pop();
    switch (top.kind) {
      case "application":
        top.terms.push(last);
        return { kind: "application", head: top.terms[0], args: top.terms.slice(1) };
      case "binder": {
        const { rule, token, bindings, dot } = top.head;
        return { kind: "binder", rule, token, bindings, dot, body: last };
      }
      case "infix":
        top.operands.push(last);
        if (top.operators[0].rule.name === Sugar.select)
          top.operands.slice(1).forEach(checkFieldName);
        return { kind: "infix", operands: top.operands, operators: top.operators };
      case "prefix":
        return { kind: "prefix", operator: top.operator, operand: last };
      case "case":
        top.arms.push({ bar: top.bar, term: last });
        return { kind: "case", operator: top.operator, arms: top.arms };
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

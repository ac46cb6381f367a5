import { HolError, type Term, type Var } from "../../kernel/index.ts";
import { SourceError, type Span } from "../../syntax/diagnostic.ts";
import { suggestion } from "../../syntax/near.ts";
import { argumentsOf, destChar, destNumeral, destString, isNumeral } from "../../terms/index.ts";
import { stripApp } from "../../terms/index.ts";
import { UnknownName } from "../options.ts";
import type { Scope } from "../scope/scope.ts";

export interface Row {
  /** One for each subject. */
  readonly patterns: readonly Term[];
  readonly result: Term;
}

/** The rows cannot be compiled, because of the one at index `row`. */
export class PatternError extends HolError {
  readonly row: number;
  readonly pattern: Term | undefined;

  constructor(row: number, reason: string, pattern?: Term) {
    super("case", reason, ...(pattern ? [pattern] : []));
    this.row = row;
    this.pattern = pattern;
  }

  /** The same fault at a place in a text, where `subject` says what is wrong there. */
  at(span: Span, subject: string, scope: Scope): SourceError {
    const message = `${subject}: ${this.reason}`;
    if (this.pattern === undefined) return new SourceError(message, span);
    const [head, args] = stripApp(this.pattern);
    const datatype = scope.datatypeOf(this.pattern.type);
    if (head.kind === "const" && !datatype)
      return new UnknownName(head.constant.name, message, span);
    if (head.kind !== "var" || args.length === 0) return new SourceError(message, span);
    const hint = suggestion(
      head.name,
      datatype?.constructors.map(({ name }) => name) ?? scope.names(),
    );
    return new UnknownName(head.name, message + hint, span);
  }
}

/** A literal that only a test of equality can recognise. `0` and strings are constructors too. */
export function isOpaqueLiteral(term: Term): boolean {
  if (term.kind !== "app") return false;
  const magnitude = argumentsOf(term, "integer", "int_neg", 1)?.[0] ?? term;
  const [injected] =
    argumentsOf(magnitude, "integer", "int_of_num", 1) ??
    argumentsOf(term, "words", "n2w", 1) ??
    [];
  return isNumeral(injected ?? term) || destChar(term) !== undefined;
}

export function isLiteral(term: Term): boolean {
  return isOpaqueLiteral(term) || destNumeral(term) === 0n || destString(term) !== undefined;
}

/** Refuses a row unless it is built of constructors, literals and distinct variables. */
export function checkRow(scope: Scope, { patterns }: Row, index: number): void {
  const seen = new Set<Var>();
  const pending = [...patterns];
  for (let pattern = pending.pop(); pattern; pattern = pending.pop()) {
    if (pattern.kind === "var") {
      if (seen.has(pattern))
        throw new PatternError(index, `\`${pattern.name}\` occurs twice`, pattern);
      seen.add(pattern);
    } else if (!isOpaqueLiteral(pattern)) {
      const [head, args] = stripApp(pattern);
      const datatype = head.kind === "const" ? scope.datatypeMadeBy(head.constant) : undefined;
      if (datatype === undefined) throw new PatternError(index, notAConstructor(head), pattern);
      if (datatype !== scope.datatypeOf(pattern.type)) {
        throw new PatternError(index, "a constructor lacks some of its arguments", pattern);
      }
      pending.push(...args);
    }
  }
}

function notAConstructor(head: Term): string {
  if (head.kind === "var") return `\`${head.name}\` is a variable, not a constructor`;
  const isPlain = head.kind === "const" && !head.constant.name.startsWith("recordtype.");
  return isPlain
    ? `\`${head.constant.name}\` is not a constructor`
    : "it is not made of constructors, literals and variables";
}

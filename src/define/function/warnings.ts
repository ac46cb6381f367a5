/** Warnings about missing cases, clauses that can never match, and what HOL4 would refuse. */
import { printTerm } from "../../elaborate/back/print.ts";
import { aconv, freeVariables, mkVar, subst, type Term } from "../../kernel/index.ts";
import type { Diagnostic } from "../../syntax/diagnostic.ts";
import {
  destChar,
  destNumeral,
  destString,
  listMkApp,
  matchTerms,
  mkChar,
  mkNumeral,
  mkString,
} from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { callGroups, type WrittenClause } from "../clause.ts";

/** Arguments that no clause matches, as long as the variables in `excluded` avoid those literals. */
export interface Gap {
  readonly patterns: readonly Term[];
  readonly excluded?: ReadonlyMap<Term, readonly Term[]>;
}

export function missingCases(
  context: Context,
  [{ head, span }]: readonly WrittenClause[],
  missing: readonly Gap[],
): Diagnostic[] {
  if (missing.length === 0) return [];
  const example = show(context, exampleOf(context, head, missing[0]));
  const others = missing.length - 1;
  const more = others === 0 ? "" : `, or for ${others} other case${others === 1 ? "" : "s"}`;
  const message = `there is no clause for \`${example}\`${more}`;
  const notes = [{ message: `the definition says nothing of \`${head.name}\` there` }];
  return [{ severity: "warning", message, notes, ...span }];
}

export function uselessClause(
  context: Context,
  clauses: readonly WrittenClause[],
  index: number,
): Diagnostic {
  const clause = clauses[index];
  const culprit = clauses
    .slice(0, index)
    .find(({ patterns }) => matchTerms(patterns.map((each, i) => [each, clause.patterns[i]])));
  const example = show(context, exampleOf(context, clause.head, clause));
  const note = culprit
    ? { message: `\`${example}\` is matched by this earlier clause`, span: culprit.span }
    : { message: `every case of \`${example}\` is matched by an earlier clause` };
  const message = "this clause can never match, and is left out";
  return { severity: "warning", message, notes: [note], ...clause.span };
}

/** A warning unless each function calls each other, if only through the rest. */
export function notMutual(clauses: readonly WrittenClause[]): Diagnostic[] {
  const [first, second] = callGroups(clauses).map(([clause]) => clause);
  if (!second) return [];
  const reason = `\`${first.head.name}\` never leads to a call of \`${second.head.name}\``;
  const message = `HOL4 would need separate definitions: ${reason}`;
  return [{ severity: "warning", message, ...second.span }];
}

/** There is one clause for each function. */
export function tailRecursionBeyondHol4(clauses: readonly WrittenClause[]): Diagnostic[] {
  const warning = (clause: WrittenClause | undefined, need: string): Diagnostic[] => {
    const message = `HOL4 would refuse this tail-recursive definition: it needs ${need}`;
    return clause ? [{ severity: "warning", message, ...clause.span }] : [];
  };
  const tupled = clauses.find(({ patterns }) => patterns.some(({ kind }) => kind !== "var"));
  const unlike = clauses.find(({ right }) => right.type !== clauses[0].right.type);
  return [
    ...warning(tupled, "a variable in place of each tuple"),
    ...warning(unlike, "one type of result for all the functions"),
  ];
}

function exampleOf(context: Context, head: Term, { patterns, excluded }: Gap): Term {
  const values = Array.from(freeVariables(patterns), (variable) => {
    const literal = literalOtherThan(context, excluded?.get(variable) ?? []);
    return [variable, literal ?? mkVar("_", variable.type)] as const;
  });
  return subst(values, listMkApp(head, patterns));
}

/** A numeral, character or string that is like `literals`, but is none of them. */
function literalOtherThan({ signature }: Context, literals: readonly Term[]): Term | undefined {
  const kinds: [recognise: (term: Term) => unknown, make: (count: number) => Term][] = [
    [destNumeral, (count) => mkNumeral(signature, BigInt(count))],
    [destChar, (count) => mkChar(signature, (97 + count) % 256)],
    [destString, (count) => mkString(signature, "a".repeat(count))],
  ];
  const [, make] =
    kinds.find(([recognise]) => literals.some((each) => recognise(each) !== undefined)) ?? [];
  for (let count = 0; make && count <= literals.length; count++) {
    const candidate = make(count);
    if (!literals.some((literal) => aconv(literal, candidate))) return candidate;
  }
  return undefined;
}

/** A term on one line, for a message. */
export function show({ environment }: Context, term: Term): string {
  return printTerm(term, environment);
}

/** Warnings about the cases that clauses leave out, and about clauses that can never match. */
import { printTerm } from "../../elaborate/back/print.ts";
import { freeVariables, mkVar, subst, type Term } from "../../kernel/index.ts";
import type { Diagnostic } from "../../syntax/diagnostic.ts";
import { listMkApp, matchTerms } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { leftOf, type WrittenClause } from "./clause.ts";

/** `missing` holds the arguments of each case that the clauses of one function leave out. */
export function missingCases(
  context: Context,
  [{ head, span }]: readonly WrittenClause[],
  missing: readonly (readonly Term[])[],
): Diagnostic[] {
  if (missing.length === 0) return [];
  const example = show(context, withWildcards(head, missing[0]));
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
  const example = show(context, leftOf(clause));
  const note = culprit
    ? { message: `\`${example}\` is matched by this earlier clause`, span: culprit.span }
    : { message: `every case of \`${example}\` is matched by an earlier clause` };
  const message = "this clause can never match, and is left out";
  return { severity: "warning", message, notes: [note], ...clause.span };
}

function withWildcards(head: Term, patterns: readonly Term[]): Term {
  const wildcards = Array.from(freeVariables(patterns), (variable) => {
    return [variable, mkVar("_", variable.type)] as const;
  });
  return subst(wildcards, listMkApp(head, patterns));
}

/** A term on one line, for a message. */
export function show({ environment }: Context, term: Term): string {
  return printTerm(term, environment);
}

// Pattern matching, compiled to the same nest of case constants that HOL4 makes of it.
import { aconv, freeVariables, mkVar, primed, subst } from "../../kernel/index.ts";
import type { Term, Var } from "../../kernel/index.ts";
import { allVariables, stripAbs, stripApp } from "../../terms/index.ts";
import type { Scope } from "../scope/scope.ts";
import { Decider, type Decision, type Outcome } from "./decision.ts";
import { Emitter, type Emitted } from "./emit.ts";
import { checkRow, type Row } from "./patterns.ts";
import { COMPETING } from "./strategies.ts";

export interface CompiledCase {
  readonly term: Term;
  /** The rows that earlier rows leave nothing to match. */
  readonly redundant: readonly number[];
}

/** `case subject of …`, where each row has one pattern. Throws a `PatternError` for a bad row. */
export function compileCase(scope: Scope, subject: Term, rows: readonly Row[]): CompiledCase {
  const variables = variablesOf(rows);
  const placeholder = primed(mkVar("case subject", subject.type), variables);
  const best = smallestTree(scope, [placeholder], rows, variables, false);
  const reached = new Set<number | undefined>();
  visitOutcomes(best.whole, ({ row }) => reached.add(row));
  const renaming = userNames(scope, best, [placeholder], rows);
  const { term } = new Emitter(scope.signature, rows, renaming).emit(best.decision, false);
  return {
    term: subst([[placeholder, subject]], term),
    redundant: rows.flatMap((_, row) => (reached.has(row) ? [] : row)),
  };
}

/** The tree for the clauses of a function, with no split dropped. Its variables are not in `avoid`. */
export function decideMatch(
  scope: Scope,
  subjects: readonly Var[],
  rows: readonly Row[],
  avoid: readonly Var[],
): Decision {
  const variables = [...variablesOf(rows), ...subjects, ...avoid];
  return smallestTree(scope, subjects, rows, variables, true).whole;
}

function variablesOf(rows: readonly Row[]): Set<Var> {
  return allVariables(rows.flatMap(({ patterns, result }) => [...patterns, result]));
}

/** The `whole` tree, and what is emitted for it once its needless splits are dropped. */
function smallestTree(
  scope: Scope,
  subjects: readonly Var[],
  rows: readonly Row[],
  variables: Iterable<Var>,
  comparesStrings: boolean,
): Emitted & { readonly whole: Decision } {
  rows.forEach((row, index) => checkRow(scope, row, index));
  const takenNames = new Set(Array.from(variables, ({ name }) => name));
  const trees: { whole: Decision; outcomes: number }[] = [];
  for (const strategy of COMPETING) {
    const decider = new Decider(scope, strategy, takenNames, comparesStrings);
    trees.push({ whole: decider.decide(subjects, rows), outcomes: decider.outcomes });
    if (!decider.hadChoice) break;
  }
  const fewest = Math.min(...trees.map(({ outcomes }) => outcomes));
  const emitter = new Emitter(scope.signature, rows);
  return trees
    .filter(({ outcomes }) => outcomes === fewest)
    .map(({ whole }) => ({ whole, ...emitter.emit(whole, true) }))
    .reduce((best, next) => (isSmaller(next.term, best.term) ? next : best));
}

function isSmaller(a: Term, b: Term): boolean {
  if (a.size !== b.size) return a.size < b.size;
  return !aconv(a, b) && averageDepth(a) < averageDepth(b);
}

/** Of a term seen as a tree of splits on variables. Nothing below `limit` splits counts. */
function averageDepth(term: Term, limit = 500): number {
  const [, [subject, ...branches]] = stripApp(term);
  if (limit === 0 || branches.length === 0 || subject.kind !== "var") return 0;
  const depths = branches.map((branch) => averageDepth(stripAbs(branch)[1], limit - 1));
  return depths.reduce((a, b) => a + b) / depths.length + 1;
}

/** What the splits on the way to an outcome have found each of their subjects to be. */
type Forms = ReadonlyMap<Var, Term>;

function visitOutcomes(
  decision: Decision,
  visit: (outcome: Outcome, forms: Forms) => void,
  forms = new Map<Var, Term>(),
): void {
  if (decision.kind === "outcome") return visit(decision, forms);
  for (const { form, next } of decision.branches) {
    visitOutcomes(next, visit, forms.set(decision.subject, form));
  }
  forms.delete(decision.subject);
}

/** A row that has come through whole lends the names of its variables to those of the tree. */
function userNames(
  scope: Scope,
  { term, decision }: Emitted,
  subjects: readonly Var[],
  rows: readonly Row[],
): Map<Var, Var> {
  const offers = rows.map((): [Var, Var][] | undefined => undefined);
  visitOutcomes(decision, ({ row }, forms) => {
    if (row !== undefined) offers[row] ??= pairVariables(subjects, rows[row].patterns, forms);
  });
  const renaming = new Map<Var, Var>();
  if (!offers.some((pairs) => pairs?.length)) return renaming;
  const free = freeVariables([term]);
  const taken = new Set(Array.from(free, ({ name }) => name));
  for (const pairs of offers) {
    if (pairs === undefined || pairs.some(([, own]) => free.has(own))) continue;
    for (const [made, own] of pairs) {
      if (own.name.startsWith("_") || renaming.has(made) || subjects.includes(made)) continue;
      let { name } = own;
      while (taken.has(name) || (name !== own.name && scope.meanings(name).length > 0)) name += "'";
      taken.add(name);
      renaming.set(made, mkVar(name, own.type));
    }
  }
  return renaming;
}

/** Each variable of the tree with that of `patterns`, unless the tree splits where they do not. */
function pairVariables(
  subjects: readonly Var[],
  patterns: readonly Term[],
  forms: Forms,
): [made: Var, own: Var][] | undefined {
  const pairs: [Var, Var][] = [];
  const pair = (made: Term, own: Term): boolean => {
    const form = made.kind === "var" ? forms.get(made) : undefined;
    if (form) return pair(form, own);
    if (made.kind === "var") return own.kind === "var" && pairs.push([made, own]) > 0;
    if (made.kind !== "app" || own.kind !== "app") return made === own;
    return pair(made.rator, own.rator) && pair(made.rand, own.rand);
  };
  return subjects.every((subject, i) => pair(subject, patterns[i])) ? pairs : undefined;
}

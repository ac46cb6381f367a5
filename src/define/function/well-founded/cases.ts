/** The clauses of a function, made into cases that do not overlap and leave nothing out. */
import { PatternError, type Row } from "../../../elaborate/match/patterns.ts";
import { freeVariables, mkVar, rebuild } from "../../../kernel/index.ts";
import type { Term, Theorem, Var } from "../../../kernel/index.ts";
import type { Diagnostic } from "../../../syntax/diagnostic.ts";
import { constantAt, destString, listMkAbs, listMkApp, variants } from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import type { WrittenClause } from "../../clause.ts";
import { checkLimits, largest } from "../../limits.ts";
import { equationsOf } from "../match/equations.ts";
import { matchOn, type Leaf, type Match } from "../match/match.ts";
import type { Member, Union } from "../union.ts";
import { missingCases, uselessClause } from "../warnings.ts";

const SEVERAL_STRINGS =
  "HOL4 fails on clauses for several strings, though not on a `case` over them";

export interface Case {
  readonly member: Member;
  readonly leaf: Leaf;
  readonly patterns: readonly Term[];
  /** The clause that applies, if one does, and  ⊢ match's function (patterns) = right side */
  readonly given?: { readonly clause: WrittenClause; readonly equation: Theorem };
}

export interface Cases {
  readonly match: Match;
  /** In the order of their clauses, and those without one last. */
  readonly cases: readonly Case[];
}

/** `parameters` are the functions being defined, and any other variables that are free on the right. */
export function casesOf(
  context: Context,
  union: Union,
  member: Member,
  parameters: readonly Var[],
): Cases {
  const { clauses } = member;
  const match = totalMatch(context, union, member, parameters);
  const leaves = [...match.leaves.values()];
  checkLimits(clauses[0].span, {
    "cases, once overlapping patterns are split": leaves.length,
    "literals at one place in the patterns": largest(
      leaves.flatMap(({ excluded }) => Array.from(excluded.values(), ({ length }) => length)),
    ),
  });
  const equations = equationsOf(context, match);
  const rank = ({ row }: Leaf): number => row ?? clauses.length;
  const cases = leaves
    .sort((a, b) => rank(a) - rank(b))
    .map((leaf): Case => {
      const [clause, equation] = [clauses.at(rank(leaf)), equations.get(leaf)];
      const patterns = union.untuple(member, leaf.pattern);
      return { member, leaf, patterns, given: clause && equation && { clause, equation } };
    });
  return { match, cases };
}

export function coverageWarnings(context: Context, { cases }: Cases): Diagnostic[] {
  const { clauses } = cases[0].member;
  const used = new Set(cases.map(({ given }) => given?.clause));
  const missing = cases.flatMap(({ given, patterns, leaf }) =>
    given ? [] : { patterns, excluded: leaf.excluded },
  );
  const comparesStrings = cases.some(({ leaf }) =>
    [...leaf.excluded.values()].some(([literal]) => destString(literal) !== undefined),
  );
  return [
    ...(comparesStrings
      ? [{ severity: "warning", message: SEVERAL_STRINGS, ...clauses[0].span } as const]
      : []),
    ...missingCases(context, clauses, missing),
    ...clauses.flatMap((clause, i) => (used.has(clause) ? [] : uselessClause(context, clauses, i))),
  ];
}

/** Where cases are missing a last row catches them, so that every leaf shows all its arguments. */
function totalMatch(
  context: Context,
  union: Union,
  { head, clauses }: Member,
  parameters: readonly Var[],
): Match {
  const { signature, environment } = context;
  const rows = clauses.map(({ patterns, right }): Row => {
    const result = withAllArguments(context, union, freeVariables(patterns), right);
    return { patterns: [union.tuple(patterns)], result };
  });
  try {
    const match = matchOn(context, parameters, rows);
    if ([...match.leaves.values()].every(({ row }) => row !== undefined)) return match;
    const result = constantAt(signature, "bool", "ARB", rows[0].result.type);
    const wanted = clauses[0].patterns.map(({ type }, i) => mkVar(`x${i + 1}`, type));
    const rest = union.tuple(variants(signature, parameters, wanted));
    return matchOn(context, parameters, [...rows, { patterns: [rest], result }]);
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    const subject = `this clause for \`${head.name}\` does not go with the others`;
    throw error.at((clauses.at(error.row) ?? clauses[0]).span, subject, environment.scope);
  }
}

/** `MAP f l` becomes `MAP (λa. f a) l`, so that each recursive call can be seen whole. */
function withAllArguments(
  context: Context,
  union: Union,
  around: ReadonlySet<Var>,
  root: Term,
): Term {
  return rebuild(root, (term) => {
    const use = union.useIn(term);
    if (!use) return undefined;
    const [{ head, parameters }, given] = use;
    const args = given.map((arg) => withAllArguments(context, union, around, arg));
    const wanted = parameters.slice(args.length).map(({ type }) => mkVar("a", type));
    const more =
      wanted.length > 0
        ? variants(context.signature, [...around, ...freeVariables([term])], wanted)
        : [];
    return listMkAbs(more, listMkApp(head, [...args, ...more]));
  });
}

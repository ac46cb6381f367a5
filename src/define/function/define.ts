/** HOL4's `Define`: functions from their clauses, by the simplest principle that will serve. */
import type { TypedDefinition } from "../../elaborate/definition.ts";
import { mkVar, type Theorem, type Var } from "../../kernel/index.ts";
import { GENL, LIST_CONJ, newDefinition } from "../../proof/rules/index.ts";
import { SourceError } from "../../syntax/diagnostic.ts";
import { listMkFunType, stripPair } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { expandAllelse } from "../allelse.ts";
import { checkArities, checkClauses } from "../clause-checks.ts";
import {
  byFunction,
  closureOf,
  isRecursive,
  lackedTypeVariable,
  readClause,
  variablesOf,
} from "../clause.ts";
import type { WrittenClause } from "../clause.ts";
import { checkLimits, largest } from "../limits.ts";
import { storeFunctions } from "../recursion/store.ts";
import { typesOf } from "../steps.ts";
import { missingConstructors, primitiveRecursion } from "./primitive.ts";
import { tailRecursion } from "./tail-recursive/define.ts";
import { proveTermination, type TerminationOptions } from "./termination/prove.ts";
import { notMutual, tailRecursionBeyondHol4 } from "./warnings.ts";
import { coverageWarnings } from "./well-founded/cases.ts";
import { defineByRecursion, generalized } from "./well-founded/define.ts";
import { Recursion } from "./well-founded/recursion.ts";

export interface DefinitionOptions extends TerminationOptions {
  /** What to store the equations as. */
  readonly name: string;
  /** What to store the induction theorem as, if there is one. By default `f_ind` for `f_def`. */
  readonly inductionName?: string;
  /** For the equations. `schematic` and `tailrecursive` also say how to define the functions. */
  readonly attributes?: readonly string[];
}

/** Enters the functions, and stores and returns their equations. A failure changes nothing. */
export function defineFunctions(
  context: Context,
  definition: TypedDefinition,
  options: DefinitionOptions,
): Theorem {
  const { name, attributes = [], warn } = options;
  const checks = { schematic: attributes.includes("schematic"), allelse: true, warn };
  const schematics = checkClauses(definition, context.environment, checks);
  const clauses = clausesOf(context, definition);
  const [first] = clauses;
  const lack = lackedTypeVariable(definition.functions, schematics);
  if (lack) throw new SourceError(lack, first.span);

  const isTailRecursive = attributes.includes("tailrecursive");
  if (isTailRecursive) checkTailRecursive(clauses, schematics, options);
  if (isPlain(clauses) && first.patterns.every(({ kind }) => kind === "var")) {
    return newDefinition(context, name, closureOf(context, applied(first, schematics)), attributes);
  }
  const widest = largest(clauses.map(({ patterns }) => patterns.length));
  checkLimits(first.span, { "arguments in a clause that matches patterns or recurs": widest });
  if (isTailRecursive) {
    const functions = tailRecursion(context, clauses);
    tailRecursionBeyondHol4(clauses).forEach((warning) => warn?.(warning));
    return storeFunctions(context, functions, clauses, options);
  }
  notMutual(clauses).forEach((warning) => warn?.(warning));
  const primitive = schematics.length === 0 ? primitiveRecursion(context, clauses) : undefined;
  if (primitive) {
    missingConstructors(context, clauses).forEach((warning) => warn?.(warning));
    return storeFunctions(context, primitive, clauses, options);
  }
  checkArities(definition);
  return defineInGeneral(context, clauses, schematics, options);
}

export function inductionNameFor(name: string): string {
  return name.endsWith("_DEF") ? `${name.slice(0, -4)}_IND` : `${name.replace(/_def$/, "")}_ind`;
}

function clausesOf(context: Context, { clauses }: TypedDefinition): WrittenClause[] {
  const written = clauses.map(({ term, span }) => {
    const clause = readClause(term);
    if (clause) return { ...clause, span };
    throw new SourceError("the left side of a clause must start with the name of a function", span);
  });
  return expandAllelse(context, withArgument(written));
}

function defineInGeneral(
  context: Context,
  clauses: readonly WrittenClause[],
  schematics: readonly Var[],
  options: DefinitionOptions,
): Theorem {
  const { name, inductionName = inductionNameFor(name), attributes = [], warn } = options;
  const idle = clauses.find(({ patterns }) => patterns.length === 0);
  if (idle) throw needsArguments(idle, clauses);

  const recursion = new Recursion(context, clauses, schematics);
  const warnings = recursion.matches.flatMap((cases) => coverageWarnings(context, cases));
  warnings.forEach((warning) => warn?.(warning));
  const termination = proveTermination(context, recursion, options);
  const { constants, equations, induction } = defineByRecursion(context, recursion, termination);

  // HOL4 leaves the variables free where patterns are matched without any recursion.
  const staysOpen = constants.length === 1 && !isRecursive(clauses);
  const stated = isPlain(clauses)
    ? [GENL(context, [...schematics, ...variablesOf(clauses[0])], equations[0])]
    : equations.map((equation) => (staysOpen ? equation : generalized(context, equation)));
  return context.atomically(() => {
    for (const constant of constants) context.enterConstant(constant);
    const theorem = context.save(name, LIST_CONJ(context, stated), {
      theoremClass: "Def",
      attributes,
    });
    if (isPlain(clauses)) return theorem;
    context.save(inductionName, induction(), {
      attributes: attributes.filter((each) => each === "local"),
    });
    return theorem;
  });
}

/** One clause, without recursion, that matches everything. */
function isPlain(clauses: readonly WrittenClause[]): boolean {
  return clauses.length === 1 && matchesAll(clauses[0]) && !isRecursive(clauses);
}

/** Whether its arguments are variables, or tuples of them. */
function matchesAll({ patterns }: WrittenClause): boolean {
  return patterns.flatMap(stripPair).every(({ kind }) => kind === "var");
}

function checkTailRecursive(
  clauses: readonly WrittenClause[],
  schematics: readonly Var[],
  { tactic }: DefinitionOptions,
): void {
  const refusal = (fault: string, { span } = clauses[0]): Error =>
    new SourceError(`a tail-recursive definition ${fault}`, span);
  if (tactic) throw refusal("needs no Termination proof");
  if (schematics.length > 0) throw refusal("cannot be schematic");
  for (const [first, second] of byFunction(clauses).values()) {
    if (second) throw refusal("has one clause for each function", second);
    if (first.patterns.length === 0) throw needsArguments(first, clauses);
    if (!matchesAll(first)) throw refusal("has variables for its arguments: use `case`", first);
  }
}

/** The clause for the function that takes `schematics` as its first arguments. */
function applied(clause: WrittenClause, schematics: readonly Var[]): WrittenClause {
  const { head, patterns } = clause;
  const type = listMkFunType(typesOf(schematics), head.type);
  return { ...clause, head: mkVar(head.name, type), patterns: [...schematics, ...patterns] };
}

/** A recursive `f = λx. t` is taken as `f x = t`. */
function withArgument(clauses: readonly WrittenClause[]): readonly WrittenClause[] {
  const [{ patterns, right }] = clauses;
  if (clauses.length > 1 || patterns.length > 0 || right.kind !== "abs") return clauses;
  return isRecursive(clauses)
    ? [{ ...clauses[0], patterns: [right.bound], right: right.body }]
    : clauses;
}

function needsArguments(
  { head, span }: WrittenClause,
  clauses: readonly WrittenClause[],
): SourceError {
  const refusal = (fault: string): SourceError =>
    new SourceError(`\`${head.name}\` has no arguments, so it ${fault}`, span);
  if (byFunction(clauses).size > 1) return refusal("needs a definition of its own");
  return refusal(
    clauses.length > 1 ? "can have only one clause" : "cannot be defined in terms of itself",
  );
}

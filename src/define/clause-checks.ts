// What HOL4 asks of a definition beyond its types.
import { printType } from "../elaborate/back/print.ts";
import type { TypedClause, TypedDefinition } from "../elaborate/definition.ts";
import { PatternError, checkRow } from "../elaborate/match/patterns.ts";
import { UnknownName } from "../elaborate/options.ts";
import type { Environment, Scope } from "../elaborate/scope/scope.ts";
import { freeVariables, intern, typeVariables, typeVariablesIn } from "../kernel/index.ts";
import type { Term, Type, Var } from "../kernel/index.ts";
import { SourceError, type Diagnostic, type Span } from "../syntax/diagnostic.ts";
import { suggestion } from "../syntax/near.ts";
import { headOf, isForall, lhs, rhs, stripApp, stripForall } from "../terms/index.ts";
import { compareAsHol4 } from "./hol4-order.ts";
import { misspeltConstructors } from "./misspellings.ts";

export interface ClauseChecks {
  /** Free variables on the right are allowed, and become the first arguments of each function. */
  readonly schematic?: boolean;
  /** Whether `arg` stands for the argument that `allelse` matches. To HOL4 it is a free variable. */
  readonly allelse?: boolean;
  readonly warn?: (warning: Diagnostic) => void;
}

const NO_QUANTIFIER = "HOL4 refuses a clause that starts with a quantifier, and none is needed";
const NO_ARG = "HOL4 has no `arg`: to it `allelse` is an ordinary variable, which will do instead";

/**
 * Gives the schematic variables, in the order of their names. Throws a `SourceError` for what HOL4
 * would refuse.
 */
export function checkClauses(
  definition: TypedDefinition,
  environment: Environment,
  { schematic = false, allelse = false, warn }: ClauseChecks = {},
): Var[] {
  const { scope } = environment;
  const { functions, clauses } = definition;
  if (!clauses.every(hasOneConstructor)) checkArities(definition);
  const extra = new Set<Var>();
  for (const clause of clauses) {
    checkPatterns(clause, scope);
    if (isForall(clause.term))
      warn?.({ severity: "warning", message: NO_QUANTIFIER, ...clause.span });
    const parameters = freeVariables(patternsOf(clause));
    const hasAllelse = [...parameters].some(({ name }) => name === "allelse");
    for (const variable of freeVariables([rhs(equationOf(clause))])) {
      if (parameters.has(variable) || functions.includes(variable)) continue;
      if (allelse && hasAllelse && variable.name === "arg") {
        warn?.({ severity: "warning", message: NO_ARG, ...placeOf(variable, clause) });
        continue;
      }
      if (!schematic) throw notAParameter(variable, clause, hasAllelse, scope);
      extra.add(variable);
    }
    if (warn) misspeltConstructors(clause, scope).forEach(warn);
  }
  checkTypeVariables(definition, environment, [...extra]);
  return [...extra].sort(compareAsHol4);
}

/** Only in a primitive recursion may the clauses of a function differ in their number of arguments. */
export function checkArities({ clauses }: TypedDefinition): void {
  const firstClauses = new Map<Var, TypedClause>();
  for (const clause of clauses) {
    const first = intern(firstClauses, clause.head, () => clause);
    const [count, expected] = [clause, first].map((one) => patternsOf(one).length);
    if (count === expected) continue;
    const given = `${count} argument${count === 1 ? "" : "s"}`;
    throw new SourceError(`\`${clause.head.name}\` has ${given} in this clause`, clause.span, [
      { message: `its first clause gives it ${expected}`, span: first.span },
    ]);
  }
}

/** Refuses a type variable that the types of what is defined, and of its `schematics`, lack. */
export function checkTypeVariables(
  { functions, clauses }: TypedDefinition,
  environment: Environment,
  schematics: readonly Var[] = [],
): void {
  const allowed = typeVariables([...functions, ...schematics].map(({ type }) => type));
  const show = (type: Type): string => printType(type, environment);
  for (const clause of clauses) {
    const stray = [...typeVariablesIn(clause.term)].find((variable) => !allowed.has(variable));
    if (stray === undefined) continue;
    const { name, type } = clause.head;
    const [, span = clause.span] =
      [...clause.variables].find(([variable]) => typeVariables([variable.type]).has(stray)) ?? [];
    throw new SourceError(
      `the type variable ${show(stray)} is not in the type of \`${name}\``,
      span,
      [
        {
          message: `\`${name}\` has the type ${show(type)}, so its value would depend on nothing it is given`,
        },
        { message: "fix the type with an annotation, or take it as an argument such as `(:'a)`" },
      ],
    );
  }
}

function equationOf({ term }: TypedClause): Term {
  return stripForall(term)[1];
}

function patternsOf(clause: TypedClause): Term[] {
  return stripApp(lhs(equationOf(clause)))[1];
}

function placeOf(variable: Var, clause: TypedClause): Span {
  return clause.variables.get(variable) ?? clause.span;
}

/** Whether it looks like a clause of a primitive recursion. */
function hasOneConstructor(clause: TypedClause): boolean {
  const [pattern, another] = patternsOf(clause).filter(({ kind }) => kind !== "var");
  return pattern && !another && stripApp(pattern)[1].every(({ kind }) => kind === "var");
}

function checkPatterns(clause: TypedClause, scope: Scope): void {
  try {
    checkRow(scope, { patterns: patternsOf(clause), result: clause.term }, 0);
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    const head = error.pattern && headOf(error.pattern);
    const span = head?.kind === "var" ? placeOf(head, clause) : clause.span;
    throw error.at(span, `the arguments of \`${clause.head.name}\` must be patterns`, scope);
  }
}

function notAParameter(
  variable: Var,
  clause: TypedClause,
  hasAllelse: boolean,
  scope: Scope,
): Error {
  const { name } = variable;
  const message = `\`${name}\` is neither a constant nor a parameter of \`${clause.head.name}\``;
  const span = placeOf(variable, clause);
  if (hasAllelse && name === "arg") {
    return new SourceError(message, span, [
      { message: "to HOL4 `allelse` is an ordinary variable: write `allelse` for `arg`" },
    ]);
  }
  const others = [...clause.variables.keys()].flatMap((other) =>
    other === variable ? [] : other.name,
  );
  const hint = name.length > 2 ? suggestion(name, [...others, ...scope.names()]) : "";
  return new UnknownName(name, message + hint, span);
}

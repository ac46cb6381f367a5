/** The rules of an inductive definition, checked, closed and taken apart. */
import { printType } from "../../elaborate/back/print.ts";
import type { TypedClause, TypedDefinition } from "../../elaborate/definition.ts";
import type { Environment } from "../../elaborate/scope/scope.ts";
import { freeVariables, isFreeIn, mkVar, typeVariables } from "../../kernel/index.ts";
import type { Term, Theorem, Type, Var } from "../../kernel/index.ts";
import { GENL, LIST_CONJ } from "../../proof/rules/index.ts";
import { SourceError } from "../../syntax/diagnostic.ts";
import {
  allAnswers,
  allVariables,
  destImp,
  isImp,
  listMkApp,
  listMkForall,
  listMkFunType,
  replaceTerms,
  stripApp,
  stripForall,
  stripFunType,
  variants,
} from "../../terms/index.ts";
import type { Signature } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { checkTypeVariables } from "../clause-checks.ts";
import { compareAsHol4 } from "../hol4-order.ts";
import { checkLimits } from "../limits.ts";
import { firstRepeated } from "../steps.ts";

export interface Relation {
  /** The variable that the user wrote, with the name and type of the constant to be. */
  readonly head: Var;
  /** `R′`, which stands for `head` applied to the schematic variables. */
  readonly variable: Var;
  /** `a₀ … aₙ`, which no rule and no other relation has. */
  readonly parameters: readonly Var[];
}

export interface Rule {
  readonly source: TypedClause;
  /** Its place among all the rules. */
  readonly index: number;
  /** `∀variables. premise ⇒ R′ args` */
  readonly term: Term;
  readonly variables: readonly Var[];
  readonly premise: Term | undefined;
  readonly relation: Relation;
  readonly args: readonly Term[];
}

export interface RuleSystem {
  /** The free variables that every relation takes first, wherever it is used. */
  readonly schematics: readonly Var[];
  /** In order of last rule, which is the order of HOL4's theorems. */
  readonly relations: readonly Relation[];
  readonly rules: readonly Rule[];
}

/** Throws a `SourceError` for a rule that HOL4 refuses for its form. */
export function readRules(definition: TypedDefinition, environment: Environment): RuleSystem {
  const { signature } = environment.scope;
  const { clauses } = definition;
  checkLimits(clauses[0].span, { "relations defined together": definition.functions.length });
  checkTypeVariables(definition, environment);
  checkSameTypeVariables(definition, environment);
  const schematics = schematicsOf(definition);
  const relations = relationsOf(signature, definition, schematics);
  const replacements = relations.map(
    ({ head, variable }) => [listMkApp(head, schematics), variable] as const,
  );
  const fixed = new Set([...schematics, ...relations.map(({ variable }) => variable)]);
  const rules = clauses.map((source, index) => {
    const open = replaceTerms(replacements, source.term);
    const free = [...freeVariables([open])].filter((variable) => !fixed.has(variable));
    const closed = listMkForall(signature, free.sort(compareAsHol4), open);
    return { index, ...ruleOf(source, closed, relations) };
  });
  return { schematics, relations, rules };
}

/** From a theorem for each relation, the conjunction of their closures over its parameters. */
export function forallParameters(
  context: Context,
  relations: readonly Relation[],
  parts: readonly Theorem[],
): Theorem {
  const closed = parts.map((part, i) => GENL(context, relations[i].parameters, part));
  return LIST_CONJ(context, closed);
}

/** Each relation is defined in terms of all the rules, and so of all their type variables. */
function checkSameTypeVariables({ functions, clauses }: TypedDefinition, env: Environment): void {
  const all = [...typeVariables(functions.map(({ type }) => type))];
  for (const { head, span } of clauses) {
    const own = typeVariables([head.type]);
    const stray = all.find((variable) => !own.has(variable));
    if (stray === undefined) continue;
    const message = `the type variable ${printType(stray, env)} is not in the type of \`${head.name}\``;
    throw new SourceError(message, span, [
      { message: "relations that are defined together must have the same type variables" },
    ]);
  }
}

function schematicsOf({ functions, clauses }: TypedDefinition): Var[] {
  const heads = new Set<Term>(functions);
  const uses = clauses.flatMap(({ term }) => leadingVariables(term, heads));
  return uses.reduce((common, use) => {
    const firstOther = common.findIndex((variable, i) => variable !== use[i]);
    return firstOther < 0 ? common : common.slice(0, firstOther);
  });
}

/** For each use of one of `heads`, its first arguments for as long as they are free variables. */
function leadingVariables(root: Term, heads: ReadonlySet<Term>): Var[][] {
  const partial = new Set<Term>();
  return allAnswers((bound, term) => {
    // An operator is visited straight after the application that it is part of.
    const isWhole = !partial.delete(term);
    if (term.kind === "app") partial.add(term.rator);
    if (!isWhole) return undefined;
    const [head, args] = stripApp(term);
    if (!heads.has(head)) return undefined;
    const leading: Var[] = [];
    for (const arg of args) {
      if (arg.kind !== "var" || bound.includes(arg) || heads.has(arg) || leading.includes(arg))
        break;
      leading.push(arg);
    }
    return leading;
  }, root);
}

function relationsOf(
  signature: Signature,
  { term, clauses }: TypedDefinition,
  schematics: readonly Var[],
): Relation[] {
  const taken = allVariables([term]);
  const fresh = (models: readonly Var[]): Var[] => {
    const variables = variants(signature, taken, models);
    for (const variable of variables) taken.add(variable);
    return variables;
  };
  let count = 0;
  const parameter = (type: Type): Var => mkVar(`a${count++}`, type);
  const heads = [...new Set(clauses.map(({ head }) => head).reverse())].reverse();
  return heads.map((head) => {
    const [domains, range] = stripFunType(head.type);
    const types = domains.slice(schematics.length);
    const [variable] = fresh([mkVar(head.name, listMkFunType(types, range))]);
    return { head, variable, parameters: fresh(types.map(parameter)) };
  });
}

function ruleOf(
  source: TypedClause,
  term: Term,
  relations: readonly Relation[],
): Omit<Rule, "index"> {
  const refusal = (message: string, ...notes: string[]): Error =>
    new SourceError(
      message,
      source.span,
      notes.map((note) => ({ message: note })),
    );
  const [variables, body] = stripForall(term);
  const [premise, conclusion] = destImp(body) ?? [undefined, body];
  if (isImp(conclusion)) {
    throw refusal("a rule has one `⇒` at most", "join its premises with `∧`");
  }
  const [head, args] = stripApp(conclusion);
  const { name } = source.head;
  const relation = relations.find(({ variable }) => variable === head);
  if (!relation) throw refusal(`this rule binds \`${name}\`, which is what it defines`);
  const repeated = firstRepeated(variables.map((variable) => variable.name));
  if (repeated !== undefined) throw refusal(`this rule binds \`${repeated}\` twice`);
  const inner = relations.find(({ variable }) => args.some((arg) => isFreeIn(variable, arg)));
  if (inner) {
    throw refusal(`\`${inner.head.name}\` occurs in an argument of this rule's conclusion`);
  }
  if (!premise && new Set(variables.filter((each) => args.includes(each))).size === args.length) {
    throw refusal(
      `this rule makes \`${name}\` hold of everything`,
      "it has no premise, and only variables as arguments: is one of them a misspelt constant?",
    );
  }
  return { source, term, variables, premise, relation, args };
}

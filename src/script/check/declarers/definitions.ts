// What the definitions of functions and relations declare.
import { checkClauses, checkTypeVariables } from "../../../define/clause-checks.ts";
import {
  elaborateClauses,
  elaborateRules,
  type TypedDefinition,
} from "../../../elaborate/definition.ts";
import { elaborateTerm } from "../../../elaborate/elaborate.ts";
import { leavesOfChain } from "../../../elaborate/read/shapes.ts";
import { declareConstant, hide } from "../../../elaborate/scope/declare.ts";
import type { Meaning } from "../../../elaborate/scope/meaning.ts";
import type { Scope } from "../../../elaborate/scope/scope.ts";
import { fieldSelector } from "../../../elaborate/special-names.ts";
import { typeVariables, type Term, type Type, type Var } from "../../../kernel/index.ts";
import { parseRules, parseTerm } from "../../../syntax/parse.ts";
import { withoutParentheses } from "../../../syntax/tree.ts";
import {
  allVariables,
  conjuncts,
  destEq,
  findTerm,
  headOf,
  listMkFunType,
  stripForall,
} from "../../../terms/index.ts";
import { stringOf, type Value } from "../../calls/value.ts";
import type { Addition, Declarer, Declarers, Loss } from "./declarer.ts";
import { Unknowable } from "../gaps.ts";
import { headsIn, type Form } from "../heads.ts";
import type { Site } from "../site.ts";

export const DEFINING_FUNCTIONS: Declarers = {
  Define: functions(1),
  zDefine: functions(1),
  multiDefine: functions(1),
  xDefine: functions(2),
  tDefine: functions(2),
  qDefine: functions(2),
  DefineSchema: functions(1, "schematic"),
  xDefineSchema: functions(2, "schematic"),
  Hol_defn: withAuxiliaries(functions(2, "schematic")),
  Hol_defns: withAuxiliaries(functions(2, "schematic")),
  Hol_multi_defns: functions(1, "schematic"),
  Hol_reln: relations(1),
  Hol_coreln: relations(1),
  xHol_reln: relations(2),
  xHol_coreln: relations(2),
};

/** A function whose last argument is a quotation of clauses. */
function functions(arity: number, schematic?: "schematic"): Declarer {
  return {
    arity,
    follow: (site, ...args) => defineFunctions(site, args[arity - 1], schematic !== undefined),
    lost: (loss, ...args) => lostDefinition(args[arity - 1], "clauses", loss),
  };
}

/** Until its termination is proved, a definition is worked on through functions of HOL4's making. */
function withAuxiliaries(declarer: Declarer): Declarer {
  return {
    ...declarer,
    follow(site, stem, quotation) {
      const names = ["aux", "tupled", "tupled_aux", "UNION", "UNION_aux"].map(
        (end) => `${stringOf(stem)}_${end}`,
      );
      const reason = "holterm does not make the auxiliary functions of a definition";
      return [...defineFunctions(site, quotation, true), { kind: "names", names, reason }];
    },
  };
}

function relations(arity: number): Declarer {
  return {
    arity,
    follow: (site, ...args) => defineRelations(site, args[arity - 1]),
    lost: (loss, ...args) => lostDefinition(args[arity - 1], "rules", loss),
  };
}

function defineFunctions(site: Site, quotation: Value, schematic: boolean): Addition[] {
  const allelse = site.file.kind === "terms";
  return site.read(quotation, parseTerm, (tree, environment, options, free) => {
    if (
      leavesOfChain(tree, "/\\").some(
        (clause) => withoutParentheses(clause).kind === "antiquotation",
      )
    ) {
      return constantsDefinedBy(elaborateTerm(tree, environment, options), site);
    }
    const definition = elaborateClauses(tree, environment, options);
    site.ingredients.push(definition.term);
    if (!schematic) site.salvage = () => salvage(definition, site, free);
    const warn = site.setting.isAncestor ? undefined : options.warn;
    const extra = checkClauses(definition, environment, { schematic, allelse, warn });
    const schematics = extra.map(({ type }) => type);
    return definition.functions.flatMap(({ name, type }) =>
      newConstant(site, name, listMkFunType(schematics, type)),
    );
  });
}

function defineRelations(site: Site, quotation: Value): Addition[] {
  return site.read(quotation, parseRules, (tree, environment, options) => {
    const definition = elaborateRules(tree, environment, options);
    site.ingredients.push(definition.term);
    site.salvage = () => salvage(definition, site);
    checkTypeVariables(definition, environment);
    return definition.functions.flatMap(({ name, type }) => newConstant(site, name, type));
  });
}

/**
 * A definition may fail, or use a constant that is not known, and still fix the types of its own
 * constants: it does if they share no type variable with what may be such a constant.
 */
function salvage(
  { term, functions }: TypedDefinition,
  site: Site,
  free?: ReadonlySet<string>,
): Addition[] {
  const isSuspect = ({ name }: Var): boolean =>
    free?.has(name) || site.setting.gaps.mayBeConstant(name);
  const suspects = [...allVariables([term])].filter(
    (one) => !functions.includes(one) && isSuspect(one),
  );
  if (guessesRecord(term, suspects, site.environment.scope)) return [];
  const open = typeVariables(suspects.map(({ type }) => type));
  return functions
    .filter(({ type }) => ![...typeVariables([type])].some((variable) => open.has(variable)))
    .flatMap(({ name, type }) => newConstant(site, name, type));
}

/** Whether a field that several records have is selected from a suspect, which would have chosen. */
function guessesRecord(term: Term, suspects: readonly Term[], scope: Scope): boolean {
  const isShared = ({ name }: Meaning): boolean =>
    name.startsWith(fieldSelector("")) && scope.meanings(name).length > 1;
  const isGuess = (part: Term): boolean =>
    part.kind === "app" &&
    part.rator.kind === "const" &&
    suspects.includes(headOf(part.rand)) &&
    scope.meaningsHeadedBy(part.rator.constant).some(isShared);
  return findTerm(isGuess, term) !== undefined;
}

/** The constants of a finished term `∀x. f x = …`, or of a conjunction of such. */
export function constantsDefinedBy(term: Term, site: Site): Addition[] {
  const heads = conjuncts(term).map(definedBy);
  if (!heads.every((head) => head !== undefined))
    throw new Unknowable("its term is not made of equations");
  const types = new Map(heads.map(({ name, type }) => [name, type]));
  return [...types].flatMap(([name, type]) => newConstant(site, name, type));
}

function definedBy(equation: Term): { name: string; type: Type } | undefined {
  const [left] = destEq(stripForall(equation)[1]) ?? [];
  const head = left && headOf(left);
  if (head?.kind === "const") return { name: head.constant.name, type: head.type };
  return head?.kind === "var" ? head : undefined;
}

export function newConstant({ theory }: Site, name: string, type: Type): Addition[] {
  return declareConstant({ theory, name, type });
}

/** The constants that a quotation would have defined. */
export function lostDefinition(
  quotation: Value | undefined,
  form: Form,
  { reason, grammar }: Loss,
): Addition[] {
  if (quotation?.kind !== "quotation") return lostConstants(undefined, reason);
  return lostConstants(headsIn(quotation.scope.top.file, quotation.body, form, grammar), reason);
}

/** The older meanings of these names are hidden, lest later blocks be read with them instead. */
export function lostConstants(names: readonly string[] | undefined, reason: string): Addition[] {
  if (!names?.length) return [{ kind: "definitions", reason }];
  return [...names.map(hide), { kind: "names", names, reason }];
}

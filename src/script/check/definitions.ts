// What the definitions of functions and relations declare.
import { checkClauses, checkTypeVariables } from "../../define/clauses.ts";
import { elaborateClauses, elaborateRules } from "../../elaborate/definition.ts";
import { declareConstant, hide } from "../../elaborate/scope/declare.ts";
import type { Type } from "../../kernel/index.ts";
import { parseRules, parseTerm } from "../../syntax/parse.ts";
import { listMkFunType } from "../../terms/types.ts";
import { quotedText, type Value } from "../calls/value.ts";
import { clauseHeads, ruleHeads } from "../notation/declared-names.ts";
import type { Addition, Declarer, Declarers } from "./declarer.ts";
import type { Site } from "./site.ts";

export const DEFINING_FUNCTIONS: Declarers = {
  Define: functions(1),
  zDefine: functions(1),
  multiDefine: functions(1),
  xDefine: functions(2),
  tDefine: functions(2),
  qDefine: functions(2),
  DefineSchema: functions(1, "schematic"),
  xDefineSchema: functions(2, "schematic"),
  Hol_defn: functions(2, "schematic"),
  Hol_defns: functions(2, "schematic"),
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
    lost: (reason, _, ...args) => lostConstants(headsOf(args[arity - 1], clauseHeads), reason),
  };
}

function relations(arity: number): Declarer {
  return {
    arity,
    follow: (site, ...args) => defineRelations(site, args[arity - 1]),
    lost: (reason, _, ...args) => lostConstants(headsOf(args[arity - 1], ruleHeads), reason),
  };
}

function defineFunctions(site: Site, quotation: Value, schematic: boolean): Addition[] {
  const allelse = site.file.kind === "terms";
  return site.read(quotation, parseTerm, (tree, environment, options) => {
    const definition = elaborateClauses(tree, environment, options);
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
    checkTypeVariables(definition, environment);
    return definition.functions.flatMap(({ name, type }) => newConstant(site, name, type));
  });
}

export function newConstant({ theory }: Site, name: string, type: Type): Addition[] {
  return declareConstant({ theory, name, type });
}

export function headsOf(
  quotation: Value | undefined,
  find: (text: string) => string[],
): string[] | undefined {
  const text = quotedText(quotation);
  return text === undefined ? undefined : find(text);
}

/** The older meanings of these names are hidden, lest later blocks be read with them instead. */
export function lostConstants(names: readonly string[] | undefined, reason: string): Addition[] {
  if (!names?.length) return [{ kind: "definitions", reason }];
  return [...names.map(hide), { kind: "names", names, reason }];
}

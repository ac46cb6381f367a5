// What HOL4's primitive principles of definition declare.
import { definedNames } from "../../../elaborate/definition.ts";
import { elaborateTerm } from "../../../elaborate/elaborate.ts";
import { declareTypeOperator } from "../../../elaborate/scope/declare.ts";
import { mkFunType, mkType, typeVariablesIn } from "../../../kernel/index.ts";
import type { Type } from "../../../kernel/index.ts";
import { parseTerm } from "../../../syntax/parse.ts";
import { destExists } from "../../../terms/index.ts";
import {
  constructorOf,
  everyItem,
  fieldOf,
  first,
  numberOf,
  second,
  stringField,
  stringOf,
  third,
  type Maybe,
} from "../../calls/value.ts";
import type { Addition, Declarer, Declarers } from "./declarer.ts";
import { constantsDefinedBy, lostConstants, lostDefinition, newConstant } from "./definitions.ts";
import type { Site } from "../site.ts";
import { statementOf, witnessTypes } from "./statements.ts";

const MOST_PARAMETERS = 1000;

const BY_EQUATIONS = byEquations(second);

const CONSTANT: Declarer = {
  follow(site, tuple) {
    const name = stringOf(first(tuple));
    return name === undefined ? undefined : newConstant(site, name, site.type(second(tuple)));
  },
  lost: ({ reason }, tuple) => lostConstants(names(first(tuple)), reason),
};

export const PRINCIPLES: Declarers = {
  new_definition: BY_EQUATIONS,
  new_infixl_definition: BY_EQUATIONS,
  new_infixr_definition: BY_EQUATIONS,
  new_binder_definition: BY_EQUATIONS,
  new_recursive_definition: byEquations((record) => fieldOf(record, "def")),
  tailrec_define: { ...byEquations((_, term) => term), arity: 2 },
  new_constant: CONSTANT,
  new_infix: CONSTANT,
  new_binder: CONSTANT,
  new_specification: {
    follow(site, argument) {
      const types = witnessTypes(third(argument) ?? fieldOf(argument, "sat_thm"), site);
      const specified = specifiedBy(argument);
      if (specified === undefined || types.length < specified.length) return undefined;
      return specified.flatMap((name, i) => newConstant(site, name, types[i]));
    },
    lost: ({ reason }, argument) => lostConstants(specifiedBy(argument), reason),
  },
  delete_const: {
    follow({ theory }, value) {
      const name = stringOf(value);
      if (name === undefined) return undefined;
      return [{ kind: "delete-constant", name: `${theory}$${name}` }];
    },
  },

  new_type: {
    follow: (site, pair) => newType(site, stringOf(first(pair)), numberOf(second(pair))),
    lost: ({ reason }, pair) => lostType(first(pair), reason),
  },
  new_type_definition: {
    follow: (site, pair) =>
      newType(site, stringOf(first(pair)), subsetOf(second(pair), site)?.parameters.length),
    lost: ({ reason }, pair) => lostType(first(pair), reason),
  },
  define_new_type_bijections: {
    follow(site, record) {
      const [called, pair] = constructorOf(fieldOf(record, "tyax"));
      if (called !== "new_type_definition") return undefined;
      const [abs, rep] = [stringField(record, "ABS"), stringField(record, "REP")];
      return bijections(site, stringOf(first(pair)), subsetOf(second(pair), site), abs, rep);
    },
    lost: ({ reason }, record) =>
      lostConstants(names(fieldOf(record, "ABS"), fieldOf(record, "REP")), reason),
  },
  rich_new_type: {
    follow(site, record) {
      const [name, abs, rep] = ["tyname", "ABS", "REP"].map((label) => stringField(record, label));
      const subset = subsetOf(fieldOf(record, "exthm"), site);
      const type = newType(site, name, subset?.parameters.length);
      if (type === undefined) return undefined;
      return [...type, ...(bijections(site, name, subset, abs, rep) ?? [])];
    },
    lost: ({ reason }, record) => [
      ...lostType(fieldOf(record, "tyname"), reason),
      ...lostConstants(names(fieldOf(record, "ABS"), fieldOf(record, "REP")), reason),
    ],
  },
};

/** A function that is given a term `∀x. f x = …`, or a conjunction of such. */
function byEquations(termIn: (...args: Maybe[]) => Maybe): Declarer {
  return {
    follow(site, ...args) {
      const value = termIn(...args);
      if (value?.kind !== "quotation") return constantsDefinedBy(site.term(value), site);
      return site.read(value, parseTerm, (tree, environment, options) => {
        const hidden = definedNames(tree);
        return constantsDefinedBy(elaborateTerm(tree, environment, { ...options, hidden }), site);
      });
    },
    lost: (loss, ...args) => lostDefinition(termIn(...args), "clauses", loss),
  };
}

/** `new_specification` takes a tuple, and that of `Rsyntax` a record. */
function specifiedBy(argument: Maybe): string[] | undefined {
  const constants = second(argument) ?? fieldOf(argument, "consts");
  return everyItem(constants, (one) => stringOf(one) ?? stringField(one, "const_name"));
}

interface Subset {
  readonly representation: Type;
  readonly parameters: readonly Type[];
}

/** What a theorem `∃x. P x` says of the type that it defines. */
function subsetOf(theorem: Maybe, site: Site): Subset | undefined {
  const statement = statementOf(theorem, site);
  const [witness] = (statement && destExists(statement)) ?? [];
  if (statement === undefined || witness === undefined) return undefined;
  const parameters = [...typeVariablesIn(statement)].sort((a, b) => (a.name < b.name ? -1 : 1));
  return { representation: witness.type, parameters };
}

function newType(
  { theory, environment }: Site,
  name?: string,
  arity?: number,
): Addition[] | undefined {
  if (name === undefined || arity === undefined) return undefined;
  if (!Number.isInteger(arity) || arity < 0 || arity > MOST_PARAMETERS) return undefined;
  return declareTypeOperator(environment.scope.signature.declareType(theory, name, arity));
}

function bijections(
  site: Site,
  name?: string,
  subset?: Subset,
  abs?: string,
  rep?: string,
): Addition[] | undefined {
  const operator = name && site.environment.scope.signature.typeOperator(site.theory, name);
  if (!operator || !abs || !rep || subset?.parameters.length !== operator.arity) return undefined;
  const type = mkType(operator, subset.parameters);
  return [
    ...newConstant(site, abs, mkFunType(subset.representation, type)),
    ...newConstant(site, rep, mkFunType(type, subset.representation)),
  ];
}

function lostType(name: Maybe, reason: string): Addition[] {
  const lost = names(name);
  return [lost ? { kind: "datatype-names", names: lost, reason } : { kind: "definitions", reason }];
}

function names(...values: Maybe[]): string[] | undefined {
  const strings = values.map(stringOf);
  return strings.every((name) => name !== undefined) ? strings : undefined;
}

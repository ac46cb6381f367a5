// What a `Datatype` declares.
import { declareConstants } from "../../../define/datatype/constants.ts";
import {
  readDatatypes,
  type DatatypeSpecification,
} from "../../../define/datatype/specification.ts";
import {
  declareConstant,
  declareDatatype,
  declareTypeOperator,
} from "../../../elaborate/scope/declare.ts";
import { fieldSelector } from "../../../elaborate/special-names.ts";
import type { Constant } from "../../../kernel/index.ts";
import { parseDatatypes, parseOldDatatypes } from "../../../syntax/parse.ts";
import { quotedText } from "../../calls/value.ts";
import { constructorNames, datatypeNames, fieldNames } from "../../notation/declared-names.ts";
import type { Addition, Declarer, Declarers } from "./declarer.ts";
import type { Site } from "../site.ts";
import { nestedSizes } from "./nested-sizes.ts";

export const DATATYPE_FUNCTIONS: Declarers = {
  Datatype: declaring(parseDatatypes),
  Hol_datatype: declaring(parseOldDatatypes),
};

function declaring(parse: typeof parseDatatypes): Declarer {
  return {
    follow(site, quotation) {
      const groups = site.read(quotation, parse, (tree, environment, options) =>
        readDatatypes(tree, environment, site.theory, options),
      );
      return groups.flatMap((group) => declareGroup(group, site));
    },
    lost: ({ reason }, quotation) => lostDatatypes(quotedText(quotation), reason),
  };
}

/** What a group of types that are defined together declares. */
export function declareGroup(group: readonly DatatypeSpecification[], site: Site): Addition[] {
  const { signature } = site.environment.scope;
  for (const { args } of group.flatMap(({ constructors }) => constructors)) {
    for (const type of args) site.ingredients.push(type);
  }
  return [
    ...group.flatMap(({ operator }) => declareTypeOperator(signature.enterType(operator))),
    ...group.flatMap((specification) => constantsDeclared(specification, site)),
    ...nestedSizes(group, site),
  ];
}

function constantsDeclared(specification: DatatypeSpecification, site: Site): Addition[] {
  const { signature } = site.environment.scope;
  const constants: Constant[] = [];
  const datatype = declareConstants(specification, signature, ({ name, type }) => {
    const constant = signature.declareConstant(site.theory, name, type);
    constants.push(constant);
    return constant;
  });
  return [...constants.flatMap(declareConstant), ...declareDatatype(datatype)];
}

function lostDatatypes(text: string | undefined, reason: string): Addition[] {
  if (text === undefined) return [{ kind: "definitions", reason }];
  const types = datatypeNames(text);
  const parts = constructorNames(text);
  const derived = types.flatMap((name) => [
    `${name}_CASE`,
    `${name}_size`,
    `${name}2num`,
    `num2${name}`,
  ]);
  return [
    ...types.map((name): Addition => ({ kind: "remove-type-name", name })),
    { kind: "datatype-names", names: [...types, ...parts], reason },
    { kind: "names", names: [...derived, ...fieldNames(text).map(fieldSelector)], reason },
  ];
}

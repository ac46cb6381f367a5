// The datatypes of a specification exported from L3, which the library `Import` describes in ML.
import { recordOf, type DatatypeSpecification } from "../../../define/datatype/specification.ts";
import { wordType } from "../../../elaborate/index-types.ts";
import { BOOL, mkFunType, mkType, newTypeOperator, type Type } from "../../../kernel/index.ts";
import { typeNamed } from "../../../terms/index.ts";
import { constructorOf, everyItem, first, itemsOf, numberOf } from "../../calls/value.ts";
import { second, stringOf, type Maybe } from "../../calls/value.ts";
import { declareGroup } from "./datatypes.ts";
import type { Addition, Declarers } from "./declarer.ts";
import { Unknowable } from "../gaps.ts";
import { lostToCode } from "../guesses.ts";
import type { Site } from "../site.ts";

type Parts = Pick<DatatypeSpecification, "constructors" | "fields">;

export const EXPORTED_TYPE_FUNCTIONS: Declarers = {
  Construct: { follow: (site, list) => declare(site, list, variants), lost: lostToCode },
  Record: {
    follow: (site, pair) => declare(site, { kind: "list", items: [pair] }, record),
    lost: lostToCode,
  },
};

const OPERATORS = new Map<string, readonly [theory: string, name: string]>([
  ["uTy", ["one", "one"]],
  ["iTy", ["integer", "int"]],
  ["nTy", ["num", "num"]],
  ["bTy", ["min", "bool"]],
  ["cTy", ["string", "char"]],
  ["rTy", ["binary_ieee", "rounding"]],
  ["oTy", ["binary_ieee", "float_compare"]],
  ["fTy", ["binary_ieee", "flags"]],
  ["ATy", ["min", "fun"]],
  ["PTy", ["pair", "prod"]],
  ["LTy", ["list", "list"]],
  ["OTy", ["option", "option"]],
]);

/** `[("t", parts), …]`. The types may use each other, and have no parameters. */
function declare(
  site: Site,
  list: Maybe,
  partsOf: (name: string, parts: Maybe, site: Site, own: ReadonlyMap<string, Type>) => Parts,
): Addition[] {
  const heads = entriesOf(list).map(([name, parts]) => {
    const operator = newTypeOperator(site.theory, name, 0);
    return { operator, type: mkType(operator), parts };
  });
  const own = new Map(heads.map(({ operator, type }) => [operator.name, type]));
  const group = heads.map(({ operator, type, parts }) => ({
    operator,
    type,
    parameters: [],
    span: site.block,
    ...partsOf(operator.name, parts, site, own),
  }));
  return declareGroup(group, site);
}

function variants(_: string, list: Maybe, site: Site, own: ReadonlyMap<string, Type>): Parts {
  const constructors = entriesOf(list).map(([name, types]) => {
    const args = known(itemsOf(types)).map((type) => typeOf(type, site, own));
    return { name, args, span: site.block };
  });
  return { constructors, fields: [] };
}

function record(name: string, list: Maybe, site: Site, own: ReadonlyMap<string, Type>): Parts {
  const fields = entriesOf(list).map(([name, type]) => ({ name, type: typeOf(type, site, own) }));
  return recordOf(name, fields, site.block);
}

function typeOf(description: Maybe, site: Site, own: ReadonlyMap<string, Type>): Type {
  const { scope } = site.environment;
  const [maker = "", argument] = constructorOf(description);
  const listOf = (item: Type): Type => typeNamed(scope.signature, "list", "list", [item]);
  const size = maker === "FTy" ? numberOf(argument) : /^F(\d+)$/.exec(maker)?.[1];
  if (size !== undefined) return known(wordType(scope.signature, Number(size)));
  switch (maker) {
    case "CTy": {
      const name = known(stringOf(argument));
      return known(own.get(name) ?? scope.typeName(name)?.type);
    }
    case "sTy":
      return listOf(typeNamed(scope.signature, "string", "char"));
    case "vTy":
      return listOf(BOOL);
    case "STy":
      return mkFunType(typeOf(argument, site, own), BOOL);
    default: {
      const operands = argument === undefined ? [] : (itemsOf(argument) ?? [argument]);
      const args = operands.map((operand) => typeOf(operand, site, own));
      return typeNamed(scope.signature, ...known(OPERATORS.get(maker)), args);
    }
  }
}

function entriesOf(list: Maybe): (readonly [name: string, value: Maybe])[] {
  return known(everyItem(list, (pair) => [known(stringOf(first(pair))), second(pair)] as const));
}

function known<T>(part: T | undefined): T {
  if (part === undefined) throw new Unknowable("ML code computes a part of its type");
  return part;
}

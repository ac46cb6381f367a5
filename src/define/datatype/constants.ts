// The constants that come with a datatype, under HOL4's names and at its types.
import type { Datatype } from "../../elaborate/scope/scope.ts";
import { mkFunType, mkType, mkVartype, typeInstantiator } from "../../kernel/index.ts";
import { typeVariables, type Constant, type Type, type TypeVariable } from "../../kernel/index.ts";
import type { Signature } from "../../terms/index.ts";
import { listMkFunType } from "../../terms/types.ts";
import { variantOf } from "./names.ts";
import { isEnumeration, type DatatypeSpecification } from "./specification.ts";

export interface TypedName {
  readonly name: string;
  readonly type: Type;
}

export interface DatatypeConstants {
  readonly constructors: readonly TypedName[];
  readonly caseConstant: TypedName;
  /** Missing, like `numbering`, in a theory that comes before `num`. */
  readonly size?: TypedName;
  /** For an enumeration, the bijection with the first few numbers. */
  readonly numbering?: { readonly toNum: TypedName; readonly fromNum: TypedName };
  readonly fields: readonly {
    readonly name: string;
    readonly select: TypedName;
    readonly update: TypedName;
  }[];
}

export function constantsOf(
  specification: DatatypeSpecification,
  signature: Signature,
): DatatypeConstants {
  const { operator, parameters, type, constructors } = specification;
  const result = variantOf(mkVartype("'a"), parameters);
  const arms = constructors.map(({ args }) => listMkFunType(args, result));
  const constants = {
    constructors: constructors.map(({ name, args }) => ({ name, type: listMkFunType(args, type) })),
    caseConstant: { name: `${operator.name}_CASE`, type: listMkFunType([type, ...arms], result) },
    fields: fieldConstants(specification),
  };
  const numbers = signature.typeOperator("num", "num");
  if (numbers === undefined) return constants;

  const num = mkType(numbers);
  const sizes = parameters.map((parameter) => mkFunType(parameter, num));
  const size = { name: `${operator.name}_size`, type: listMkFunType([...sizes, type], num) };
  if (!isEnumeration(specification)) return { ...constants, size };
  const toNum = { name: `${operator.name}2num`, type: mkFunType(type, num) };
  const fromNum = { name: `num2${operator.name}`, type: mkFunType(num, type) };
  return { ...constants, size, numbering: { toNum, fromNum } };
}

/** Declares the type's constants one by one, and describes the type as the notation needs it. */
export function declareConstants(
  specification: DatatypeSpecification,
  signature: Signature,
  declare: (named: TypedName) => Constant,
): Datatype {
  const { constructors, caseConstant, size, numbering, fields } = constantsOf(
    specification,
    signature,
  );
  if (numbering) [numbering.toNum, numbering.fromNum].forEach((named) => declare(named));
  const declared = {
    constructors: constructors.map((named) => declare(named)),
    caseConstant: declare(caseConstant),
  };
  if (size) declare(size);
  return {
    operator: specification.operator,
    ...declared,
    fields: fields.map(({ name, select, update }) => ({
      name,
      select: declare(select),
      update: declare(update),
    })),
  };
}

/** An update may change the type variables that no other field has. */
function fieldConstants(record: DatatypeSpecification): DatatypeConstants["fields"] {
  const { operator, parameters, type, fields } = record;
  const variables = fields.map((field) => typeVariables([field.type]));
  const unshared = parameters.filter((one) => variables.filter((has) => has.has(one)).length === 1);
  return fields.map((field, i) => {
    const taken = [...parameters];
    const renaming = new Map<TypeVariable, Type>();
    for (const parameter of unshared.filter((one) => variables[i].has(one))) {
      const fresh = variantOf(parameter, taken);
      taken.push(fresh);
      renaming.set(parameter, fresh);
    }
    const changed = typeInstantiator(renaming);
    const change = (before: Type): Type => mkFunType(before, changed(before));
    const name = `recordtype.${operator.name}.seldef.${field.name}`;
    return {
      name: field.name,
      select: { name, type: mkFunType(type, field.type) },
      update: { name: `${name}_fupd`, type: mkFunType(change(field.type), change(type)) },
    };
  });
}

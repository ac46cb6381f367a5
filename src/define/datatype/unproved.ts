/** Datatypes that cannot be constructed here, although HOL4 would construct them. */
import { declareDatatype } from "../../elaborate/scope/declare.ts";
import type { Context } from "../../theory/context.ts";
import { excess, largest, type Counts } from "../limits.ts";
import { declareConstants } from "./constants.ts";
import { recursiveShapes } from "./shapes.ts";
import { isEnumeration, type DatatypeSpecification } from "./specification.ts";

type Groups = readonly (readonly DatatypeSpecification[])[];

/** Why the types cannot be constructed, if they cannot. */
export function obstacleTo(context: Context, groups: Groups): string | undefined {
  const excesses = groups.map((group) => excess(countsOf(context, group)));
  return excesses.find(Boolean) ?? missingTheorems(context, groups);
}

function countsOf({ environment }: Context, group: readonly DatatypeSpecification[]): Counts {
  if (isEnumeration(group[0])) {
    return { "constructors in an enumeration": group[0].constructors.length };
  }
  const shapes = [...recursiveShapes(group, environment).values()];
  const variants = group.flatMap(({ constructors, fields }) =>
    fields.length > 0 ? [] : constructors,
  );
  return {
    "constructors in one type": largest(group.map(({ constructors }) => constructors.length)),
    "constructors in one family of types": shapes.flat().length,
    "types in one family, with those that it recurs through": shapes.length,
    "arguments of one constructor": largest(variants.map(({ args }) => args.length)),
    "fields in one record": largest(group.map(({ fields }) => fields.length)),
  };
}

function missingTheorems(context: Context, groups: Groups): string | undefined {
  if (!context.findTheorem("ind_type", "FOLD_NODE"))
    return "a datatype needs the theory ind_type, which is not loaded";
  const own = new Set(groups.flat().map(({ operator }) => operator));
  const lacking = groups
    .flatMap((group) => [...recursiveShapes(group, context.environment).keys()])
    .find(
      (type) =>
        type.kind === "application" &&
        !own.has(type.operator) &&
        !context.typeBase.of(type)?.find("axiom"),
    );
  if (lacking?.kind !== "application") return undefined;
  const { name, theory } = lacking.operator;
  return `it recurs through ${name}, of the theory ${theory}, which has no recursion theorem here`;
}

/** Declares the types and their constants, with no theorems, so that what uses them can be typed. */
export function declareUnproved(context: Context, groups: Groups): void {
  for (const { operator } of groups.flat()) context.enterType(operator);
  for (const specification of groups.flat()) {
    const datatype = declareConstants(specification, context.signature, ({ name, type }) =>
      context.newConstant(name, type),
    );
    context.notation.change({ scope: declareDatatype(datatype) });
  }
}

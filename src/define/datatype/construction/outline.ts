/** What a family consists of, before its types exist. */
import { HolError, typeInstantiator, type Theorem, type Type } from "../../../kernel/index.ts";
import { matchType } from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import { readRecursionAxiom } from "../../recursion/axiom.ts";
import { lookUp } from "../../steps.ts";
import { recursiveShapes } from "../shapes.ts";
import type { DatatypeSpecification } from "../specification.ts";

/** An instance of an older family, such as `t list`, through which the new types recur. */
export interface Nesting {
  /** Its members, by their places in the new family. */
  readonly members: readonly number[];
  readonly axiom: Theorem;
  readonly induction: Theorem;
}

/** A constructor: the member that it makes, the members that it holds, and what else it holds. */
export interface Variant {
  readonly member: number;
  readonly children: readonly number[];
  readonly data: readonly Type[];
}

export interface Outline {
  /** The new types, and then the nested ones, outermost first as in HOL4. */
  readonly types: readonly Type[];
  readonly variants: readonly Variant[];
  /** Each comes after those whose members it holds. */
  readonly nestings: readonly Nesting[];
}

export function outlineOf(context: Context, group: readonly DatatypeSpecification[]): Outline {
  const shapes = recursiveShapes(group, context.environment);
  const heldBy = (type: Type): Type[] =>
    lookUp(shapes, type)
      .flat()
      .filter((arg) => shapes.has(arg));
  const own = group.map(({ type }) => type);

  const olderFamilies = new Map<Type, OlderFamily>();
  const visit = (type: Type): void => {
    if (type.kind === "variable" || own.includes(type) || olderFamilies.has(type)) return;
    // `t rose list` belongs to the family of `t rose`, so the arguments have the first claim.
    type.args.forEach(visit);
    if (!shapes.has(type) || olderFamilies.has(type)) return;
    const older = olderFamily(context, type);
    older.types
      .flatMap(heldBy)
      .filter((held) => !older.types.includes(held))
      .forEach(visit);
    for (const member of older.types) olderFamilies.set(member, older);
  };
  own.flatMap(heldBy).forEach(visit);

  const types = [...own];
  while (types.length < shapes.size) {
    const waiting = types.flatMap(heldBy).filter((type) => !types.includes(type));
    const largest = waiting.reduce((best, type) => (sizeOf(type) > sizeOf(best) ? type : best));
    types.push(...lookUp(olderFamilies, largest).types);
  }

  const placeOf = (type: Type): number => types.indexOf(type);
  return {
    types,
    variants: types.flatMap((type, member) =>
      lookUp(shapes, type).map((args) => ({
        member,
        children: args.filter((arg) => shapes.has(arg)).map(placeOf),
        data: args.filter((arg) => !shapes.has(arg)),
      })),
    ),
    nestings: [...new Set(olderFamilies.values())].map(({ types, ...theorems }) => ({
      members: types.map(placeOf),
      ...theorems,
    })),
  };
}

interface OlderFamily extends Omit<Nesting, "members"> {
  readonly types: readonly Type[];
}

function olderFamily(context: Context, type: Type): OlderFamily {
  const facts = context.typeBase.of(type);
  const [axiom, induction] = [facts?.find("axiom"), facts?.find("induction")];
  const general = axiom ? readRecursionAxiom(axiom).types : [];
  const bindings = general.map((member) => matchType(member, type)).find(Boolean);
  if (!axiom || !induction || !bindings) {
    throw new HolError(
      "Datatype",
      "no recursion and induction theorems are known for this type",
      type,
    );
  }
  const types = general.map(typeInstantiator(bindings));
  if (new Set(types).size < types.length) {
    throw new HolError(
      "Datatype",
      "two of the types that this one recurs through coincide at this instance",
      type,
    );
  }
  return { types, axiom, induction };
}

function sizeOf(type: Type): number {
  return type.kind === "variable" ? 1 : type.args.reduce((sum, arg) => sum + sizeOf(arg), 1);
}

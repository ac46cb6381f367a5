// Types under inference. They nest deeply only in their last argument, as functions of many
// arguments and long tuples do, so each walk recurses on the other arguments and loops on that one.
import { FUN, type Type, type TypeOperator, type TypeVariable } from "../../kernel/index.ts";
import type { Place } from "./place.ts";

/** Whatever is fully known is a kernel type, in which a type variable stands only for itself. */
export type PreType = Hole | Compound | Type;

/** A type still to be found. */
export class Hole {
  readonly kind = "hole";
  value: PreType | undefined = undefined;
  /** The place that settled the value. */
  origin: Place | undefined = undefined;
  /** Bounds the length of the chains of holes that lead here. */
  rank = 0;
}

/** A type operator applied to arguments that may have holes. */
export class Compound {
  readonly kind = "compound";
  readonly operator: TypeOperator;
  readonly args: readonly PreType[];
  /** The last search that came through here. */
  visitedBy: object | undefined = undefined;
  /** The kernel type, once inference is over. */
  settled: Type | undefined = undefined;

  constructor(operator: TypeOperator, args: readonly PreType[]) {
    this.operator = operator;
    this.args = args;
  }
}

export function functionType(domain: PreType, range: PreType): PreType {
  return new Compound(FUN, [domain, range]);
}

export function resolve(type: PreType): PreType {
  while (type.kind === "hole" && type.value !== undefined) type = type.value;
  return type;
}

/** The place that settled the outermost operator of `type`, if it was a hole. */
export function originOf(type: PreType): Place | undefined {
  let origin: Place | undefined;
  for (; type.kind === "hole" && type.value; type = type.value) origin = type.origin ?? origin;
  return origin;
}

/** `type` with the image of each parameter in its place. */
export function instantiate(
  type: Type,
  parameters: readonly TypeVariable[],
  images: readonly PreType[],
): PreType {
  if (!type.isPolymorphic) return type;
  if (type.kind === "variable") return images[parameters.indexOf(type)] ?? type;
  const { operator, args } = type;
  const first = instantiate(args[0], parameters, images);
  // The arguments are frozen, which makes `map` slow, and nearly every operator has one or two.
  if (args.length === 1) return new Compound(operator, [first]);
  if (args.length === 2)
    return new Compound(operator, [first, instantiate(args[1], parameters, images)]);
  return new Compound(
    operator,
    args.map((arg, i) => (i === 0 ? first : instantiate(arg, parameters, images))),
  );
}

/** Whether `test` holds of an unfilled hole of `type`. Shared parts are searched once. */
export function someHole(type: PreType, test: (hole: Hole) => boolean): boolean {
  for (let part = resolve(type); ; part = resolve(part.args[part.args.length - 1])) {
    if (part.kind === "hole") return test(part);
    if (part.kind !== "compound" || part.visitedBy === test) return false;
    part.visitedBy = test;
    for (let i = 0; i < part.args.length - 1; i++) if (someHole(part.args[i], test)) return true;
  }
}

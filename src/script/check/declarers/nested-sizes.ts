// HOL4 numbers the types that a group recurs through, and gives each a size function: `t1_size`, …
import { recursiveShapes } from "../../../define/datatype/shapes.ts";
import type { DatatypeSpecification } from "../../../define/datatype/specification.ts";
import { mkFunType, type Type } from "../../../kernel/index.ts";
import { listMkFunType, numType } from "../../../terms/index.ts";
import type { Site } from "../site.ts";
import type { Addition } from "./declarer.ts";
import { newConstant } from "./definitions.ts";

/** The types that were not defined together with others, which would be numbered along with them. */
const CONTAINERS = new Set(["list", "prod", "option", "sum"]);

export function nestedSizes(group: readonly DatatypeSpecification[], site: Site): Addition[] {
  const [{ operator, parameters }] = group;
  const own = group.map(({ type }) => type);
  const nested = [...recursiveShapes(group, site.environment).keys()].slice(own.length);
  const { signature } = site.environment.scope;
  if (nested.length === 0 || !signature.typeOperator("num", "num")) return [];

  const num = numType(signature);
  const measures = parameters.map((parameter) => mkFunType(parameter, num));
  const names = nested.map((_, i) => `${operator.name}${i + 1}_size`);
  const order = numbered(nested, own);
  const reason = "holterm cannot tell how HOL4 numbers the size functions of these nested types";
  return [
    ...order.flatMap((type, i) =>
      type ? newConstant(site, names[i], listMkFunType([...measures, type], num)) : [],
    ),
    { kind: "names", names: names.filter((_, i) => order[i] === undefined), reason },
  ];
}

/** The largest come first. Of those that are equally large, none is given a place. */
function numbered(nested: readonly Type[], own: readonly Type[]): (Type | undefined)[] {
  if (!nested.every((type) => type.kind !== "variable" && CONTAINERS.has(type.operator.name)))
    return [];
  const sizeOf = (type: Type): number =>
    type.kind === "variable" || own.includes(type)
      ? 1
      : type.args.reduce((sum, arg) => sum + sizeOf(arg), 1);
  const sorted = nested.toSorted((a, b) => sizeOf(b) - sizeOf(a));
  const sizes = sorted.map(sizeOf);
  return sorted.map((type, i) =>
    sizes[i - 1] === sizes[i] || sizes[i + 1] === sizes[i] ? undefined : type,
  );
}

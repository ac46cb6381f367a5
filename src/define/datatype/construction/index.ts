/** From a specification to types and constructors, with their recursion and induction theorems. */
import type { Theorem } from "../../../kernel/index.ts";
import type { Context } from "../../../theory/context.ts";
import type { Family } from "../family.ts";
import type { DatatypeSpecification } from "../specification.ts";
import { proveInduction } from "./induction.ts";
import { outlineOf, type Nesting } from "./outline.ts";
import { proveRecursion } from "./recursion.ts";
import { Representation } from "./representation.ts";

export interface Construction {
  readonly family: Family;
  readonly axiom: Theorem;
  readonly induction: Theorem;
  readonly nestings: readonly Nesting[];
}

export function constructFamily(
  context: Context,
  group: readonly DatatypeSpecification[],
): Construction {
  const outline = outlineOf(context, group);
  const representation = new Representation(context, group, outline);
  const { family, operators } = representation;
  for (const operator of operators) context.enterType(operator);
  for (const { constructors } of family.members.slice(0, group.length)) {
    for (const { constant } of constructors) context.enterConstant(constant.constant);
  }
  const induction = proveInduction(context, representation);
  return {
    family,
    induction,
    axiom: proveRecursion(context, representation, induction),
    nestings: outline.nestings,
  };
}

/** The function that measures the values of a type. */
import { mkAbs, mkVar, type Term, type Type } from "../../kernel/index.ts";
import { applyInstance, mkNumeral, numType, rator, stripFunType } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";

/**
 * `list_size (λx. x)` for `num list`, and so on; `undefined` for a type without a size.
 * `given` has the say first, at every level.
 */
export function sizeFunction(
  context: Context,
  type: Type,
  given: ReadonlyMap<Type, Term> = new Map(),
): Term | undefined {
  const { signature } = context;
  const known = given.get(type);
  if (known || type.kind === "variable") return known;
  if (type === numType(signature)) return mkAbs(mkVar("x", type), mkVar("x", type));
  const size = context.typeBase.of(type)?.size;
  const ofArgument = (arg: Type): Term =>
    sizeFunction(context, arg, given) ?? mkAbs(mkVar("v", arg), mkNumeral(signature, 0n));
  if (!size || stripFunType(size.type)[0].length !== type.args.length + 1) return undefined;
  return rator(applyInstance(size, [...type.args.map(ofArgument), mkVar("x", type)]));
}

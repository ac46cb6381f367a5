/** The function that measures the values of a type. */
import { mkAbs, mkConst, mkFunType, mkVar, type Term, type Type } from "../../kernel/index.ts";
import { listMkApp, listMkFunType, matchType, mkNumeral, numType } from "../../terms/index.ts";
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
  const num = numType(signature);
  const known = given.get(type);
  if (known || type.kind === "variable") return known;
  if (type === num) return mkAbs(mkVar("x", num), mkVar("x", num));

  // A type that is no datatype, such as `char`, may have a size under the usual name.
  const { theory, name } = type.operator;
  const size = context.typeBase.of(type)?.size ?? signature.constant(theory, `${name}_size`);
  const wanted = listMkFunType([...type.args.map((arg) => mkFunType(arg, num)), type], num);
  if (!size || !matchType(size.type, wanted)) return undefined;
  const ofArgument = (arg: Type): Term =>
    sizeFunction(context, arg, given) ?? mkAbs(mkVar("v", arg), mkNumeral(signature, 0n));
  return listMkApp(mkConst(size, wanted), type.args.map(ofArgument));
}

import { mkFunType, type Term, type Type } from "../../../kernel/index.ts";
import { applyConstant, constantAt, numType } from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";

/** A constant of the theory `ind_type`, applied. */
export function combinator({ signature }: Context, name: string, ...args: Term[]): Term {
  return applyConstant(signature, "ind_type", name, args);
}

/** The sequence that starts with `items`. */
export function sequenceOf(context: Context, items: readonly Term[], type: Type): Term {
  const { signature } = context;
  const none = constantAt(signature, "bool", "ARB", mkFunType(numType(signature), type));
  return items.reduceRight<Term>((rest, item) => combinator(context, "FCONS", item, rest), none);
}

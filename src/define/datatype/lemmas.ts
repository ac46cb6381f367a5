/** The bundled theorems that datatypes rest on. Most are in the theory `ind_type`. */
import type { Term, Theorem } from "../../kernel/index.ts";
import { PART_MATCH, convert, lemma, type Conv } from "../../proof/rules/index.ts";
import { applyConstant, lhs } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";

/** The instance of an equation whose left side is a given term. */
export function equation(theory: string, name: string): (context: Context) => Conv {
  return lemma((context) => PART_MATCH(context, lhs, context.theorem(theory, name)));
}

/** As `equation`, for a term that is known to fit. */
export function law(theory: string, name: string): (context: Context, term: Term) => Theorem {
  const conv = equation(theory, name);
  return (context, term) => convert(name, conv(context), term);
}

/** A constant of `ind_type`, applied. */
export function apply(context: Context, name: string, ...args: Term[]): Term {
  return applyConstant(context.signature, "ind_type", name, args);
}

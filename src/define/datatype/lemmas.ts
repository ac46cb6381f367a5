/** The bundled theorems that datatypes rest on. Most are in the theory `ind_type`. */
import { BOOL, INST, INST_TYPE, freeVariables, intern } from "../../kernel/index.ts";
import type { Term, Theorem, Type, Var } from "../../kernel/index.ts";
import { PART_MATCH, convert, lemma, type Conv } from "../../proof/rules/index.ts";
import { applyConstant, lhs, listMkFunType, matchType } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { zip } from "../steps.ts";

/** The instance of an equation whose left side is a given term. */
export function equation(theory: string, name: string): (context: Context) => Conv {
  return lemma((context) => PART_MATCH(context, lhs, context.theorem(theory, name)));
}

/** As `equation`, for a term that is known to fit. */
export function law(theory: string, name: string): (context: Context, term: Term) => Theorem {
  const conv = equation(theory, name);
  return (context, term) => convert(name, conv(context), term);
}

/** A theorem of `ind_type`, for some terms in the place of its free variables. Types are cached. */
export function schema(name: string): (context: Context, terms: readonly Term[]) => Theorem {
  const instances = lemma(() => new Map<Type, [variables: Var[], theorem: Theorem]>());
  return (context, terms) => {
    const [variables, theorem] = intern(instances(context), typeOfAll(terms), () => {
      const general = context.theorem("ind_type", name);
      const pattern = typeOfAll([...freeVariables([general.concl])]);
      const typed = INST_TYPE(matchType(pattern, typeOfAll(terms)) ?? [], general);
      return [[...freeVariables([typed.concl])], typed];
    });
    return INST(zip(variables, terms), theorem);
  };
}

function typeOfAll(terms: readonly Term[]): Type {
  return listMkFunType(
    terms.map(({ type }) => type),
    BOOL,
  );
}

/** A constant of `ind_type`, applied. */
export function apply(context: Context, name: string, ...args: Term[]): Term {
  return applyConstant(context.signature, "ind_type", name, args);
}

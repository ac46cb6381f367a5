/** Constants that are given by a property, derived from those that are given by an equation. */
import { EQ_MP, HolError, INST, defineConstant, mkConst } from "../../kernel/index.ts";
import type { Constant, Term, Theorem, Var } from "../../kernel/index.ts";
import { destExists, listMkAbs, rand, rator } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { AP_TERM, RIGHT_BETA, SYM, unfold } from "./equality.ts";
import { EXISTS_EQ, chosen } from "./quantifiers.ts";

const ORIGIN = "new_specification";

/**
 * ⊢ ∃x₁ … xₙ. p  ⟹  ⊢ p[c₁/x₁ … cₙ/xₙ],  for new constants, which are not entered in the signature.
 * Each is defined as a choice, and meanwhile p goes by a name, so that it is not copied n times.
 */
export function specifyConstants(
  context: Context,
  names: readonly string[],
  existence: Theorem,
): { constants: Constant[]; theorem: Theorem } {
  const [hyp] = existence.hyps;
  if (hyp) throw new HolError(ORIGIN, "the theorem has a hypothesis", hyp);
  const [variables, body] = opened(context, names.length, existence.concl);
  const property = defined(context, "property", listMkAbs(variables, body));
  const meaning = unfold(property.theorem, variables);
  const folding = variables.reduceRight((each, x) => EXISTS_EQ(context, x, each), SYM(meaning));

  let theorem = EQ_MP(folding, existence);
  const constants = names.map((name) => {
    const choice = chosen(context, theorem);
    const { constant, theorem: definition } = defined(context, name, rand(choice.concl));
    theorem = EQ_MP(RIGHT_BETA(AP_TERM(rator(choice.concl), SYM(definition))), choice);
    return constant;
  });
  const witnesses = variables.map((variable, i) => [variable, mkConst(constants[i])] as const);
  return { constants, theorem: EQ_MP(INST(witnesses, meaning), theorem) };
}

/** The first `count` existential variables, with fresh ones for any that are shadowed. */
function opened(context: Context, count: number, formula: Term): [Var[], Term] {
  const variables: Var[] = [];
  let body = formula;
  while (variables.length < count) {
    const parts = destExists(body);
    if (!parts)
      throw new HolError(ORIGIN, "there are more names than existential quantifiers", formula);
    variables.push(parts[0]);
    body = parts[1];
  }
  const places = new Map(variables.map((variable, i) => [variable, i]));
  return [variables.map((x, i) => (places.get(x) === i ? x : context.genvar(x.type))), body];
}

/** The side conditions of a specification are those of its definitions. */
function defined(context: Context, name: string, term: Term): ReturnType<typeof defineConstant> {
  try {
    return defineConstant(context.theory, name, term);
  } catch (error) {
    throw error instanceof HolError ? new HolError(ORIGIN, error.reason, ...error.culprits) : error;
  }
}

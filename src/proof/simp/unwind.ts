/** Eliminating a quantified variable that an equation determines. */
import { ASSUME, DEDUCT_ANTISYM, EQ_MP, isFreeIn, subst } from "../../kernel/index.ts";
import type { Term, Theorem, Var } from "../../kernel/index.ts";
import { conjuncts, destNeg, listMkExists, listMkForall } from "../../terms/index.ts";
import { rhs, stripExists, stripForall, stripImp } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { CHOOSEL, CONJUNCTS, DISCHL, EXISTSL, GENL, PROVE_HYPS } from "../rules/index.ts";
import { SPECL, SUBS_CONV, SYM, UNDISCH, asDefinition, clash, deny } from "../rules/index.ts";

interface Solution {
  readonly variable: Var;
  /** `formula ⊢ variable = value`, for one of the formulas that were searched. */
  readonly equation: Theorem;
  readonly value: Term;
  /** The other quantified variables. */
  readonly others: readonly Var[];
  /** All the quantified variables, with `value` for `variable`. */
  readonly witnesses: readonly Term[];
}

/** ⊢ (∃x ys. … ∧ x = t ∧ …) ⇔ ∃ys. (… ∧ x = t ∧ …)[t/x] */
export function unwindExists(context: Context, term: Term): Theorem | undefined {
  const [variables, body] = stripExists(term);
  const solution = variables.length > 0 && solve(context, variables, conjuncts(body));
  if (!solution) return undefined;
  const { variable, value, others, witnesses } = solution;
  const instance = subst([[variable, value]], body);
  const result = listMkExists(context.signature, others, instance);
  const equation = restingOn(context, [body], solution.equation);
  const substituted = EQ_MP(SUBS_CONV(context, equation)(body), ASSUME(body));
  const forward = CHOOSEL(context, variables, body, EXISTSL(context, result, others, substituted));
  const backward = CHOOSEL(
    context,
    others,
    instance,
    EXISTSL(context, term, witnesses, ASSUME(instance)),
  );
  return DEDUCT_ANTISYM(backward, forward);
}

/** ⊢ (∀x ys. … ∧ x = t ∧ … ⇒ p) ⇔ ∀ys. (… ∧ x = t ∧ … ⇒ p)[t/x] */
export function unwindForall(context: Context, term: Term): Theorem | undefined {
  const [variables, body] = stripForall(term);
  if (variables.length === 0) return undefined;
  const [antecedents, consequent] = stripImp(body);
  const denied = destNeg(consequent);
  const premises = denied ? [...antecedents, denied] : antecedents;
  const solution = solve(context, variables, premises.flatMap(conjuncts));
  if (!solution) return undefined;
  const { variable, value, others, witnesses } = solution;
  const result = listMkForall(context.signature, others, subst([[variable, value]], body));
  const forward = GENL(context, others, SPECL(context, witnesses, ASSUME(term)));

  // The premises give the equation, and so the body; then they are discharged again.
  const equation = restingOn(context, premises, solution.equation);
  const granted = EQ_MP(
    SYM(SUBS_CONV(context, equation)(body)),
    SPECL(context, others, ASSUME(result)),
  );
  const concluded = antecedents.reduce(UNDISCH, granted);
  const closed = denied
    ? deny(context, denied, clash(context, concluded, ASSUME(denied)))
    : concluded;
  const backward = GENL(context, variables, DISCHL(antecedents, closed));
  return DEDUCT_ANTISYM(backward, forward);
}

function solve(
  context: Context,
  variables: readonly Var[],
  formulas: readonly Term[],
): Solution | undefined {
  if (new Set(variables).size < variables.length) return undefined;
  for (const variable of variables) {
    for (const formula of formulas) {
      if (!isFreeIn(variable, formula)) continue;
      const equation = asDefinition(context, ASSUME(formula), variable);
      if (!equation) continue;
      const value = rhs(equation.concl);
      const others = variables.filter((other) => other !== variable);
      return {
        variable,
        equation,
        value,
        others,
        witnesses: variables.map((v) => (v === variable ? value : v)),
      };
    }
  }
  return undefined;
}

/** `theorem`, resting on `premises` in place of their conjuncts. */
function restingOn(context: Context, premises: readonly Term[], theorem: Theorem): Theorem {
  const parts = premises.flatMap((premise) => CONJUNCTS(context, ASSUME(premise)));
  return PROVE_HYPS(parts, theorem);
}

import { HolError, freeVariables, mkEq, subst } from "../../kernel/index.ts";
import type { Term, Theorem } from "../../kernel/index.ts";
import { TermMap, destExists, mkNeg, requireFormula } from "../../terms/index.ts";
import { stripExists, stripForall, substEach, variants } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { refusalShowing } from "../limits.ts";
import { refute, solverBudget } from "../propositional/solver.ts";
import { CCONTR, EXISTS, GENL, fromConjuncts, restated } from "../rules/index.ts";
import { areProved, vocabulary } from "./laws.ts";
import { LinearArithmetic, REQUIRED_THEOREMS } from "./linear.ts";

export type Decision =
  | { readonly theorem: Theorem }
  /** Values under which the goal fails, if some were found. */
  | { readonly theorem: undefined; readonly counterexample: readonly Term[] | undefined };

export function canDecide(context: Context): boolean {
  return areProved(context, ...REQUIRED_THEOREMS);
}

/** Tries to prove `goal` by propositional reasoning and linear arithmetic, from some `assumptions`. */
export function decide(
  origin: string,
  context: Context,
  assumptions: readonly Term[],
  goal: Term,
): Decision {
  const [bound, body] = stripForall(goal);
  const fresh =
    bound.length > 0
      ? variants(context.signature, freeVariables([goal, ...assumptions]), bound)
      : [];
  const matrix = substEach(bound, fresh, body);
  const budget = solverBudget(origin, context);
  const theory = canDecide(context) ? new LinearArithmetic(budget) : undefined;
  const outcome = refute(budget, [mkNeg(context.signature, matrix), ...assumptions], theory);
  const theorem = outcome.absurdity
    ? CCONTR(context, matrix, outcome.absurdity)
    : byWitnesses(origin, context, assumptions, matrix);
  if (theorem) return { theorem: restated(goal, GENL(context, fresh, theorem)) };
  return { theorem, counterexample: theory?.solution()?.map(([atom, value]) => mkEq(atom, value)) };
}

/** Proves ∃x. p with a numeral for x, from a solution of p. */
function byWitnesses(
  origin: string,
  context: Context,
  assumptions: readonly Term[],
  goal: Term,
): Theorem | undefined {
  const existential = destExists(goal);
  if (!existential || !canDecide(context)) return undefined;
  const [x, p] = existential;
  const zero = vocabulary(context).numeral(0n);
  if (x.type !== zero.type) return undefined;
  const budget = solverBudget(origin, context);
  const theory = new LinearArithmetic(budget);
  const { absurdity } = refute(budget, [stripExists(p)[1]], theory);
  const witness = new TermMap(absurdity ? [] : theory.solution()).get(x) ?? zero;
  const { theorem } = decide(origin, context, assumptions, subst([[x, witness]], p));
  return theorem && EXISTS(context, goal, witness, theorem);
}

/** As `decide`, for a caller that needs the theorem. */
export function proveByArithmetic(
  origin: string,
  context: Context,
  assumptions: readonly Term[],
  goal: Term,
): Theorem {
  requireFormula(origin, goal);
  const prove = (formula: Term): Theorem => {
    const decision = decide(origin, context, assumptions, formula);
    return decision.theorem ?? explain(origin, context, decision.counterexample);
  };
  // Each conjunct is a smaller problem, unless it would have to take the assumptions with it.
  return assumptions.length > 0 ? prove(goal) : fromConjuncts(context, goal, prove);
}

function explain(origin: string, context: Context, counterexample?: readonly Term[]): never {
  const missing = REQUIRED_THEOREMS.filter((name) => !areProved(context, name));
  if (missing.length > 0) {
    throw new HolError(
      origin,
      `not a tautology, and arithmetic needs the theorems ${missing.join(", ")} of the theory arithmetic`,
    );
  }
  if (!counterexample)
    throw new HolError(origin, "linear arithmetic found no answer within its limits");
  const reason = "not provable by linear arithmetic";
  throw refusalShowing(
    origin,
    counterexample.length > 0 ? `${reason}, which allows` : reason,
    counterexample,
  );
}

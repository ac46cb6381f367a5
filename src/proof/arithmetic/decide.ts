import {
  BOOL,
  HolError,
  freeVariables,
  mkEq,
  subst,
  type Term,
  type Theorem,
} from "../../kernel/index.ts";
import {
  TermMap,
  destExists,
  mkNeg,
  stripExists,
  stripForall,
  variants,
} from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { refute } from "../meson/propositional.ts";
import { CCONTR, EXISTS, GENL, restated } from "../rules/index.ts";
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
  // Of two quantifiers with one name, the inner one binds.
  const matrix = subst(new Map(bound.map((variable, i) => [variable, fresh[i]])), body);
  const theory = canDecide(context) ? new LinearArithmetic(context) : undefined;
  const outcome = refute(
    origin,
    context,
    [mkNeg(context.signature, matrix), ...assumptions],
    theory,
  );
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
  const theory = new LinearArithmetic(context);
  if (x.type !== zero.type) return undefined;
  const { absurdity } = refute(origin, context, [stripExists(p)[1]], theory);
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
  if (goal.type !== BOOL) throw new HolError(origin, "the term is not of type bool", goal);
  const decision = decide(origin, context, assumptions, goal);
  if (decision.theorem) return decision.theorem;
  const missing = REQUIRED_THEOREMS.filter((name) => !areProved(context, name));
  if (missing.length > 0) {
    throw new HolError(
      origin,
      `not a tautology, and arithmetic needs the theorems ${missing.join(", ")} of the theory arithmetic`,
    );
  }
  const { counterexample } = decision;
  if (!counterexample)
    throw new HolError(origin, "linear arithmetic found no answer within its limits");
  const reason = "not provable by linear arithmetic";
  throw new HolError(
    origin,
    counterexample.length > 0 ? `${reason}, which allows` : reason,
    ...counterexample,
  );
}

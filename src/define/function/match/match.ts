/** A function of one argument that is given by rows of patterns, of which the first to match wins. */
import { decideMatch } from "../../../elaborate/match/compile.ts";
import type { Decision, Outcome } from "../../../elaborate/match/decision.ts";
import { Emitter } from "../../../elaborate/match/emit.ts";
import type { Row } from "../../../elaborate/match/patterns.ts";
import { subst, type Term, type Theorem, type Var } from "../../../kernel/index.ts";
import { lhs, rator } from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import { abbreviation } from "../../abbreviation.ts";

export interface Match {
  readonly subject: Var;
  readonly decision: Decision;
  /** A private constant, applied to the parameters. */
  readonly function: Term;
  /** ⊢ function subject = a nest of case constants that follows `decision` */
  readonly definition: Theorem;
  /** They cover everything, and overlap only where one stands for all the literals not named. */
  readonly leaves: ReadonlyMap<Outcome, Leaf>;
}

export interface Leaf {
  readonly pattern: Term;
  /** The first row that matches the pattern, if any does. */
  readonly row: number | undefined;
  /** The variables of the decision, each with that of `pattern` if it is another. */
  readonly names: ReadonlyMap<Var, Var>;
  /** The variables of `pattern` that stand for all literals but some, each with those. */
  readonly excluded: ReadonlyMap<Term, readonly Term[]>;
}

/** Each row has one pattern. `parameters` must include the other free variables of the results. */
export function matchOn(context: Context, parameters: readonly Var[], rows: readonly Row[]): Match {
  const { scope } = context.environment;
  const subject = context.genvar(rows[0].patterns[0].type);
  const decision = decideMatch(scope, [subject], rows, parameters);
  const { term } = new Emitter(context.signature, rows).emit(decision, false);
  const definition = abbreviation(context, term, [...parameters, subject]);
  const leaves = new Map(leavesOf(decision, subject, new Map()));
  return { subject, decision, function: rator(lhs(definition.concl)), definition, leaves };
}

function* leavesOf(
  decision: Decision,
  pattern: Term,
  excluded: Leaf["excluded"],
): Generator<[Outcome, Leaf]> {
  if (decision.kind === "outcome") {
    const names = new Map<Var, Var>();
    for (let link = decision.bindings; link; link = link.earlier) {
      const { variable, value } = link;
      if (value.kind === "var" && !excluded.has(value)) names.set(value, variable);
    }
    return yield [decision, { pattern: subst(names, pattern), row: decision.row, names, excluded }];
  }
  const { subject, branches } = decision;
  const literals = branches.slice(0, -1).map(({ form }) => form);
  for (const { form, next } of branches) {
    const further = form.kind === "var" ? new Map([...excluded, [form, literals]]) : excluded;
    yield* leavesOf(next, subst([[subject, form]], pattern), further);
  }
}

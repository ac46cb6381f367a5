/** That a recursion ends:  ⊢ ∃R. WF R ∧ (each call goes down R). */
import { ASSUME, type Term, type Theorem } from "../../../kernel/index.ts";
import { LIST_CONJ, SIMPLE_EXISTS } from "../../../proof/rules/index.ts";
import { prove, type Tactic } from "../../../proof/tactics/index.ts";
import type { Diagnostic } from "../../../syntax/diagnostic.ts";
import { TermMap, applyConstant, listMkConj, mkExists, rhs } from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import { compareAsHol4 } from "../../hol4-order.ts";
import { lookUp } from "../../steps.ts";
import type { Call, Recursion } from "../well-founded/recursion.ts";
import { Comparisons } from "./comparisons.ts";
import { beyondHol4, leftAssumed, notTerminating } from "./explain.ts";
import { byLexicographicOrder } from "./lexicographic.ts";
import { measuresOf } from "./measures.ts";
import { findOrder, likeliestCulprit } from "./search.ts";

export interface TerminationOptions {
  readonly tactic?: Tactic;
  readonly warn?: (warning: Diagnostic) => void;
}

/** By the tactic if there is one, or else by a lexicographic order of measures. */
export function proveTermination(
  context: Context,
  recursion: Recursion,
  { tactic, warn }: TerminationOptions,
): Theorem {
  const { signature } = context;
  const { relation, union, schematics } = recursion;
  const written = callsToProve(recursion);
  const calls = [...written.keys()];
  const conditions = [
    applyConstant(signature, "relation", "WF", [relation]),
    ...calls.map((call) => recursion.obligation(call)),
  ];
  if (tactic && calls.length > 0) {
    return prove(context, mkExists(signature, relation, listMkConj(signature, conditions)), tactic);
  }

  const comparisons = new Comparisons(context);
  const measures = union.members.map((member) => measuresOf(context, member, calls));
  const { columns, stuck } = findOrder(context, comparisons, measures, calls);
  if (stuck.length === 0) {
    beyondHol4(context, union, columns).forEach((warning) => warn?.(warning));
    return byLexicographicOrder(context, recursion, comparisons, columns, calls);
  }
  if (schematics.length === 0) {
    const [call, column] = likeliestCulprit(comparisons, measures, stuck);
    throw notTerminating(context, comparisons, lookUp(written, call), column);
  }
  // Whether a scheme terminates may depend on its parameters, so that is left to its users.
  warn?.(leftAssumed(stuck[0]));
  return SIMPLE_EXISTS(context, relation, LIST_CONJ(context, conditions.map(ASSUME)));
}

/** A call for each different obligation, in HOL4's order: with the functions spelt out, and as written. */
function callsToProve(recursion: Recursion): Map<Call, Call> {
  const spelt = (term: Term): Term => rhs(recursion.withoutFunctions(term).concl);
  const distinct = new TermMap<[Call, Call]>();
  for (const written of recursion.cases.flatMap(({ calls }) => calls)) {
    const { args, condition } = written;
    const call = { ...written, args: args.map(spelt), condition: condition && spelt(condition) };
    distinct.set(recursion.obligation(call), [call, written]);
  }
  return new Map([...distinct].sort(([a], [b]) => compareAsHol4(a, b)).map(([, both]) => both));
}

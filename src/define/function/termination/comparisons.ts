/** Whether a measure goes down at a call. Each question is put to the prover once. */
import { ASSUME, EQ_MP, MP, REFL, TRANS, aconv, mkImp, subst } from "../../../kernel/index.ts";
import type { Term, Theorem } from "../../../kernel/index.ts";
import {
  CONJUNCTS,
  LIST_CONJ,
  SPEC,
  SUBS_CONV,
  SYM,
  asDefinition,
} from "../../../proof/rules/index.ts";
import { TermMap, applyConstant, rhs } from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import { zip } from "../../steps.ts";
import type { Call } from "../well-founded/recursion.ts";
import { proveOpenCondition } from "./conditions.ts";
import type { Measure } from "./measures.ts";

/** A measure for each function. */
export type Column = readonly Measure[];

export class Comparisons {
  readonly #answers = new TermMap<Theorem | undefined>();

  constructor(private readonly context: Context) {}

  /** `the measure after the call < the measure before it` */
  decrease(call: Call, column: Column): Term {
    return applyConstant(this.context.signature, "prim_rec", "<", sidesOf(call, column));
  }

  /** condition ⊢ after < before */
  falls(call: Call, column: Column): Theorem | undefined {
    // A measure that stays as it is falls only at a call that is never reached. 0 finds those.
    const isTestOfReach = call.condition && column[call.caller.index].kind === "constant";
    const [after, before] = sidesOf(call, column);
    if (aconv(after, before) && !isTestOfReach) return undefined;
    return this.#prove(call, this.decrease(call, column));
  }

  /** condition ⊢ after ≤ before */
  doesNotRise(call: Call, column: Column): Theorem | undefined {
    const { context } = this;
    const [after, before] = sidesOf(call, column);
    if (aconv(after, before))
      return SPEC(context, after, context.theorem("arithmetic", "LESS_EQ_REFL"));
    return this.#prove(call, applyConstant(context.signature, "arithmetic", "<=", [after, before]));
  }

  #prove({ condition }: Call, claim: Term): Theorem | undefined {
    if (!condition) return this.#ask(claim);
    const { context } = this;
    const { facts, rewritten } = withoutBindings(context, condition, claim);
    const known = facts.length > 0 ? LIST_CONJ(context, facts) : undefined;
    const goal = rhs(rewritten.concl);
    const answer = this.#ask(known ? mkImp(known.concl, goal) : goal);
    return answer && EQ_MP(SYM(rewritten), known ? MP(answer, known) : answer);
  }

  #ask(goal: Term): Theorem | undefined {
    const { context } = this;
    if (!this.#answers.has(goal)) this.#answers.set(goal, proveOpenCondition(context, goal));
    return this.#answers.get(goal);
  }
}

/**
 * Puts `t` for `v` wherever the condition has `v = t`. A call under many a `let` or `case` has as
 * many such conjuncts, and they would cost the simplifier the cube of their number.
 * Gives  condition ⊢ each other conjunct,  and  condition ⊢ claim ⇔ the claim that is left.
 */
function withoutBindings(
  context: Context,
  condition: Term,
  claim: Term,
): { facts: Theorem[]; rewritten: Theorem } {
  let facts = CONJUNCTS(context, ASSUME(condition));
  let rewritten = REFL(claim);
  for (let i = facts.length - 1; i >= 0; i--) {
    context.tick();
    const binding = asDefinition(context, facts[i]);
    if (!binding) continue;
    const replace = SUBS_CONV(context, binding);
    facts = facts.toSpliced(i, 1).map((fact) => EQ_MP(replace(fact.concl), fact));
    rewritten = TRANS(rewritten, replace(rhs(rewritten.concl)));
  }
  return { facts, rewritten };
}

function sidesOf(
  { caller, patterns, callee, args }: Call,
  column: Column,
): [after: Term, before: Term] {
  return [
    subst(zip(callee.parameters, args), column[callee.index].term),
    subst(zip(caller.parameters, patterns), column[caller.index].term),
  ];
}

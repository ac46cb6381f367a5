/** Whether a measure goes down at a call. Each question is put to the prover once. */
import { aconv, mkImp, subst, type Term, type Theorem } from "../../../kernel/index.ts";
import { SPEC, SPECL, UNDISCH } from "../../../proof/rules/index.ts";
import { TermMap, applyConstant, listMkForall } from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import { zip } from "../../steps.ts";
import type { Call } from "../well-founded/recursion.ts";
import type { Measure } from "./measures.ts";
import { proveCondition } from "./tactic.ts";

/** A measure for each function. */
export type Column = readonly Measure[];

export class Comparisons {
  readonly #answers = new TermMap<{ readonly theorem: Theorem | undefined }>();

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

  #prove({ condition, variables }: Call, claim: Term): Theorem | undefined {
    const { context } = this;
    const goal = listMkForall(
      context.signature,
      variables,
      condition ? mkImp(condition, claim) : claim,
    );
    const answer = this.#answers.get(goal) ?? { theorem: proveCondition(context, goal) };
    this.#answers.set(goal, answer);
    const instance = answer.theorem && SPECL(context, variables, answer.theorem);
    return instance && condition ? UNDISCH(instance) : instance;
  }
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

/**
 * Call-by-value evaluation in the kernel. A step instantiates one equation, which shares the
 * arguments with its result; values are remembered by identity, so none is ever walked twice.
 */
import { ABS, BETA, HolError, MP, REFL, TRANS, freeVariables } from "../../kernel/index.ts";
import type { App, Term, Theorem } from "../../kernel/index.ts";
import { RED_CONV } from "../../proof/arithmetic/index.ts";
import { AP_THM, EQT_ELIM, appCongruence, chain, type Conv } from "../../proof/rules/index.ts";
import { finish, type Change, type Walk } from "../../proof/walk.ts";
import { isConstant, isImp, isTrue, lhs, rhs, stripImp } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { ComputeSet, type Behaviour } from "./compute-set.ts";
import { bySuccessors, type Rule } from "./rule.ts";

export const DEFAULT_STEP_LIMIT = 1_000_000;

/** Forgetting the values now and then costs one more walk, and lets the dead ones be collected. */
const VALUES_KEPT = 1_000_000;

/** ⊢ t = v.  Abstractions and branches that were not taken are evaluated last, if they remain. */
export function evaluate(context: Context, term: Term, stepLimit: number): Theorem {
  const evaluator = new Evaluator(context, stepLimit);
  const weak = finish(evaluator.walk(term));
  evaluator.goInside();
  return chain(weak, finish(evaluator.walk(weak ? rhs(weak.concl) : term))) ?? REFL(term);
}

class Evaluator {
  readonly #computeSet: ComputeSet;
  readonly #arithmetic: Conv;
  readonly #values = new Set<Term>();
  #goesInside = false;
  /** How many undecided branches lie around the present term. */
  #doubts = 0;
  #steps = 0;

  constructor(
    private readonly context: Context,
    private readonly stepLimit: number,
  ) {
    this.#computeSet = new ComputeSet(context);
    this.#arithmetic = RED_CONV(context);
  }

  goInside(): void {
    this.#goesInside = true;
    this.#values.clear();
  }

  *walk(start: Term): Walk {
    let result: Change;
    for (let term = start; !this.#isValue(term); term = resultOf(result, term)) {
      if (term.kind === "abs") {
        const body = yield this.walk(term.body);
        result = chain(result, body && ABS(term.bound, body));
        this.#remember(resultOf(result, term));
        break;
      }
      let calls = spineOf(term);
      const [head] = calls;
      const behaviour = head.kind === "const" ? this.#computeSet.behaviourOf(head) : undefined;
      let step: Change;
      // A lazy constant gets a first try when only its first argument has been evaluated.
      for (
        let strict = behaviour?.isLazy ? 2 : calls.length, doubt = 0;
        ;
        strict = calls.length, doubt = 1
      ) {
        let change: Change;
        this.#doubts += doubt;
        for (let i = 1; i < calls.length; i++) {
          const call = calls[i] as App;
          const isWaiting = i < strict && !this.#isValue(call.rand);
          change = appCongruence(call, change, isWaiting ? yield this.walk(call.rand) : undefined);
        }
        this.#doubts -= doubt;
        if (change) calls = spineOf(rhs(change.concl));
        result = chain(result, change);
        step = behaviour ? yield* this.#call(behaviour, calls) : contraction(calls);
        if (step || strict >= calls.length || (behaviour?.isChoice && !this.#goesInside)) break;
      }
      if (!step) {
        this.#remember(calls[calls.length - 1]);
        break;
      }
      this.#count(head);
      result = chain(result, step);
    }
    return result;
  }

  #isValue(term: Term): boolean {
    if (term.kind === "var" || (term.kind === "abs" && !this.#goesInside)) return true;
    return (
      this.#values.has(term) ||
      (term.kind === "app" && isConstant(term.rator, "arithmetic", "NUMERAL"))
    );
  }

  #remember(value: Term): void {
    if (this.#values.size >= VALUES_KEPT) this.#values.clear();
    this.#values.add(value);
  }

  #count(head: Term): void {
    this.context.tick();
    if (++this.#steps <= this.stepLimit) return;
    const place = head.kind === "const" ? `, in a call of ${head.constant.name}` : "";
    throw new HolError("EVAL", `stopped at the limit of ${this.stepLimit} steps${place}`);
  }

  /** One step at the head of a call of a constant. */
  *#call({ rules, arithmeticArity }: Behaviour, calls: readonly Term[]): Walk {
    const calculation =
      arithmeticArity === calls.length - 1 && this.#arithmetic(calls[arithmeticArity]);
    if (calculation) return calculation;
    for (const rule of rules) {
      const call = calls.at(rule.arity);
      let instance = call && !this.#mayNotEnd(rule, call) ? rule.instanceFor(call) : undefined;
      if (!call || !instance) continue;
      if (isImp(instance.concl)) instance = yield* this.#discharge(instance);
      if (!instance) continue;
      if (rule.hasSuccessors)
        instance = TRANS(bySuccessors(this.context, call, lhs(instance.concl)), instance);
      return withArguments(instance, calls, rule.arity);
    }
    return undefined;
  }

  /** The conclusion of an implication whose conditions all evaluate to T. */
  *#discharge(implication: Theorem): Walk {
    let theorem = implication;
    for (const condition of stripImp(implication.concl)[0]) {
      const truth = (yield this.walk(condition)) ?? REFL(condition);
      if (!isTrue(rhs(truth.concl))) return undefined;
      theorem = MP(theorem, EQT_ELIM(this.context, truth));
    }
    return theorem;
  }

  /** In a branch that may never be taken, a recursive call on unknowns could unfold for ever. */
  #mayNotEnd({ isUnfolding, equation }: Rule, call: Term): boolean {
    return (
      this.#doubts > 0 && isUnfolding && equation.isRecursive() && freeVariables([call]).size > 0
    );
  }
}

function resultOf(change: Change, term: Term): Term {
  return change ? rhs(change.concl) : term;
}

/** f,  f a,  f a b,  and so on up to `term`. */
function spineOf(term: Term): Term[] {
  const calls = [term];
  for (let call = term; call.kind === "app"; call = call.rator) calls.push(call.rator);
  return calls.reverse();
}

function contraction(calls: readonly Term[]): Change {
  return calls[0].kind === "abs" ? withArguments(BETA(calls[1]), calls, 1) : undefined;
}

/** Applies both sides of an equation for `calls[arity]` to the arguments that come after. */
function withArguments(equation: Theorem, calls: readonly Term[], arity: number): Theorem {
  let result = equation;
  for (let i = arity + 1; i < calls.length; i++) result = AP_THM(result, (calls[i] as App).rand);
  return result;
}

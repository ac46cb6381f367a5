/**
 * Call-by-value evaluation in the kernel. A step instantiates one equation, which shares the
 * arguments with its result; values are remembered by identity, so none is ever walked twice.
 */
import { ABS, BETA, HolError, MP, REFL, TRANS, freeVariables } from "../../kernel/index.ts";
import type { App, Term, Theorem } from "../../kernel/index.ts";
import { RED_CONV } from "../../proof/arithmetic/index.ts";
import { AP_THM, EQT_ELIM, appCongruence, chain, type Conv } from "../../proof/rules/index.ts";
import { finish, type Change, type Walk } from "../../proof/walk.ts";
import { headOf, isConstant, isImp, isTrue, lhs, rhs, stripImp } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { ComputeSet, type Behaviour } from "./compute-set.ts";
import { bySuccessors, type Rule } from "./rule.ts";

const DEFAULT_STEP_LIMIT = 1_000_000;

/** A large equation or sum counts as several steps, so that the limit on steps bounds the time. */
const NODES_PER_STEP = 64;

/** Forgetting the values now and then costs one more walk, and lets the dead ones be collected. */
const VALUES_KEPT = 1_000_000;

export class Evaluator {
  readonly #computeSet: ComputeSet;
  readonly #arithmetic: Conv;
  readonly #values = new Set<Term>();
  #goesInside = false;
  /** How many undecided branches lie around the present term. */
  #doubts = 0;
  #steps = 0;

  constructor(
    private readonly context: Context,
    private readonly stepLimit = DEFAULT_STEP_LIMIT,
  ) {
    this.#computeSet = new ComputeSet(context);
    this.#arithmetic = RED_CONV(context);
  }

  /** ⊢ t = v.  Abstractions and branches that were not taken are evaluated last, if they remain. */
  evaluate(term: Term): Theorem {
    this.#steps = 0;
    const weak = this.#pass(term, false);
    return chain(weak, this.#pass(resultOf(weak, term), true)) ?? REFL(term);
  }

  #pass(term: Term, goesInside: boolean): Change {
    this.#goesInside = goesInside;
    this.#values.clear();
    return finish(this.#walk(term));
  }

  *#walk(start: Term): Walk {
    let result: Change;
    const current = (): Term => resultOf(result, start);
    for (let term = start; !this.#isValue(term); term = current()) {
      if (term.kind === "abs") {
        const body = yield this.#walk(term.body);
        result = chain(result, body && ABS(term.bound, body));
        this.#remember(current());
        break;
      }
      const head = headOf(term);
      const behaviour = head.kind === "const" ? this.#computeSet.behaviourOf(head) : undefined;
      result = chain(result, yield* this.#operands(term, behaviour?.isLazy ? 1 : Infinity));
      let step = yield* this.#step(behaviour, current());
      // The first operand has not settled it, so the others may never be needed.
      if (!step && behaviour?.isLazy && (this.#goesInside || !behaviour.isChoice)) {
        this.#doubts++;
        result = chain(result, yield* this.#operands(current(), Infinity));
        this.#doubts--;
        step = yield* this.#step(behaviour, current());
      }
      if (step) result = chain(result, step);
      else this.#remember(current());
    }
    return result;
  }

  /** Evaluates the first `count` operands of an application. */
  *#operands(term: Term, count: number): Walk {
    let change: Change;
    for (const [i, call] of callsIn(term).entries()) {
      const isWaiting = i < count && !this.#isValue(call.rand);
      change = appCongruence(call, change, isWaiting ? yield this.#walk(call.rand) : undefined);
    }
    return change;
  }

  /** One step at the head of `term`, which has a `behaviour` if it is a constant. */
  *#step(behaviour: Behaviour | undefined, term: Term): Walk {
    const calls = callsIn(term);
    const head = calls.at(0)?.rator ?? term;
    if (!behaviour) {
      if (head.kind !== "abs") return undefined;
      this.#count(head, 0);
      return withOperands(BETA(calls[0]), calls.slice(1));
    }

    const calculation = behaviour.arithmeticArity === calls.length && this.#arithmetic(term);
    if (calculation) {
      this.#count(head, calculation.concl.size);
      return calculation;
    }
    for (const rule of behaviour.rules) {
      const call = rule.arity === 0 ? head : calls.at(rule.arity - 1);
      if (!call || this.#mayNotEnd(rule, call)) continue;
      let instance = rule.instanceFor(call);
      if (instance && isImp(instance.concl)) instance = yield* this.#discharge(instance);
      if (!instance) continue;
      if (rule.hasSuccessors) {
        instance = TRANS(bySuccessors(this.context, call, lhs(instance.concl)), instance);
      }
      this.#count(head, rule.size);
      return withOperands(instance, calls.slice(rule.arity));
    }
    return undefined;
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

  #count(head: Term, size: number): void {
    this.context.tick();
    this.#steps += 1 + Math.floor(size / NODES_PER_STEP);
    if (this.#steps <= this.stepLimit) return;
    const place = head.kind === "const" ? `, in a call of ${head.constant.name}` : "";
    throw new HolError("EVAL", `stopped at the limit of ${this.stepLimit} steps${place}`);
  }

  /** The conclusion of an implication whose conditions all evaluate to T. */
  *#discharge(implication: Theorem): Walk {
    let theorem = implication;
    for (const condition of stripImp(implication.concl)[0]) {
      const truth = (yield this.#walk(condition)) ?? REFL(condition);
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

/** `f a`, `f a b`, and so on up to `term`. */
function callsIn(term: Term): App[] {
  const calls: App[] = [];
  for (let call = term; call.kind === "app"; call = call.rator) calls.push(call);
  return calls.reverse();
}

/** Applies both sides of an equation to the operands of `calls`. */
function withOperands(equation: Theorem, calls: readonly App[]): Theorem {
  return calls.reduce((result, { rand }) => AP_THM(result, rand), equation);
}

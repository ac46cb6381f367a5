/** Finding the recursive calls in a right side, each with what is known where it stands. */
import {
  ABS,
  BETA,
  MK_COMB,
  MP,
  REFL,
  TRANS,
  aconv,
  freeVariables,
  mkApp,
  subst,
} from "../../../kernel/index.ts";
import type { Term, Theorem, Var } from "../../../kernel/index.ts";
import { AP_THM, DISCHL, GENL, SYM, chain } from "../../../proof/rules/index.ts";
import { finish, type Walk } from "../../../proof/walk.ts";
import {
  destImp,
  destPairedAbs,
  headOf,
  lhs,
  listMkApp,
  primVariant,
  rator,
  rhs,
  shaped,
  stripApp,
  stripForall,
  stripImp,
} from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import { law } from "../../laws.ts";
import { congruence, zip } from "../../steps.ts";
import { byTuple } from "../match/cases.ts";
import type { Member, Union } from "../union.ts";
import type { Congruences } from "./congruences.ts";

const UNCURRY = law("pair", "UNCURRY_DEF");

/** A place in a term. */
export interface Place {
  /** The variables that are free there, the outermost first. */
  readonly variables: readonly Var[];
  readonly conditions: readonly Term[];
}

/** Proves `standIn args = callee args`, and may assume the conditions of the place. */
export type CallProver = (
  standIn: Term,
  callee: Member,
  args: readonly Term[],
  place: Place,
) => Theorem;

/** Proves that a right side does not change if other terms stand in for the functions being defined. */
export class CallFinder {
  constructor(
    private readonly context: Context,
    private readonly congruences: Congruences,
    private readonly union: Union,
    private readonly proveCall: CallProver,
  ) {}

  /** ⊢ left = right,  where `left` is `right` with the stand-ins, which are abstractions */
  equate(left: Term, right: Term, variables: readonly Var[]): Theorem {
    return finish(this.#equate(left, right, { variables, conditions: [] })) ?? REFL(right);
  }

  *#equate(left: Term, right: Term, place: Place): Walk {
    if (aconv(left, right)) return undefined;
    this.context.tick();
    if (left.kind === "abs" && right.kind === "abs") {
      const variable = primVariant(place.variables, right.bound);
      const [a, b] = [left, right].map(({ bound, body }) => subst([[bound, variable]], body));
      const inner = { ...place, variables: [...place.variables, variable] };
      return ABS(variable, (yield this.#equate(a, b, inner)) ?? REFL(b));
    }
    if (left.kind !== "app" || right.kind !== "app") return undefined;

    const call = this.union.callIn(right);
    if (call) return yield this.#call(left, ...call, place);

    const head = headOf(right);
    if (head.kind === "var" && !this.union.useIn(head))
      return yield this.#operands(left, right, place);

    const rule = this.congruences.between(left, right);
    if (rule) {
      let { theorem } = rule;
      for (const count of rule.counts) {
        const [premise] = shaped("defncong", "an implication", destImp, theorem.concl);
        theorem = MP(theorem, yield* this.#premise(premise, count, place));
      }
      return theorem;
    }
    return MK_COMB(
      (yield this.#equate(left.rator, right.rator, place)) ?? REFL(right.rator),
      (yield this.#equate(left.rand, right.rand, place)) ?? REFL(right.rand),
    );
  }

  /** The arguments go first, so that a call within a call is to the function itself. */
  *#call(left: Term, callee: Member, args: readonly Term[], place: Place): Walk {
    const operands = yield this.#operands(left, listMkApp(callee.head, args), place);
    return chain(operands, this.proveCall(headOf(left), callee, args, place));
  }

  /** ⊢ f xs = f ys,  for the operator of `left` and the operands of each side */
  *#operands(left: Term, right: Term, place: Place): Walk {
    const [operator, given] = stripApp(left);
    const equations: Theorem[] = [];
    for (const [i, arg] of stripApp(right)[1].entries()) {
      equations.push((yield this.#equate(given[i], arg, place)) ?? REFL(arg));
    }
    return congruence(operator, equations);
  }

  /** Proves `∀xs. conditions ⇒ f args = g args`, with the variables that `g` has for the `xs`. */
  *#premise(
    premise: Term,
    count: number,
    place: Place,
  ): Generator<Walk, Theorem, Theorem | undefined> {
    const { context } = this;
    const [bound, body] = stripForall(premise);
    const fresh = bound.map(({ type }) => context.genvar(type));
    const claim = subst(zip(bound, fresh), body);
    const tuples = this.#tuplesFor(bound, rhs(stripImp(body)[1]), count, place);
    const [conditions, equation] = stripImp(subst(zip(fresh, tuples), claim));
    const [left, right] = [lhs(equation), rhs(equation)].map((side) =>
      applied(context, side, count),
    );

    const inner = {
      variables: [...place.variables, ...freeVariables(tuples)],
      conditions: [...place.conditions, ...conditions],
    };
    const [a, b] = [rhs(left.concl), rhs(right.concl)];
    const middle = (yield this.#equate(a, b, inner)) ?? REFL(b);
    const proved = DISCHL(conditions, TRANS(left, TRANS(middle, SYM(right))));
    const general = fresh.reduceRight((theorem, variable, i) => {
      const rest = subst(zip(fresh.slice(0, i), tuples), claim);
      return byTuple(context, variable, rest, tuples[i], theorem);
    }, proved);
    return GENL(context, fresh, general);
  }

  /** For each bound variable of a premise, a tuple of new variables, named as `side` names it. */
  #tuplesFor(bound: readonly Var[], side: Term, count: number, place: Place): Term[] {
    const written = new Map<Term, Term>();
    const args = count === 0 ? [] : stripApp(side)[1].slice(-count);
    let body = args.reduce(rator, side);
    for (const arg of args) {
      const binding = destPairedAbs(this.context.signature, body);
      if (!binding) break;
      written.set(arg, binding[0]);
      body = binding[1];
    }
    const taken = [...place.variables];
    return bound.map((variable) => {
      const tuple = written.get(variable) ?? variable;
      const names = [...freeVariables([tuple])];
      for (const name of names) taken.push(primVariant(taken, name));
      return subst(zip(names, taken.slice(-names.length)), tuple);
    });
  }
}

/** Reduces the last `count` applications of `term`, where they are of abstractions over tuples. */
function applied(context: Context, term: Term, count: number): Theorem {
  if (count === 0 || term.kind !== "app") return REFL(term);
  const inner = AP_THM(applied(context, term.rator, count - 1), term.rand);
  const operator = rator(rhs(inner.concl));
  const redex = mkApp(operator, term.rand);
  if (operator.kind === "abs") return TRANS(inner, BETA(redex));
  const uncurried = UNCURRY.tryOn(context, redex);
  if (!uncurried) return inner;
  return TRANS(TRANS(inner, uncurried), applied(context, rhs(uncurried.concl), 2));
}

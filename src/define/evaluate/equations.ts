/** Reads a theorem as equations. A theorem may have thousands, so each is proved only if used. */
import { mkEq, type Term, type Theorem } from "../../kernel/index.ts";
import {
  destConj,
  destEq,
  destForall,
  destNeg,
  findTerm,
  headOf,
  stripImp,
} from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import * as rules from "../../proof/rules/index.ts";

interface Reading {
  readonly left: Term;
  /** Unless the theorem says only that `left` holds, or fails. */
  readonly right: Term | undefined;
  /** ⊢ c₁ ⇒ … ⇒ cₙ ⇒ left = right,  mostly with no conditions */
  readonly prove: () => Theorem;
}

export interface Equation extends Reading {
  /** Whether its right side calls a function that the same theorem has an equation for. */
  readonly isRecursive: () => boolean;
}

/** A conjunct, or the body of a ∀, on the way down from the theorem. */
interface Part {
  readonly formula: Term;
  readonly from?: { readonly whole: Part; readonly take: (whole: Theorem) => Theorem };
  theorem?: Theorem;
}

export function equationsOf(context: Context, theorem: Theorem): Equation[] {
  const equations: Reading[] = [];
  const pending: Part[] = [{ formula: theorem.concl, theorem }];
  for (let part = pending.pop(); part; part = pending.pop()) {
    const whole = part;
    const push = (formula: Term, take: (theorem: Theorem) => Theorem): number =>
      pending.push({ formula, from: { whole, take } });
    const [universal, conjuncts] = [destForall(whole.formula), destConj(whole.formula)];
    if (universal) {
      push(universal[1], (all) => rules.SPEC(context, universal[0], all));
    } else if (conjuncts) {
      push(conjuncts[1], (both) => rules.CONJUNCT2(context, both));
      push(conjuncts[0], (both) => rules.CONJUNCT1(context, both));
    } else {
      equations.push(...readings(context, whole.formula, () => proved(whole)));
    }
  }
  const heads = new Set(equations.map(({ left }) => headOf(left)));
  const callsHead = (right: Term): boolean =>
    findTerm((term) => heads.has(term), right) !== undefined;
  return equations.map((each) => ({
    ...each,
    isRecursive: () => each.right !== undefined && callsHead(each.right),
  }));
}

function proved(part: Part): Theorem {
  const path = [part];
  for (let at = part; !at.theorem && at.from; at = at.from.whole) path.push(at.from.whole);
  let theorem = path.pop()?.theorem as Theorem;
  for (const step of path.reverse()) step.theorem = theorem = step.from?.take(theorem) ?? theorem;
  return theorem;
}

function readings(context: Context, formula: Term, prove: () => Theorem): Reading[] {
  const sides = destEq(stripImp(formula)[1]);
  if (sides) return [{ left: sides[0], right: sides[1], prove }];
  const denied = destNeg(formula);
  if (!denied)
    return [{ left: formula, right: undefined, prove: () => rules.EQT_INTRO(context, prove()) }];
  const fails: Reading = {
    left: denied,
    right: undefined,
    prove: () => rules.EQF_INTRO(context, prove()),
  };
  const unequal = destEq(denied);
  if (!unequal) return [fails];
  const converse = (): Theorem => rules.EQF_INTRO(context, rules.NOT_EQ_SYM(context, prove()));
  return [fails, { left: mkEq(unequal[1], unequal[0]), right: undefined, prove: converse }];
}

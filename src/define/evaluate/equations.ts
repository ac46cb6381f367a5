/** Reads a theorem as equations. A theorem may have thousands, so each is proved only if used. */
import { mkEq, type Term, type Theorem } from "../../kernel/index.ts";
import {
  CONJUNCT1,
  CONJUNCT2,
  EQF_INTRO,
  EQT_INTRO,
  NOT_EQ_SYM,
  SPEC,
} from "../../proof/rules/index.ts";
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

export function readEquations(context: Context, theorem: Theorem): Equation[] {
  const equations: Reading[] = [];
  const pending: Part[] = [{ formula: theorem.concl, theorem }];
  for (let part = pending.pop(); part; part = pending.pop()) {
    const whole = part;
    const push = (formula: Term, take: (theorem: Theorem) => Theorem): number =>
      pending.push({ formula, from: { whole, take } });
    const [universal, conjuncts] = [destForall(whole.formula), destConj(whole.formula)];
    if (universal) {
      push(universal[1], (all) => SPEC(context, universal[0], all));
    } else if (conjuncts) {
      push(conjuncts[1], (both) => CONJUNCT2(context, both));
      push(conjuncts[0], (both) => CONJUNCT1(context, both));
    } else {
      equations.push(...readings(context, whole.formula, () => proved(whole)));
    }
  }
  const heads = new Set(equations.map(({ left }) => headOf(left)));
  const callsHead = (right: Term | undefined): boolean =>
    right !== undefined && findTerm((term) => heads.has(term), right) !== undefined;
  return equations.map((each) => {
    let isRecursive: boolean | undefined;
    return { ...each, isRecursive: () => (isRecursive ??= callsHead(each.right)) };
  });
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
    return [{ left: formula, right: undefined, prove: () => EQT_INTRO(context, prove()) }];
  const fails: Reading = {
    left: denied,
    right: undefined,
    prove: () => EQF_INTRO(context, prove()),
  };
  const unequal = destEq(denied);
  if (!unequal) return [fails];
  const converse = (): Theorem => EQF_INTRO(context, NOT_EQ_SYM(context, prove()));
  return [fails, { left: mkEq(unequal[1], unequal[0]), right: undefined, prove: converse }];
}

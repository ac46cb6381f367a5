import { ABS, ASSUME, BETA, DEDUCT_ANTISYM, EQ_MP } from "../../kernel/index.ts";
import { HolError, MK_COMB, REFL, TRANS, aconv, freeVariables } from "../../kernel/index.ts";
import { isFreeIn, mkAbs, mkEq, primed, subst } from "../../kernel/index.ts";
import type { Abs, App, Constant, Term, Theorem, Var } from "../../kernel/index.ts";
import { destEq, lhs, rhs, stripApp } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { ALPHA, AP_THM, SYM, rebound } from "./equality.ts";

/** Takes `t` to `⊢ t = u`, or to `undefined` if it does not apply. */
export type Conv = (term: Term) => Theorem | undefined;

export const ALL_CONV: Conv = REFL;
export const NO_CONV: Conv = () => undefined;

/** ⊢ (λx. t) u = t[u/x] */
export const BETA_CONV: Conv = (term) =>
  term.kind === "app" && term.rator.kind === "abs" ? BETA(term) : undefined;

/** ⊢ (λx₁ … xₙ. t) u₁ … uₙ = t[u₁/x₁ … uₙ/xₙ] */
export const LIST_BETA_CONV: Conv = (term) => {
  const [head, args] = stripApp(term);
  let theorem = REFL(head);
  for (const arg of args) {
    const applied = AP_THM(theorem, arg);
    const reduced = BETA_CONV(rhs(applied.concl));
    if (!reduced) return undefined;
    theorem = TRANS(applied, reduced);
  }
  return theorem;
};

/** ⊢ a = b ⇔ b = a */
export const SYM_CONV: Conv = (term) => {
  const sides = destEq(term);
  return sides && DEDUCT_ANTISYM(SYM(ASSUME(mkEq(sides[1], sides[0]))), SYM(ASSUME(term)));
};

/** Renames the variable of an abstraction, or of a binder such as `∀`. */
export function ALPHA_CONV(variable: Var): Conv {
  const rename: Conv = (term) => {
    const renamed =
      term.kind === "abs" && term.bound.type === variable.type && rebound(term, variable);
    return renamed ? ALPHA(term, renamed) : undefined;
  };
  return ORELSEC(rename, RAND_CONV(rename));
}

// Sequencing

/** Whether an equation has one and the same object on both sides, as from `REFL`. */
export function isTrivial(equation: Theorem): boolean {
  return lhs(equation.concl) === rhs(equation.concl);
}

/** `TRANS`, where `undefined` stands for no change. */
export function chain(
  first: Theorem | undefined,
  second: Theorem | undefined,
): Theorem | undefined {
  return first && second ? TRANS(first, second) : (first ?? second);
}

/** Applies each conversion in turn, and fails if any does. */
export function THENC(...convs: readonly Conv[]): Conv {
  return (term) => {
    let result: Theorem | undefined;
    for (const conv of convs) {
      const step = conv(result ? rhs(result.concl) : term);
      if (!step) return undefined;
      if (!isTrivial(step)) result = chain(result, step);
    }
    return result ?? REFL(term);
  };
}

/** The first conversion that applies. */
export function ORELSEC(...convs: readonly Conv[]): Conv {
  return (term) => {
    for (const conv of convs) {
      const result = conv(term);
      if (result) return result;
    }
    return undefined;
  };
}

export function TRY_CONV(conv: Conv): (term: Term) => Theorem {
  return (term) => conv(term) ?? REFL(term);
}

/** Fails unless the term changes by more than the names of bound variables. */
export function CHANGED_CONV(conv: Conv): Conv {
  return (term) => {
    const result = conv(term);
    return result && !aconv(term, rhs(result.concl)) ? result : undefined;
  };
}

/** Applies `conv` for as long as it changes the term, and fails if it never does. */
export function repeatedly(context: Context, conv: Conv): Conv {
  return (term) => {
    let result: Theorem | undefined;
    for (let step = conv(term); step && !isTrivial(step); step = conv(rhs(step.concl))) {
      context.tick();
      result = chain(result, step);
    }
    return result;
  };
}

export function REPEATC(context: Context, conv: Conv): (term: Term) => Theorem {
  return TRY_CONV(repeatedly(context, conv));
}

// Subterms

/** Lifts equations for the parts of `term`, where `undefined` stands for no change. */
export function appCongruence(
  term: App,
  rator: Theorem | undefined,
  rand: Theorem | undefined,
): Theorem | undefined {
  if (!rator && !rand) return undefined;
  return MK_COMB(rator ?? REFL(term.rator), rand ?? REFL(term.rand));
}

/**
 * Lifts `body`, which `conv` proved of the body of `term`. If its hypotheses mention a variable
 * that merely shares the bound one's name, `conv` is tried again under another name.
 */
export function absCongruence(term: Abs, body: Theorem, conv: Conv): Theorem | undefined {
  if (!body.hyps.some((hyp) => isFreeIn(term.bound, hyp))) return ABS(term.bound, body);
  const fresh = primed(term.bound, freeVariables([term.body, ...body.hyps]));
  const again = conv(subst([[term.bound, fresh]], term.body));
  return again && renamedCongruence(term, fresh, again);
}

/** ⊢ t[y/x] = u  ⟹  ⊢ (λx. t) = λx. u[x/y],  or λy. u if x would be captured */
export function renamedCongruence(term: Abs, y: Var, body: Theorem): Theorem {
  const result = mkAbs(y, rhs(body.concl));
  return TRANS(TRANS(REFL(term), ABS(y, body)), REFL(rebound(result, term.bound) ?? result));
}

export function RAND_CONV(conv: Conv): Conv {
  return (term) =>
    term.kind === "app" ? appCongruence(term, undefined, conv(term.rand)) : undefined;
}

export function RATOR_CONV(conv: Conv): Conv {
  return (term) =>
    term.kind === "app" ? appCongruence(term, conv(term.rator), undefined) : undefined;
}

/** The left operand of a binary operator. */
export function LAND_CONV(conv: Conv): Conv {
  return RATOR_CONV(RAND_CONV(conv));
}

export function ABS_CONV(conv: Conv): Conv {
  return (term) => {
    if (term.kind !== "abs") return undefined;
    const body = conv(term.body);
    return body && absCongruence(term, body, conv);
  };
}

/** The body of a quantifier. */
export function QUANT_CONV(conv: Conv): Conv {
  return RAND_CONV(ABS_CONV(conv));
}

/** The body under all the leading quantifiers that are the same as the first. */
export function STRIP_QUANT_CONV(conv: Conv): Conv {
  return (root) => {
    const quantifier = quantifierOf(root);
    const under: Conv = (term) =>
      (quantifierOf(term) === quantifier ? QUANT_CONV(under) : conv)(term);
    return quantifier ? under(root) : conv(root);
  };
}

function quantifierOf(term: Term): Constant | undefined {
  if (term.kind !== "app" || term.rand.kind !== "abs") return undefined;
  return term.rator.kind === "const" ? term.rator.constant : undefined;
}

export function COMB2_CONV(forRator: Conv, forRand: Conv): Conv {
  return (term) => {
    if (term.kind !== "app") return undefined;
    const rator = forRator(term.rator);
    const rand = rator && forRand(term.rand);
    return rand && MK_COMB(rator, rand);
  };
}

/** The two operands of a binary operator. */
export function FORK_CONV(forLeft: Conv, forRight: Conv): Conv {
  return COMB2_CONV(RAND_CONV(forLeft), forRight);
}

export function BINOP_CONV(conv: Conv): Conv {
  return FORK_CONV(conv, conv);
}

/** Each immediate subterm to which `conv` applies. It never fails. */
export function SUB_CONV(conv: Conv): (term: Term) => Theorem {
  const inBody = ABS_CONV(conv);
  return TRY_CONV((term) =>
    term.kind === "app" ? appCongruence(term, conv(term.rator), conv(term.rand)) : inBody(term),
  );
}

/** The subterm at the end of a path from `findPath`. */
export function PATH_CONV(path: string, conv: Conv): Conv {
  return [...path].reduceRight((inner, step) => {
    if (step === "l") return RATOR_CONV(inner);
    if (step === "r") return RAND_CONV(inner);
    if (step === "b") return ABS_CONV(inner);
    throw new HolError("PATH_CONV", `a path is made of l, r and b, not ${step}`);
  }, conv);
}

// From conversions to rules

/** `conv` of `term`, for a caller that cannot go on if it does not apply. */
export function convert(origin: string, conv: Conv, term: Term): Theorem {
  const result = conv(term);
  if (!result) throw new HolError(origin, "the conversion does not apply", term);
  return result;
}

export function CONV_RULE(conv: Conv, theorem: Theorem): Theorem {
  const equation = convert("CONV_RULE", conv, theorem.concl);
  return isTrivial(equation) ? theorem : EQ_MP(equation, theorem);
}

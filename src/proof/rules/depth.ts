/** Conversions that reach every subterm. None fails, and all walk by a loop, so depth is no limit. */
import type { Term, Theorem } from "../../kernel/index.ts";
import { rhs } from "../../terms/index.ts";
import type { Context } from "../../theory/context.ts";
import { BETA_CONV, CONV_RULE, SYM_CONV, TRY_CONV, absCongruence } from "./conversion.ts";
import { appCongruence, chain, isTrivial, repeatedly } from "./conversion.ts";
import type { Conv } from "./conversion.ts";

type TotalConv = (term: Term) => Theorem;

/** The outermost subterms to which `conv` applies, once each. */
export function ONCE_DEPTH_CONV(context: Context, conv: Conv): TotalConv {
  return TRY_CONV(traversal(context, { before: conv, stopsAtChange: true }));
}

/** From the bottom up, in one sweep. */
export function DEPTH_CONV(context: Context, conv: Conv): TotalConv {
  return TRY_CONV(traversal(context, { after: repeatedly(context, conv) }));
}

/** From the bottom up, and again over whatever changes. */
export function REDEPTH_CONV(context: Context, conv: Conv): TotalConv {
  return TRY_CONV(traversal(context, { after: conv, restarts: true }));
}

/** From the top down, in one sweep. */
export function TOP_SWEEP_CONV(context: Context, conv: Conv): TotalConv {
  return TRY_CONV(traversal(context, { before: repeatedly(context, conv) }));
}

/** From the top down, until `conv` applies nowhere. */
export function TOP_DEPTH_CONV(context: Context, conv: Conv): TotalConv {
  return TRY_CONV(
    traversal(context, { before: repeatedly(context, conv), after: conv, restarts: true }),
  );
}

export function BETA_RULE(context: Context, theorem: Theorem): Theorem {
  return CONV_RULE(DEPTH_CONV(context, BETA_CONV), theorem);
}

/** Turns round the outermost equations. */
export function GSYM(context: Context, theorem: Theorem): Theorem {
  return CONV_RULE(ONCE_DEPTH_CONV(context, SYM_CONV), theorem);
}

interface Strategy {
  /** Tried on a term before its parts. */
  readonly before?: Conv;
  /** Whether the parts are left alone once `before` has applied. */
  readonly stopsAtChange?: boolean;
  /** Tried on a term after its parts, unless `before` has just failed on the very same term. */
  readonly after?: Conv;
  /** Whether the term is visited afresh once `after` has changed it. */
  readonly restarts?: boolean;
}

/** A term whose parts are being converted, and the equation that led to it, if any. */
interface Visit {
  readonly term: Term;
  readonly soFar: Theorem | undefined;
  readonly parts: (Theorem | undefined)[];
}

/** The conversion that follows `strategy`, and fails if it changes nothing. */
function traversal(context: Context, { before, stopsAtChange, after, restarts }: Strategy): Conv {
  return function traverse(root) {
    const results: (Theorem | undefined)[] = [];
    const visits: Visit[] = [];
    const finish = (result: Theorem | undefined): void => {
      (visits.at(-1)?.parts ?? results).push(result && isTrivial(result) ? undefined : result);
    };
    const enter = (term: Term, soFar?: Theorem): void => {
      context.tick();
      const step = before?.(term);
      if (step && stopsAtChange) finish(step);
      else
        visits.push({ term: step ? rhs(step.concl) : term, soFar: chain(soFar, step), parts: [] });
    };

    enter(root);
    for (let visit = visits.at(-1); visit; visit = visits.at(-1)) {
      const { term, soFar, parts } = visit;
      const part = nextPart(term, parts.length);
      if (part) {
        enter(part);
        continue;
      }
      visits.pop();
      const inside = congruence(term, parts, traverse);
      const step = inside || !before ? after?.(inside ? rhs(inside.concl) : term) : undefined;
      const result = chain(chain(soFar, inside), step);
      if (restarts && step && !isTrivial(step)) enter(rhs(step.concl), result);
      else finish(result);
    }
    return results[0];
  };
}

function nextPart(term: Term, done: number): Term | undefined {
  if (term.kind === "abs") return done === 0 ? term.body : undefined;
  if (term.kind !== "app" || done === 2) return undefined;
  return done === 0 ? term.rator : term.rand;
}

function congruence(term: Term, [first, second]: Visit["parts"], conv: Conv): Theorem | undefined {
  if (term.kind === "app") return appCongruence(term, first, second);
  return term.kind === "abs" && first ? absCongruence(term, first, conv) : undefined;
}

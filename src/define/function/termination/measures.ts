/** The numbers that might go down at a function's recursive calls. */
import { freeVariables, subst, type Term, type Var } from "../../../kernel/index.ts";
import {
  TermMap,
  applyConstant,
  applyReducing,
  argumentsOf,
  destConj,
  destDisj,
  destFunType,
  destNeg,
  destPair,
  destPairType,
  joinRight,
  mkNumeral,
} from "../../../terms/index.ts";
import type { Context } from "../../../theory/context.ts";
import { sizeFunction } from "../../datatype/size-function.ts";
import type { Member } from "../union.ts";
import type { Call } from "../well-founded/recursion.ts";

export interface Measure {
  /** A `difference` is for counting up. A `constant` tells functions apart, or one is idle. */
  readonly kind: "size" | "difference" | "constant";
  /** Over the parameters of the function. */
  readonly term: Term;
}

/** `a < b` and so on, each with whether it is strict and whether `a` is the lesser. */
const ORDERINGS = [
  { theory: "prim_rec", name: "<", isStrict: true, ascends: true },
  { theory: "arithmetic", name: "<=", isStrict: false, ascends: true },
  { theory: "arithmetic", name: ">", isStrict: true, ascends: false },
  { theory: "arithmetic", name: ">=", isStrict: false, ascends: false },
];

/** The likeliest first: the size of each argument, their sum, what the tests leave to go, and 0. */
export function measuresOf(context: Context, member: Member, calls: readonly Call[]): Measure[] {
  if (calls.length === 0) return [];
  const sizes = member.parameters.flatMap((parameter) => sizesOf(context, parameter));
  const total =
    sizes.length > 1 ? [joinRight("Define", sizes, (a, b) => operate(context, "+", a, b))] : [];
  const gaps = calls.flatMap((call) =>
    call.caller === member ? differencesOf(context, call) : [],
  );
  const distinctGaps = Array.from(new TermMap(gaps.map((gap) => [gap, gap])), ([gap]) => gap);
  return [
    ...[...sizes, ...total].map((term): Measure => ({ kind: "size", term })),
    ...distinctGaps.map((term): Measure => ({ kind: "difference", term })),
    constantMeasure(context, 0),
  ];
}

export function constantMeasure({ signature }: Context, value: number): Measure {
  return { kind: "constant", term: mkNumeral(signature, BigInt(value)) };
}

/** A tuple counts as its parts. A type whose values are all of one size has no measure. */
function sizesOf(context: Context, value: Term): Term[] {
  if (destPairType(value.type)) {
    return projectionsOf(context, value).flatMap((part) => sizesOf(context, part));
  }
  const varies = context.typeBase
    .of(value.type)
    ?.constructors.some(({ type }) => destFunType(type));
  const size = varies ? sizeFunction(context, value.type) : undefined;
  return size ? [applyReducing(size, [value])] : [];
}

/** `b - a` for each test `a < b` that leads to the call, and speaks only of whole arguments. */
function differencesOf(context: Context, { caller, patterns, condition }: Call): Term[] {
  const wholes = new Map(
    patterns.flatMap((pattern, i) => namesIn(context, pattern, caller.parameters[i])),
  );
  return (condition ? boundsOf(context, condition, true) : [])
    .filter((gap) => [...freeVariables([gap])].every((variable) => wholes.has(variable)))
    .map((gap) => subst(wholes, gap));
}

/** The variables of a pattern that are within tuples alone, each with its part of `value`. */
export function namesIn(context: Context, pattern: Term, value: Term): [Var, Term][] {
  if (pattern.kind === "var") return [[pattern, value]];
  const parts = destPair(pattern) ?? [];
  return parts.flatMap((part, i) => namesIn(context, part, projectionsOf(context, value)[i]));
}

/** The differences that are positive if `formula` has the value `holds`. */
function boundsOf(context: Context, formula: Term, holds: boolean): Term[] {
  const negated = destNeg(formula);
  if (negated) return boundsOf(context, negated, !holds);
  const parts = holds ? destConj(formula) : destDisj(formula);
  if (parts) return parts.flatMap((part) => boundsOf(context, part, holds));
  return ORDERINGS.flatMap(({ theory, name, isStrict, ascends }) => {
    const sides = argumentsOf(formula, theory, name, 2);
    if (!sides) return [];
    const [lesser, greater] = ascends === holds ? sides : sides.toReversed();
    const one = mkNumeral(context.signature, 1n);
    const limit = isStrict === holds ? greater : operate(context, "+", greater, one);
    return [operate(context, "-", limit, lesser)];
  });
}

function projectionsOf({ signature }: Context, pair: Term): Term[] {
  return ["FST", "SND"].map((name) => applyConstant(signature, "pair", name, [pair]));
}

function operate({ signature }: Context, operator: string, left: Term, right: Term): Term {
  return applyConstant(signature, "arithmetic", operator, [left, right]);
}

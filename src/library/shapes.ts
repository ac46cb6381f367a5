// The `mk`, `dest` and `is` families.
import { HolError, mkAbs, mkApp, mkEq, mkImp, mkVar } from "../kernel/index.ts";
import type { Term, Type, Var } from "../kernel/index.ts";
import * as terms from "../terms/index.ts";
import type { Signature } from "../terms/index.ts";
import { checkKind } from "./arguments.ts";

type Operands = [left: Term, right: Term];
type Binding = [bound: Var, body: Term];

/** Each shape of term, with its parts. */
interface Shapes {
  Var: [name: string, type: Type];
  Comb: [operator: Term, operand: Term];
  Abs: Binding;
  Eq: Operands;
  Imp: Operands;
  Conj: Operands;
  Disj: Operands;
  Neg: [operand: Term];
  Forall: Binding;
  Exists: Binding;
  Cond: [test: Term, ifTrue: Term, ifFalse: Term];
  Pair: Operands;
  List: [items: readonly Term[], element: Type];
  Numeral: [value: bigint];
}

type Parts<S extends keyof Shapes> = Shapes[S] extends [infer Only] ? Only : Shapes[S];

/** For each shape `mkX` makes one, `destX` gives its parts or fails, and `isX` tells which it would do. */
export type ShapeFunctions = {
  [S in keyof Shapes as `mk${S}`]: (...parts: Shapes[S]) => S extends "Var" ? Var : Term;
} & {
  [S in keyof Shapes as `dest${S}`]: (term: Term) => Parts<S>;
} & {
  [S in keyof Shapes as `is${S}`]: (term: Term) => boolean;
} & {
  isConst: (term: Term) => boolean;
};

type Recognizers<S extends keyof Shapes> = Pick<ShapeFunctions, `dest${S}` | `is${S}`>;

function recognizers<S extends keyof Shapes>(
  name: S,
  shape: string,
  dest: (term: Term) => Parts<S> | undefined,
): Recognizers<S> {
  const origin = `dest_${name.toLowerCase()}`;
  return {
    [`dest${name}`](term: Term) {
      checkKind(origin, "its argument", term, "a term");
      return terms.shaped(origin, shape, dest, term);
    },
    [`is${name}`](term: Term) {
      checkKind(`is${name}`, "its argument", term, "a term");
      return dest(term) !== undefined;
    },
  } as Recognizers<S>;
}

/** @internal */
export function shapeFunctions(signature: Signature): ShapeFunctions {
  return {
    mkVar,
    mkComb: mkApp,
    mkAbs,
    mkEq,
    mkImp,
    mkConj: (left, right) => terms.mkConj(signature, left, right),
    mkDisj: (left, right) => terms.mkDisj(signature, left, right),
    mkNeg: (operand) => terms.mkNeg(signature, operand),
    mkForall: (bound, body) => terms.mkForall(signature, bound, body),
    mkExists: (bound, body) => terms.mkExists(signature, bound, body),
    mkCond: (test, ifTrue, ifFalse) => terms.mkCond(signature, test, ifTrue, ifFalse),
    mkPair: (left, right) => terms.mkPair(signature, left, right),
    mkList: (items, element) => terms.mkList(signature, items, element),
    mkNumeral(value) {
      if (typeof value !== "bigint" && !Number.isSafeInteger(value)) {
        throw new HolError("mk_numeral", `${value} is neither a bigint nor an exact whole number`);
      }
      return terms.mkNumeral(signature, BigInt(value));
    },
    ...recognizers("Var", "a variable", (term): Shapes["Var"] | undefined =>
      term.kind === "var" ? [term.name, term.type] : undefined,
    ),
    ...recognizers("Comb", "an application", terms.destApp),
    ...recognizers("Abs", "an abstraction", terms.destAbs),
    ...recognizers("Eq", "an equation", terms.destEq),
    ...recognizers("Imp", "an implication", terms.destImp),
    ...recognizers("Conj", "a conjunction", terms.destConj),
    ...recognizers("Disj", "a disjunction", terms.destDisj),
    ...recognizers("Neg", "a negation", terms.destNeg),
    ...recognizers("Forall", "a universal", terms.destForall),
    ...recognizers("Exists", "an existential", terms.destExists),
    ...recognizers("Cond", "a conditional", terms.destCond),
    ...recognizers("Pair", "a pair", terms.destPair),
    ...recognizers("List", "a list written out", (term): Shapes["List"] | undefined => {
      const [items, element] = [terms.destList(term), terms.destListType(term.type)];
      return items && element && [items, element];
    }),
    ...recognizers("Numeral", "a numeral", terms.destNumeral),
    isConst: ({ kind }) => kind === "const",
  };
}

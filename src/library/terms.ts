// Constants, variables, substitution and search.
import { aconv, freeVariables, inst, mkConst } from "../kernel/index.ts";
import type { Const, Term, Type, TypeVariable, Var } from "../kernel/index.ts";
import { total } from "../script/interpreter/exceptions.ts";
import * as terms from "../terms/index.ts";
import type { Context } from "../theory/context.ts";
import { PRIMING } from "../theory/settings.ts";
import { checkKind } from "./arguments.ts";

/** Is given the variables bound above a subterm, innermost first, and the subterm. */
type Probe<T> = (bound: readonly Var[], subterm: Term) => T;

export interface TermFunctions {
  /** The constant at an instance of its declared type. Of several, the newest, with a warning. */
  mkConst(name: string, type: Type): Const;
  /** Without a type, the constant at its declared one. */
  mkThyConst(constant: {
    readonly theory: string;
    readonly name: string;
    readonly type?: Type;
  }): Const;
  /** Applies a constant at its declared type, and never instantiates it. */
  mkBinary(name: string, left: Term, right: Term): Term;
  destBinary(name: string, term: Term): [left: Term, right: Term];
  isBinary(name: string, term: Term): boolean;
  mkBinop(operator: Term, left: Term, right: Term): Term;

  /** `variable`, renamed apart from `avoid` and from every constant. */
  variant(avoid: Iterable<Term>, variable: Term): Var;
  /** As `variant`, but the name may be that of a constant. */
  primVariant(avoid: Iterable<Term>, variable: Term): Var;
  /** A variable that has not been used before. */
  genvar(type: Type): Var;
  /** From left to right. */
  freeVars(term: Term): Var[];
  /** Whether two terms differ only in the names of bound variables. */
  aconv(a: Term, b: Term): boolean;
  /** Replaces free occurrences of each first term by the second, and captures nothing. */
  subst(pairs: Iterable<readonly [Term, Term]>, term: Term): Term;
  inst(pairs: Iterable<readonly [TypeVariable, Type]>, term: Term): Term;

  /** The way to a subterm: `l` for an operator, `r` for an operand, which is tried first, `b` for a body. */
  findPath(test: (subterm: Term) => boolean, term: Term): string;
  followPath(path: string, term: Term): Term;
  findTerm(test: (subterm: Term) => boolean, term: Term): Term;
  findTerms(test: (subterm: Term) => boolean, term: Term): Term[];
  /** The first answer other than `undefined`, from the top down and operator before operand. */
  genFindTerm<T>(probe: Probe<T | undefined>, term: Term): T | undefined;
  genFindTerms<T>(probe: Probe<T | undefined>, term: Term): T[];
  /** The result of `action` on the first subterm that passes `test`, and on which it does not fail. */
  bvkFindTerm<T>(test: Probe<boolean>, action: (subterm: Term) => T, term: Term): T | undefined;
  /** What turns `pattern` into `term`: first `inst` by `types`, and then `subst` by `terms`. */
  matchTerm(pattern: Term, term: Term): { terms: Map<Var, Term>; types: Map<TypeVariable, Type> };
  matchType(pattern: Type, type: Type): Map<TypeVariable, Type>;
}

/** @internal */
export function termFunctions(context: Context): TermFunctions {
  const { signature, settings, warn } = context;
  return {
    mkConst: (name, type) => mkConst(terms.constantNamed(signature, name, warn), type),
    mkThyConst: ({ theory, name, type }) => terms.constantAt(signature, theory, name, type),
    mkBinary: (name, left, right) =>
      terms.mkBinary(terms.constantNamed(signature, name, warn), left, right),
    destBinary: terms.requireBinary,
    isBinary: (name, term) => terms.destBinary(name, term) !== undefined,
    mkBinop: terms.mkBinop,

    variant: (avoid, variable) => terms.variant(signature, avoid, variable, settings.get(PRIMING)),
    primVariant: (avoid, variable) => terms.primVariant(avoid, variable, settings.get(PRIMING)),
    genvar: (type) => context.genvar(type),
    freeVars: (term) => [...freeVariables([term])],
    aconv,
    subst(pairs, term) {
      const all = [...pairs];
      for (const side of all.flat()) checkKind("subst", "a side of a pair", side, "a term");
      return terms.replaceTerms(all, term);
    },
    inst,

    findPath: terms.findPath,
    followPath: terms.followPath,
    findTerm: terms.requireTerm,
    findTerms: terms.findTerms,
    genFindTerm: terms.genFindTerm,
    genFindTerms: terms.genFindTerms,
    bvkFindTerm: (test, action, term) =>
      terms.bvkFindTerm(test, (subterm) => total(() => action(subterm)), term),
    matchTerm: terms.requireMatch,
    matchType: terms.requireTypeMatch,
  };
}
